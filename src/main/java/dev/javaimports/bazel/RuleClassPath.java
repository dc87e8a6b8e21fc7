package dev.javaimports.bazel;

import dev.javaimports.project.Dependency;
import dev.javaimports.project.Dependency.Reach;
import dev.javaimports.project.Gap;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.support.ShellWords;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The sources and jars that a rule compiles against. Whatever a direct dependency exports counts as
 * direct too.
 */
final class RuleClassPath {
  static final String GIVE_PATHS = "Give --class-path and --source-path.";

  /** The attributes that name what a rule hands on. {@code java_export} uses {@code target}. */
  private static final List<String> EXPORTING = List.of("jars", "jar", "exports", "target");

  final List<Dependency> entries = new ArrayList<>();

  /** External labels that are not fetched or not built yet. */
  final List<String> missing = new ArrayList<>();

  final Set<Gap> gaps = new LinkedHashSet<>();
  boolean hasProcessors;

  private final Graph graph;
  private final @Nullable Charset encoding;
  private final Set<String> seen = new HashSet<>();
  private final Deque<String> direct = new ArrayDeque<>();
  private final Deque<String> transitive = new ArrayDeque<>();

  RuleClassPath(Graph graph, Node rule, @Nullable Charset encodingOverride) {
    this.graph = graph;
    this.encoding = encodingOverride;
    hasProcessors = !rule.get("plugins").isEmpty();
    seen.add(rule.label());
    addCode(rule, Reach.MODULE);
    direct.addAll(rule.get("deps"));
    direct.addAll(rule.get("associates"));
    while (!direct.isEmpty()) {
      visit(direct.remove(), Reach.DIRECT, direct);
    }
    while (!transitive.isEmpty()) {
      visit(transitive.remove(), Reach.TRANSITIVE, transitive);
    }
  }

  private void visit(String label, Reach reach, Deque<String> sameReach) {
    Node node = graph.get(label);
    if (!seen.add(label)) {
      return;
    }
    if (node == null) {
      addAbsent(label);
    } else if (node.kind() == TargetKind.GROUP) {
      sameReach.addAll(graph.expand(List.of(label)));
    } else if (node.kind() == TargetKind.GENRULE) {
      sameReach.addAll(node.get("outs"));
    } else if (node.isRule() && node.kind() != TargetKind.NATIVE) {
      addCode(node, reach);
      EXPORTING.forEach(attribute -> sameReach.addAll(node.get(attribute)));
      (node.kind().standsForDeps() ? sameReach : transitive).addAll(node.get("deps"));
      hasProcessors |= reach == Reach.DIRECT && !node.get("exported_plugins").isEmpty();
      for (String archive : node.get("aar")) {
        String unseen = "the classes of " + archive + ", an Android archive";
        gaps.add(new Gap(Gap.Extent.LIBRARIES, unseen, GIVE_PATHS));
      }
    } else if (label.endsWith(".jar")) {
      addJar(node, reach, sameReach);
    }
  }

  private void addJar(Node jar, Reach reach, Deque<String> sameReach) {
    Node generator = jar.isSourceFile() ? null : graph.get(jar.get(Node.GENERATOR).get(0));
    if (generator != null && generator.type().startsWith("java_")) {
      sameReach.add(generator.label());
      return;
    }
    Path built = graph.outputs.locate(jar.path());
    String path =
        Files.isRegularFile(built) || generator == null
            ? built.toString()
            : originalOf(jar, generator);
    if (new File(path).isFile()) {
      entries.add(new Dependency.Binary(Path.of(path), reach));
    } else if (generator != null && !generator.get("target").isEmpty()) {
      sameReach.add(generator.label());
    } else {
      addAbsent(jar.label());
    }
  }

  /**
   * The downloaded jar of which a generated one is a copy, or the empty text. Pinned Maven jars are
   * such copies, and their downloads exist before any build.
   */
  private String originalOf(Node jar, Node generator) {
    List<String> inputs = new ArrayList<>(graph.expand(generator.get("srcs")));
    inputs.addAll(graph.expand(generator.get("src")));
    Node input = inputs.size() == 1 ? graph.get(inputs.get(0)) : null;
    // A jar under another name may have been changed on the way, as by shading.
    boolean isCopy =
        input != null
            && input.isSourceFile()
            && (input.label().endsWith(":downloaded")
                || new File(input.path()).getName().equals(new File(jar.path()).getName()));
    return input != null && isCopy ? input.path() : "";
  }

  /** Adds a rule's own classes: from its sources, else from its built jar, else as a gap. */
  private void addCode(Node rule, Reach reach) {
    List<String> unreadable = addSources(rule, reach);
    boolean isUnderstood = isUnderstood(rule);
    if (isUnderstood && unreadable.isEmpty()) {
      return;
    }
    Optional<Path> jar =
        rule.get(Node.CLASS_JARS).stream()
            .map(graph.outputs::locate)
            .filter(Files::isRegularFile)
            .findFirst();
    jar.ifPresent(
        path ->
            entries.add(new Dependency.Binary(path, reach == Reach.MODULE ? Reach.DIRECT : reach)));
    String unknown =
        "the classes of " + rule.label() + ", a rule of the unknown kind " + rule.type();
    if (mayExportMore(rule)) {
      addGap(rule.label(), unknown, GIVE_PATHS);
    } else if (jar.isEmpty() && isUnderstood) {
      addGap(
          rule.label(),
          "the classes that " + rule.label() + " compiles from " + unreadable.get(0),
          build(rule.label()) + ".");
    } else if (jar.isEmpty()) {
      addGap(
          rule.label(), unknown, build(rule.label()) + ", or give --class-path and --source-path.");
    }
  }

