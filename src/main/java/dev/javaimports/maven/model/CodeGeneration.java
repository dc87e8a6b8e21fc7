package dev.javaimports.maven.model;

import dev.javaimports.files.BuildFiles;
import dev.javaimports.project.Gap;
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
    Map<String, List<Generator>> byName = new TreeMap<>();
    boolean areEarly = true;
    for (Generator generator : generators) {
      byName.putIfAbsent(generator.name(), new ArrayList<>());
      byName.get(generator.name()).add(generator);
      areEarly &= generator.phase().equals("generate-sources");
    }
    // If several plugins generate, one may leave no folder of its own. Only a compilation then
    // shows that it has run, so the remedy has to go that far.
    boolean isEarly = areEarly && byName.size() == 1;
    String remedy = "Run mvn " + (isEarly ? "generate-sources" : "test-compile") + " first.";
    boolean isCompiled = compilerStatus.toFile().exists() || holds(classes.toFile(), ".class");
    List<Path> lastRun = new ArrayList<>();
    if (isCompiled || filledFolders() >= byName.size()) {
      // An IDE writes classes without running the generators, so they are the last resort.
      lastRun.add(compilerStatus.toFile().exists() ? compilerStatus : classes);
      lastRun.add(defaultRoot);
      lastRun.addAll(awaitedRoots);
    }
    String state =
        ", which has not run in " + module + (lastRun.isEmpty() ? "" : " since its inputs changed");
    List<Gap> gaps = new ArrayList<>();
    for (Map.Entry<String, List<Generator>> plugin : byName.entrySet()) {
      Gap.Clues clues = cluesOf(plugin.getValue(), usualFolder, lastRun);
      gaps.add(
          new Gap(Gap.Extent.SOURCES, "the output of " + plugin.getKey() + state, remedy, clues));
    }
    for (Path root : awaitedRoots) {
      if (!isCompiled && !root.toFile().exists()) {
        gaps.add(new Gap(Gap.Extent.SOURCES, root + ", which has not been generated", remedy));
      }
    }
    return gaps;
  }

  private static Gap.Clues cluesOf(List<Generator> steps, Path usualFolder, List<Path> lastRun) {
    StringBuilder configuration = new StringBuilder();
    Set<Path> inputs = new LinkedHashSet<>(List.of(usualFolder));
    for (Generator step : steps) {
      configuration.append(step.configuration());
      inputs.addAll(step.inputs());
    }
    return new Gap.Clues(configuration.toString(), List.copyOf(inputs), false, lastRun);
  }

  /** Whether a plugin runs annotation processors apart from the compiler. */
  public boolean runsProcessors() {
    return generators.stream().anyMatch(Generator::runsProcessors);
  }

  /** A copy without the generators that a build in this phase has already run. */
  public CodeGeneration before(String phase) {
    int reached = Generator.PHASES.contains(phase) ? Generator.PHASES.indexOf(phase) : 0;
    List<Generator> pending = new ArrayList<>(generators);
    pending.removeIf(generator -> Generator.PHASES.indexOf(generator.phase()) < reached);
    return new CodeGeneration(pending, awaitedRoots, defaultRoot, classes, compilerStatus);
  }

  /**
   * Counts folders such as {@code generated-sources/antlr4} that have Java files, one for each
   * plugin.
   */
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
