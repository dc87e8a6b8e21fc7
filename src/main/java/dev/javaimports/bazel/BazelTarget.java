package dev.javaimports.bazel;

import dev.javaimports.buildtool.JavacArguments;
import dev.javaimports.files.BuildFiles;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.Gap;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.project.RestOfProject;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.source.parser.ForeignSources;
import dev.javaimports.support.ShellWords;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A rule that compiles sources. */
public final class BazelTarget {
  private final Node rule;
  private final Graph graph;
  private @Nullable Set<Path> sources;

  BazelTarget(Node rule, Graph graph) {
    this.rule = rule;
    this.graph = graph;
  }

  public String label() {
    return rule.label();
  }

  static boolean isSource(String name) {
    return name.endsWith(".java") || ForeignSources.accepts(name);
  }

  /** The rule's sources, without the generated ones. */
  Set<Path> sources() {
    if (sources == null) {
      sources = new TreeSet<>(graph.sourceFiles(rule.get("srcs")));
      sources.removeIf(file -> !isSource(file.toString()));
    }
    return sources;
  }

  /**
   * What the compiler would see, with {@code files} among the sources even if they are new.
   *
   * @param encoding overrides the one that each rule's {@code javacopts} name
   */
  public Compilation compilation(
      Set<Path> files, @Nullable Charset encoding, Consumer<String> warnings) {
    Set<Path> own = new TreeSet<>(sources());
    own.addAll(files);
    Path folder = Path.of(rule.path());
    Path workspace = Path.of(graph.outputs.workspace());
    JavacArguments javac = rule.javacArguments();
    Charset charset = encoding != null ? encoding : javac.charset();
    SourceRoot root = new SourceRoot(folder, charset, false, List.copyOf(own));
    RuleClassPath classPath = new RuleClassPath(graph, rule, encoding);
    for (SourceRoot further : javac.furtherRoots(workspace, List.of(folder), charset)) {
      classPath.entries.add(new Dependency.Sources(further, Dependency.Reach.MODULE));
    }
    classPath.gaps.addAll(
        javac.gaps(RuleClassPath.GIVE_PATHS, () -> new Gap.Clues("", List.of(), false)));
    JavaLevel level = javac.level();
    // A query does not show the toolchain's level, only the rule's own.
    int stated = newestJavaIn(workspace.resolve(".bazelrc"));
    if (stated > Runtime.version().feature() && !level.isRelease()) {
      classPath.gaps.add(Gap.ofNewerJdk(stated, Runtime.version().feature()));
    }
    List<String> missing = List.copyOf(classPath.missing);
    if (!missing.isEmpty()) {
      String more = missing.size() > 1 ? " and " + (missing.size() - 1) + " more" : "";
      warnings.accept(
          (label() + ": cannot see the classes of " + missing.get(0) + more)
              + (". To fetch or generate them, run: bazel build " + ShellWords.quote(label())));
    }

    List<SourceRoot> projectRoots = new ArrayList<>(List.of(root));
    for (Dependency dependency : classPath.entries) {
      if (dependency instanceof Dependency.Sources library
          && library.reach() == Dependency.Reach.DIRECT
          && !library.root().generated()) {
        projectRoots.add(library.root());
      }
    }
    return new Compilation(
        List.of(root),
        List.copyOf(classPath.entries),
        level,
        missing,
        javac.runsProcessors(classPath.hasProcessors),
        projectRoots,
        List.copyOf(classPath.gaps),
        new RestOfProject(List.of(workspace), List.of(), List.of()));
  }

  /** As in {@code build --java_runtime_version=remotejdk_21}. Zero if the file names none. */
  private static int newestJavaIn(Path settings) {
    return Pattern.compile(
            "(?m)^[^#\\n]*--java_(?:language|runtime)_version[=\\s]+[\"']?[a-z_]*(\\d{1,3})")
        .matcher(BuildFiles.textOf(settings))
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .max()
        .orElse(0);
  }
}