  /**
   * Whether the attributes account for the rule's classes. A rule of unknown kind must name JVM
   * code and take no other input, because it might generate more classes from one.
   * So <code>my_library(srcs = ["A.java"])</code> is understood, but not with <code>schema = "a.xsd"</code>.
   */
  private boolean isUnderstood(Node rule) {
    if (rule.kind() == TargetKind.PLAIN || rule.kind().standsForDeps()) {
      return true;
    }
    List<String> inputs = new ArrayList<>(rule.get("srcs"));
    EXPORTING.forEach(attribute -> inputs.addAll(rule.get(attribute)));
    List<String> code = graph.expand(inputs);
    return !code.isEmpty()
        && rule.get(Node.OTHER_INPUTS).isEmpty()
        && code.stream().allMatch(this::isJvmCode);
  }

  /** Whether the rule takes another rule in an unknown attribute, and so may hand on classes. */
  private boolean mayExportMore(Node rule) {
    return !isUnderstood(rule)
        && graph.expand(rule.get(Node.OTHER_INPUTS)).stream()
            .map(graph::get)
            .anyMatch(input -> input == null || input.isRule());
  }

  /**
   * An absent target or another rule counts as JVM code here, and is examined when it is visited.
   */
  private boolean isJvmCode(String label) {
    Node input = graph.get(label);
    if (input == null) {
      return true;
    } else if (input.isRule()) {
      return input.kind() != TargetKind.PROTO_SCHEMA && input.kind() != TargetKind.NATIVE;
    }
    return label.endsWith("jar") || (BazelTarget.isSource(label) && !label.endsWith(".proto"));
  }

  /** Notes a target that is not fetched, loaded or built. */
  private void addAbsent(String label) {
    if (Label.parse(label).isExternal()) {
      missing.add(label);
    } else {
      addGap(label, "the classes of " + label + ", which is not built", build(label) + ".");
    }
  }

  /** Unseen code of the workspace counts as sources, since it may share a package with the file. */
  private void addGap(String label, String unseen, String remedy) {
    Gap.Extent extent = Label.parse(label).isExternal() ? Gap.Extent.LIBRARIES : Gap.Extent.SOURCES;
    gaps.add(new Gap(extent, unseen, remedy, cluesOf(label)));
  }

  /** An unbuilt {@code Cart.java} may declare {@code Cart}, and a rule whatever its inputs name. */
  private Gap.Clues cluesOf(String label) {
    Node rule = graph.get(label);
    if (label.endsWith(".java")) {
      String name = new File(Label.parse(label).name()).getName().replace(".java", "");
      return new Gap.Clues("class " + name, List.of(), false);
    } else if (rule == null || !rule.isRule() || mayExportMore(rule)) {
      return new Gap.Clues("", List.of(), true);
    }
    List<Path> inputs = new ArrayList<>(graph.sourceFiles(rule.get("srcs")));
    inputs.addAll(graph.sourceFiles(rule.get(Node.OTHER_INPUTS)));
    return new Gap.Clues("", inputs, true);
  }

  private static String build(String label) {
    return "Run bazel build " + ShellWords.quote(label);
  }

  /**
   * Adds a rule's sources. Of the rule being compiled it adds only the generated ones, because the
   * others form the compilation's root.
   *
   * @return the labels that cannot be read as sources: source jars, and rules that name no outputs
   */
  private List<String> addSources(Node rule, Reach reach) {
    List<String> unreadable = new ArrayList<>();
    List<Path> written = new ArrayList<>();
    List<Path> generated = new ArrayList<>();
    for (String label : graph.expand(rule.get("srcs"))) {
      Node source = graph.get(label);
      if (source == null) {
        addAbsent(label);
        continue;
      }
      for (Node file : graph.filesOf(source)) {
        if (!BazelTarget.isSource(file.label())) {
          if (file.isRule() || file.label().endsWith(".srcjar")) {
            unreadable.add(file.label());
          }
        } else if (file.isSourceFile()) {
          written.add(Path.of(file.path()));
        } else if (Files.isRegularFile(graph.outputs.locate(file.path()))) {
          generated.add(graph.outputs.locate(file.path()));
        } else {
          addAbsent(file.label());
        }
      }
    }
    Path folder = Path.of(rule.path());
    Charset charset = encoding != null ? encoding : rule.javacArguments().charset();
    if (!written.isEmpty() && reach != Reach.MODULE) {
      entries.add(new Dependency.Sources(new SourceRoot(folder, charset, false, written), reach));
    }
    if (!generated.isEmpty()) {
      entries.add(new Dependency.Sources(new SourceRoot(folder, charset, true, generated), reach));
    }
    return unreadable;
  }
}
