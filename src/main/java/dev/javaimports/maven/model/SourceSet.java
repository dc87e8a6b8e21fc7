package dev.javaimports.maven.model;

import dev.javaimports.project.FilePatterns;
import dev.javaimports.project.Gap;
import dev.javaimports.project.JavaLevel;
import java.nio.file.Path;
import java.util.List;

/**
 * What one execution of the compiler gets, as the POM describes it. No folder need exist.
 *
 * @param encoding the name of a charset, not yet checked
 * @param unknownRoots roots whose expressions could not be evaluated
 * @param gaps what the POM refers to but this tool cannot read
 */
public record SourceSet(
    boolean isForTests,
    List<Path> written,
    List<Path> generated,
    FilePatterns compiled,
    String encoding,
    JavaLevel level,
    boolean hasProcessorPath,
    CodeGeneration generation,
    List<String> unknownRoots,
    List<Gap> gaps) {

  /** The folder of a module in which this code and its inputs lie by convention. */
  Path usualFolder(Path module) {
    return module.resolve(isForTests ? "src/test" : "src/main");
  }
}
