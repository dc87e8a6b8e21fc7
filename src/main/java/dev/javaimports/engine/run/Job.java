package dev.javaimports.engine.run;

import dev.javaimports.options.Layer;
import dev.javaimports.project.Compilation;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a front end asks of a run for one module, source set or target.
 *
 * @param directory the module's, at which patterns and the names of files may start
 * @param files the Java files that were asked for, of which the options may select fewer
 * @param options those of the user and of the build, which overrule the settings files
 * @param mayFormatWhole whether the format is Google's by default if the neighbours are in that
 *     style
 */
public record Job(
    Path directory,
    Set<Path> files,
    Layer options,
    Build build,
    Style style,
    boolean mayFormatWhole) {
  /** Resolving a class path takes time, so the build is asked only if a file is selected. */
  public interface Build {
    /** Compilations whose roots hold the files. An {@code encoding} overrules the build's. */
    List<Compilation> compilations(Set<Path> files, @Nullable Charset encoding);
  }

  /** What the build says about the layout of its code. */
  public interface Style {
    /** The tool with which the build already formats Java code. */
    default Optional<String> formatter() {
      return Optional.empty();
    }

    /** The location or the XML of its Checkstyle configuration. */
    default Optional<String> checkstyle() {
      return Optional.empty();
    }
  }
}
