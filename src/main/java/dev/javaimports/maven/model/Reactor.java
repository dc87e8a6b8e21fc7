package dev.javaimports.maven.model;

import dev.javaimports.files.BuildFiles;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.Dependency.Reach;
import dev.javaimports.project.Gap;
import dev.javaimports.project.RestOfProject;
import dev.javaimports.project.SourceRoot;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The modules of a project. It turns a module and its class path into compilations, and lists the
 * roots of each module only once however many modules depend on it.
 */
public final class Reactor {
  /**
   * The map is sorted, because the build and the command line find the modules in different orders.
   */
  private final Map<String, ModuleLayout> layouts = new TreeMap<>();

  /** The written roots of all modules, in the two forms that a compilation takes. */
  private record WrittenRoots(List<SourceRoot> plain, List<RestOfProject.ModuleRoot> withModules) {}

  private final Map<String, Map<String, List<SourceRoot>>> rootsByModule = new HashMap<>();
  private final Map<@Nullable Charset, WrittenRoots> writtenByEncoding = new HashMap<>();

  /** The folders of the modules, without those inside others. */
  private final List<Path> folders;

  public Reactor(List<ModuleLayout> modules) {
    Set<Path> sorted = new TreeSet<>();
    for (ModuleLayout module : modules) {
      layouts.put(module.id(), module);
      sorted.add(module.directory());
    }
    folders = BuildFiles.outermost(sorted);
  }

  /** Takes note of roots that other plugins have added to a module during the build. */
  public synchronized void update(ModuleLayout module) {
    layouts.put(module.id(), module);
    rootsByModule.remove(module.id());
  }

  /** One compilation for each of the module's source sets, in their order. */
  public synchronized List<Compilation> compilations(
      ModuleLayout module, ModuleClassPath classPath, @Nullable Charset encodingOverride) {
    List<Compilation> compilations = new ArrayList<>();
    for (SourceSet sources : module.sourceSets()) {
      compilations.add(compilation(module, sources, classPath, encodingOverride));
    }
    return List.copyOf(compilations);
  }

  private Compilation compilation(
      ModuleLayout module,
      SourceSet sources,
      ModuleClassPath classPath,
      @Nullable Charset encoding) {
    boolean tests = sources.isForTests();
    List<Dependency> dependencies = new ArrayList<>();
    List<Dependency> testOnly = new ArrayList<>();
    Unseen unseen = new Unseen();
    unseen.add(module, sources);
    for (Gap gap : sources.gaps()) {
      if (gap.extent() != Gap.Extent.SOURCES) {
        unseen.gaps.add(gap);
      }
    }
    for (SourceSet other : module.seenBy(sources)) {
      add(dependencies, module.allRoots(other, encoding), Reach.MODULE);
      unseen.add(module, other);
    }
    for (ModuleClassPath.Entry entry : classPath.entries()) {
      boolean isInView = tests || !entry.testOnly();
      List<Dependency> target = isInView ? dependencies : testOnly;
      Reach reach = entry.direct() ? Reach.DIRECT : Reach.TRANSITIVE;
      if (entry.kind() == ModuleClassPath.Kind.BINARY) {
        target.add(new Dependency.Binary(Path.of(entry.location()), reach));
      } else {
        ModuleLayout sibling = Objects.requireNonNull(layouts.get(entry.location()));
        boolean testJar = entry.kind() == ModuleClassPath.Kind.SIBLING_TESTS;
        add(target, roots(sibling, testJar, encoding), reach);
        if (isInView) {
          unseen.add(sibling, testJar ? sibling.test() : sibling.main());
        }
      }
    }
    List<String> missing = new ArrayList<>();
    for (ModuleClassPath.Missing one : classPath.missing()) {
      if (tests || !one.testOnly()) {
        missing.add(one.name());
      }
    }
    WrittenRoots written = writtenByEncoding.computeIfAbsent(encoding, this::writtenRoots);
    return new Compilation(
        module.allRoots(sources, encoding),
        List.copyOf(dependencies),
        sources.level(),
        List.copyOf(missing),
        sources.hasProcessorPath(),
        written.plain(),
        List.copyOf(unseen.gaps),
        new RestOfProject(
            folders,
            List.copyOf(unseen.classFolders),
            tests ? List.of() : module.javaRoots(module.test(), encoding),
            List.copyOf(testOnly),
            written.withModules()));
  }

  /** What is out of view in the source sets that one compilation sees. */
  private static final class Unseen {
    final List<Gap> gaps = new ArrayList<>();
    final List<Path> classFolders = new ArrayList<>();

    /** Modules may share a package, so a sibling's unseen sources count like the module's own. */
    void add(ModuleLayout module, SourceSet sources) {
      for (Gap gap : sources.gaps()) {
        if (gap.extent() == Gap.Extent.SOURCES) {
          gaps.add(gap);
        }
      }
      // Without a generator, a class that has no source is stale, and must not block an import.
      if (sources.generation().isExpected()) {
        Path usualFolder = sources.usualFolder(module.directory());
        gaps.addAll(sources.generation().gaps(module.id().split(":", -1)[1], usualFolder));
        classFolders.add(sources.generation().classes());
      }
    }
  }

  private static void add(List<Dependency> dependencies, List<SourceRoot> roots, Reach reach) {
    for (SourceRoot root : roots) {
      dependencies.add(new Dependency.Sources(root, reach));
    }
  }

  private List<SourceRoot> roots(ModuleLayout module, boolean tests, @Nullable Charset encoding) {
    return rootsByModule
        .computeIfAbsent(module.id(), id -> new HashMap<>())
        .computeIfAbsent(tests + " " + encoding, key -> findRoots(module, tests, encoding));
  }

  private static List<SourceRoot> findRoots(
      ModuleLayout module, boolean tests, @Nullable Charset encoding) {
    List<SourceSet> sets = module.withAdditions(tests ? module.test() : module.main());
    List<SourceRoot> roots = new ArrayList<>(module.allRoots(sets.get(0), encoding));
    for (SourceSet other : sets.subList(1, sets.size())) {
      roots.addAll(module.javaRoots(other, encoding));
    }

    return roots;
  }

  private WrittenRoots writtenRoots(@Nullable Charset encoding) {
    List<SourceRoot> plain = new ArrayList<>();
    List<RestOfProject.ModuleRoot> withModules = new ArrayList<>();
    for (ModuleLayout module : layouts.values()) {
      for (SourceSet sources : List.of(module.main(), module.test())) {
        for (SourceRoot root : module.javaRoots(sources, encoding)) {
          plain.add(root);
          withModules.add(new RestOfProject.ModuleRoot(root, module.id(), sources.isForTests()));
        }
      }
    }
    return new WrittenRoots(List.copyOf(plain), List.copyOf(withModules));
  }
}
