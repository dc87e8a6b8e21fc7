package dev.javaimports.project;

import java.util.List;

/**
 * What one run of the compiler would see: the main or the test code of a module, or a Bazel target.
 *
 * @param roots the code itself, generated roots included
 * @param dependencies in class path order
 * @param missingDependencies names of those that could not be found; the caller warns about them
 * @param hasProcessorPath whether the build names annotation processors outside the class path
 * @param projectRoots every written (not generated) root of the project, whose imports show habits
 * @param gaps what else is out of view; the engine reports those that matter
 * @param restOfProject where the project may have classes outside these roots
 */
public record Compilation(
    List<SourceRoot> roots,
    List<Dependency> dependencies,
    JavaLevel level,
    List<String> missingDependencies,
    boolean hasProcessorPath,
    List<SourceRoot> projectRoots,
    List<Gap> gaps,
    RestOfProject restOfProject) {

  public Compilation with(JavaLevel level, List<Gap> gaps) {
    return new Compilation(
        roots,
        dependencies,
        level,
        missingDependencies,
        hasProcessorPath,
        projectRoots,
        gaps,
        restOfProject);
  }
}
