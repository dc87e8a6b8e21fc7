package dev.javaimports.maven.model;

import dev.javaimports.buildtool.JavacArguments;
import dev.javaimports.files.BuildFiles;
import dev.javaimports.maven.model.DeclaredSources.RootGroup;
import dev.javaimports.project.Gap;
import dev.javaimports.project.JavaLevel;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Build;
import org.apache.maven.model.Model;

/** Finds the source roots and compiler settings in an effective model. No plugin has to run. */
public final class LayoutReader {
  private static final String BUILD_HELPER = "org.codehaus.mojo:build-helper-maven-plugin";
  private static final String ARGUMENT_REMEDY =
      "Write such imports by hand, or run the command line with --class-path and --source-path.";
  private static final Pattern GENERATED_FOLDER =
      Pattern.compile("(.+[-_])?(gen|generated)([-_].+)?");

  private final Model model;
  private final BuildContext context;
  private final Expressions expressions;
  private final DeclaredSources sources;
  private final List<Generator> generators;
  private final Path pom;
  private final Path directory;
  private final Path buildDirectory;

  /** Takes the module, then its parents as far as they are on disk. */
  public LayoutReader(List<Expressions.Pom> lineage, File directory, BuildContext context) {
    this.model = lineage.get(0).model();
    this.context = context;
    this.expressions = new Expressions(lineage, context.properties());
    this.sources = new DeclaredSources(expressions);

    this.pom = lineage.get(0).file().toPath().toAbsolutePath().normalize();
    this.directory = directory.toPath().toAbsolutePath().normalize();
    this.buildDirectory = resolve(model.getBuild().getDirectory());
    this.generators = GeneratorFinder.of(model, this.directory, expressions, context.phases());
  }

  public static String id(Model model) {
    return model.getGroupId() + ":" + model.getArtifactId() + ":" + model.getVersion();
  }

  /**
   * Whether the model shows all roots. A newer model may inherit {@code <sources>}, which a plugin
   * sees only among the roots that the build has registered.
   */
  public static boolean namesAllRoots(Model model) {
    return "4.0.0".equals(model.getModelVersion());
  }

  /** Whether all that the module's {@code <sources>} say is understood. */
  public boolean understandsSources() {
    return sources.areUnderstood();
  }

  public ModuleLayout read() {
    return read(List.of(), List.of(), "");
  }

  /**
   * Reads the layout in a running build, with the roots that it has registered and its current
   * phase, which may be empty.
   */
  public ModuleLayout read(List<String> mainRoots, List<String> testRoots, String phase) {
    List<SourceSet> main = sourceSets(false, mainRoots, phase);
    List<SourceSet> test = sourceSets(true, testRoots, phase);
    List<SourceSet> further = new ArrayList<>(main.subList(1, main.size()));
    further.addAll(test.subList(1, test.size()));
    return new ModuleLayout(id(model), pom, directory, main.get(0), test.get(0), further);
  }

  /**
   * One source set for each execution. If two compile the same roots, the one of the lower level
   * comes first, because imports that suit it suit both.
   */
  private List<SourceSet> sourceSets(boolean tests, List<String> registered, String phase) {
    List<CompilerSettings> executions = CompilerSettings.of(model, context.properties(), tests);
    Build build = model.getBuild();
    List<RootGroup> groups =
        sources.groups(tests, tests ? build.getTestSourceDirectory() : build.getSourceDirectory());
    RootGroup base = groups.get(0);
    List<RootGroup> others = groups.subList(1, groups.size());
    List<String> ofBase = notIn(others, registered);
    List<SourceSet> sets = new ArrayList<>();
    for (CompilerSettings compiler : executions) {
      List<String> roots = new ArrayList<>(compiler.sourceRoots());
      boolean hasUsualRoots =
          roots.removeIf(root -> root.matches("\\$\\{project\\.(testC|c)ompileSourceRoots}"))
              || roots.isEmpty()
              || sets.isEmpty();
      if (hasUsualRoots) {
        roots.addAll(0, addedRoots(tests));
        roots.addAll(0, base.directories());
        sets.add(sourceSet(compiler, base, roots, ofBase, phase));
        others.forEach(it -> sets.add(sourceSet(compiler, it, it.directories(), List.of(), phase)));
      } else {
        sets.add(sourceSet(compiler, RootGroup.plain(roots), roots, List.of(), phase));
      }
    }
    List<Path> usual = sets.get(0).written();
    sets.sort(
        Comparator.comparing((SourceSet it) -> !it.written().equals(usual))
            .thenComparing(it -> it.level().feature()));
    return sets;
  }

  private List<String> notIn(List<RootGroup> groups, List<String> roots) {
    List<Path> taken =
        groups.stream().flatMap(it -> it.directories().stream()).map(this::resolve).toList();
    return roots.stream().filter(root -> !taken.contains(resolve(root))).toList();
  }

