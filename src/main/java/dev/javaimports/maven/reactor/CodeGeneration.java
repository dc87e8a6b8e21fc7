package dev.javaimports.maven.reactor;

import dev.javaimports.project.Gap;
import dev.javaimports.project.buildtool.BuildFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What has to run before a module's main or test code is whole. Whether it has run is asked of the
 * disk each time, so that a cached model stays right after {@code mvn clean}.
 *
 * @param awaitedRoots generated roots that the POM names
 * @param defaultRoot where generators write by convention, each in a folder of its own
 * @param compilerStatus a folder that appears once a build has reached the compiler, even in vain
 */
public record CodeGeneration(
    List<Generator> generators,
    List<Path> awaitedRoots,
    Path defaultRoot,
    Path classes,
    Path compilerStatus) {

  boolean isExpected() {
    return !generators.isEmpty() || !awaitedRoots.isEmpty();
  }

  /** What may be unseen in a module, whose inputs by convention lie in {@code usualFolder}. */
  List<Gap> gaps(String module, Path usualFolder) {
    boolean isCompiled = compilerStatus.toFile().exists() || holds(classes.toFile(), ".class");
    Map<String, List<Generator>> byName = new TreeMap<>();
    for (Generator generator : generators) {
      byName.putIfAbsent(generator.name(), new ArrayList<>());
      byName.get(generator.name()).add(generator);
    }
    // If several plugins generate, one may leave no folder of its own. Only a compilation then
    // shows that it has run, so the remedy has to go that far.
    boolean isEarly = byName.size() == 1;
    for (Generator generator : generators) {
      isEarly &= generator.phase().equals("generate-sources");
    }
    String remedy = "Run mvn " + (isEarly ? "generate-sources" : "test-compile") + " first.";
    List<Path> absent = new ArrayList<>();
    for (Path root : awaitedRoots) {
      if (!isCompiled && !root.toFile().exists()) {
        absent.add(root);
      }
    }
    List<Path> unclaimed = new ArrayList<>(absent);
    List<Gap> gaps = new ArrayList<>();
    List<Path> lastRun = new ArrayList<>();
    if (isCompiled || filledFolders() >= byName.size()) {
      // An IDE writes classes without running the generators, so they are the last resort.
      lastRun.add(compilerStatus.toFile().exists() ? compilerStatus : classes);
      lastRun.add(defaultRoot);
      lastRun.addAll(awaitedRoots);
    }
    for (List<Generator> steps : byName.values()) {
      boolean fillsRoot = false;
      for (Generator step : steps) {
        fillsRoot |= step.fillsRoot();
        for (Path root : absent) {
          if (lastRun.isEmpty() && step.writes(root)) {
            fillsRoot = true;
            unclaimed.remove(root);
          }
        }
      }
      String unseen =
          "the output of "
              + steps.get(0).name()
              + ", which has not run in "
              + module
              + (lastRun.isEmpty() ? "" : " since its inputs changed");
      gaps.add(
          new Gap(
              Gap.Extent.SOURCES, unseen, remedy, clues(steps, fillsRoot, usualFolder, lastRun)));
    }
    for (Path root : unclaimed) {
      Gap.Clues clues = clues(likeliestWriters(), true, usualFolder, List.of());
      gaps.add(new Gap(Gap.Extent.SOURCES, root + ", which has not been generated", remedy, clues));
    }
    return gaps;
  }

  /**
   * The generators that may fill a root that the POM names. Scripts are the likeliest, because a
   * plugin that is made for generating registers its root itself.
   */
  private List<Generator> likeliestWriters() {
    List<Generator> runners = new ArrayList<>(generators);
    runners.removeIf(generator -> generator.kind() != Generator.Kind.RUNNER);
    return runners.isEmpty() ? generators : runners;
  }

  /**
   * The clues to what some steps write. A processor's output, or a root that no step fills, is
   * foreseen from the annotations in the sources, so it does not count as a filled root.
   */
  private static Gap.Clues clues(
      List<Generator> steps, boolean fillsRoot, Path usualFolder, List<Path> lastRun) {
    Set<Path> inputs = new LinkedHashSet<>();
    StringBuilder configuration = new StringBuilder();

    boolean isProcessor = steps.isEmpty();
    for (Generator step : steps) {
      configuration.append(step.configuration());
      inputs.addAll(step.inputs());
      if (step.kind() == Generator.Kind.TRANSLATOR) {
        inputs.add(usualFolder);
      }
      isProcessor |= step.kind() == Generator.Kind.PROCESSOR;
    }
    return new Gap.Clues(
        configuration.toString(), List.copyOf(inputs), fillsRoot && !isProcessor, lastRun);
  }

  /** Whether a plugin runs annotation processors apart from the compiler. */
  public boolean runsProcessors() {
    return generators.stream().anyMatch(generator -> generator.kind() == Generator.Kind.PROCESSOR);
  }

  /** A copy without the generators that a build in this phase has already run. */
  public CodeGeneration before(String phase) {
    int reached = Generator.PHASES.contains(phase) ? Generator.PHASES.indexOf(phase) : 0;
    List<Generator> pending = new ArrayList<>(generators);
    pending.removeIf(generator -> Generator.PHASES.indexOf(generator.phase()) < reached);
    return new CodeGeneration(pending, awaitedRoots, defaultRoot, classes, compilerStatus);
  }

  private int filledFolders() {
    Set<File> folders = new HashSet<>(BuildFiles.childrenOf(defaultRoot.toFile()));
    for (Path root : awaitedRoots) {
      if (!root.startsWith(defaultRoot)) {
        folders.add(root.toFile());
      }
    }
    folders.removeIf(folder -> folder.getName().endsWith("annotations") || !holds(folder, ".java"));
    return folders.size();
  }

  private static boolean holds(File file, String extension) {
    File[] children = file.listFiles();
    if (children == null) {
      return file.getName().endsWith(extension);
    }
    for (File child : children) {
      if (holds(child, extension)) {
        return true;
      }
    }
    return false;
  }
}
