package dev.javaimports.project;

import java.nio.file.Path;
import java.util.List;

/**
 * Where a project may have classes that no known root holds. They are never offered for import, but
 * no import is added that would hide one.
 *
 * @param sourceFolders to search at any depth for Java files
 * @param classFolders what an earlier build compiled, with folders that mirror the packages
 * @param compiledLater roots that need this code and so cannot supply it: a module's own tests
 * @param testOnly the dependencies that only the module's tests have
 * @param moduleRoots the written roots of all the project's modules
 */
public record RestOfProject(
    List<Path> sourceFolders,
    List<Path> classFolders,
    List<SourceRoot> compiledLater,
    List<Dependency> testOnly,
    List<ModuleRoot> moduleRoots) {
  /**
   * A root, and the coordinates by which to depend on its module. They are empty if the build was
   * not read, and then any code may depend on it already.
   */
  public record ModuleRoot(SourceRoot root, String module, boolean isForTests) {}

  public RestOfProject(
      List<Path> sourceFolders, List<Path> classFolders, List<SourceRoot> compiledLater) {
    this(sourceFolders, classFolders, compiledLater, List.of(), List.of());
  }

  public static final RestOfProject NONE = new RestOfProject(List.of(), List.of(), List.of());
}