  private SourceSet sourceSet(
      CompilerSettings compiler,
      RootGroup group,
      List<String> roots,
      List<String> registered,
      String phase) {
    boolean tests = compiler.tests();
    JavacArguments javac = compiler.arguments();
    JavaLevel level = group.target().orElse(javac.level()).opening(javac.level().opened());
    CompilingJdk jdk = CompilingJdk.of(model, compiler, level, expressions, context);
    List<Gap> gaps = new ArrayList<>(context.gaps());
    List<Path> usualFolders = List.of(resolve(tests ? "src/test" : "src/main"));
    gaps.addAll(javac.gaps(ARGUMENT_REMEDY, () -> new Gap.Clues("", usualFolders, false)));
    gaps.addAll(jdk.gaps());
    Set<Path> declared = locate(roots, gaps);
    if (!namesAllRoots(model)) {
      registered.forEach(root -> declared.add(resolve(root)));
    }
    List<Path> awaited = declared.stream().filter(this::isGenerated).toList();
    declared.removeAll(awaited);

    Path defaultRoot =
        buildDirectory.resolve(tests ? "generated-test-sources" : "generated-sources");
    Set<Path> generated = new LinkedHashSet<>(List.of(defaultRoot));
    generated.addAll(locate(compiler.generatedRoots(), gaps));
    generated.addAll(awaited);
    // A root that the POM does not name was registered by the plugin that writes it.
    Stream.concat(registered.stream().map(this::resolve), locate(javac.sourcePath(), gaps).stream())
        .filter(root -> !isUsualRootOfOtherLanguage(root))
        .filter(root -> !BuildFiles.overlapsAny(root, declared))
        .forEach(generated::add);
    CodeGeneration generation = generation(tests, awaited, defaultRoot);
    return new SourceSet(
        tests,
        BuildFiles.outermost(declared),
        BuildFiles.outermost(generated),
        group.within(compiler.compiled()),
        javac.encoding(),
        jdk.level(),
        javac.runsProcessors(compiler.declaresProcessors()) || generation.runsProcessors(),
        generation.before(phase),
        roots.stream().map(expressions::evaluate).filter(Expressions::isUnknown).toList(),
        gaps);
  }

  private CodeGeneration generation(boolean tests, List<Path> awaited, Path defaultRoot) {
    String classes =
        tests ? model.getBuild().getTestOutputDirectory() : model.getBuild().getOutputDirectory();
    return new CodeGeneration(
        generators.stream().filter(it -> it.isForTests() == tests).toList(),
        // A POM adds generated-sources/annotations only for IDEs, so no generator is expected.
        awaited.stream()
            .filter(root -> !root.equals(defaultRoot) && !root.toString().endsWith("annotations"))
            .toList(),
        defaultRoot,
        classes != null
            ? resolve(classes)
            : buildDirectory.resolve(tests ? "test-classes" : "classes"),
        buildDirectory
            .resolve("maven-status/maven-compiler-plugin")
            .resolve(tests ? "testCompile" : "compile"));
  }

  /** The folders that roots stand for. One whose expression stays unknown becomes a gap. */
  private Set<Path> locate(List<String> roots, List<Gap> gaps) {
    Set<Path> folders = new LinkedHashSet<>();
    for (String root : roots) {
      String evaluated = expressions.evaluate(root);
      if (Expressions.isUnknown(evaluated)) {
        gaps.add(
            new Gap(
                Gap.Extent.SOURCES,
                "the source root " + evaluated + " in " + pom + ", whose expression is unknown",
                "Define the property in the POM or in .mvn/maven.config.",
                new Gap.Clues("", List.of(), true)));
      } else {
        folders.add(resolve(evaluated));
      }
    }
    return folders;
  }

  private List<String> addedRoots(boolean tests) {
    PluginSettings helper = new PluginSettings(model, context.properties(), BUILD_HELPER);
    String goal = tests ? "add-test-source" : "add-source";
    return helper.executions(it -> helper.isUsed() && it.getGoals().contains(goal)).stream()
        .flatMap(execution -> helper.in(execution).written("sources").stream())
        .flatMap(list -> Stream.of(list.split(",", -1)))
        .map(String::strip)
        .filter(source -> !source.isEmpty())
        .toList();
  }

  /**
   * Whether a root is in the build directory, or is named like {@code src/generated/java} or {@code
   * src-gen}.
   */
  private boolean isGenerated(Path root) {
    if (root.startsWith(buildDirectory) && !directory.startsWith(buildDirectory)) {
      return true;
    }
    if (root.getRoot() != null && root.getRoot().equals(directory.getRoot())) {
      for (Path name : directory.relativize(root)) {
        if (GENERATED_FOLDER.matcher(name.toString()).matches()) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isUsualRootOfOtherLanguage(Path root) {
    return ModuleLayout.OTHER_LANGUAGES.stream()
        .flatMap(name -> Stream.of("src/main/" + name, "src/test/" + name))
        .anyMatch(folder -> root.equals(resolve(folder)));
  }

  private Path resolve(String path) {
    return directory.resolve(path.replace('\\', '/')).normalize();
  }
}
