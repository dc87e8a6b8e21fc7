package dev.javaimports.maven;

import dev.javaimports.maven.reactor.ModuleClassPath;
import dev.javaimports.maven.reactor.ModuleLayout;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.project.options.Written;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One module of a {@link MavenWorkspace}. Its dependencies are resolved when first needed. */
public final class MavenModule {
  private final MavenWorkspace workspace;
  private final ModuleLayout layout;
  private final Map<String, Written> configuration;
  private final String formatter;
  private final String checkstyle;
  private @Nullable ModuleClassPath classPath;

  MavenModule(
      MavenWorkspace workspace,
      ModuleLayout layout,
      Map<String, Written> configuration,
      String formatter,
      String checkstyle) {
    this.checkstyle = checkstyle;
    this.formatter = formatter;
    this.workspace = workspace;
    this.layout = layout;
    this.configuration = configuration;
  }

  public Path directory() {
    return layout.directory();
  }

  /** The roots of each compilation in turn, without generated ones. */
  public List<SourceRoot> writtenRoots() {
    return layout.writtenRoots(null);
  }

  /** The options that {@code check} would get. */
  public Map<String, Written> configuration() {
    return configuration;
  }

  /** The plugin that already formats this module's Java code. */
  public Optional<String> formatter() {
    return formatter.isEmpty() ? Optional.empty() : Optional.of(formatter);
  }

  public Optional<String> checkstyle() {
    return checkstyle.isEmpty() ? Optional.empty() : Optional.of(checkstyle);
  }

  /** The main code, the tests, then any further executions of the compiler. */
  public List<Compilation> compilations(@Nullable Charset encodingOverride) {
    return workspace.reactor().compilations(layout, classPath(), encodingOverride);
  }

  /** One warning for each unknown root. */
  public List<String> rootWarnings() {
    return layout.warnings();
  }

  /**
   * At most one warning, for the missing dependencies of all the reactor's modules resolved so far.
   */
  public List<String> reactorWarning() {
    return workspace.dependencyWarning();
  }

  private synchronized ModuleClassPath classPath() {
    if (classPath == null) {
      classPath = workspace.classPath(layout);
    }
    return classPath;
  }
}
