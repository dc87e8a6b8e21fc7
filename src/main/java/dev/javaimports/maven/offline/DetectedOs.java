package dev.javaimports.maven.offline;

import dev.javaimports.maven.model.ModelInputs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import kr.motd.maven.os.Detector;
import kr.motd.maven.os.SystemPropertyOperationProvider;
import org.jspecify.annotations.Nullable;

/** Runs os-maven-plugin's own detection, which defines {@code os.detected.*} in a running build. */
final class DetectedOs extends Detector {
  /** Names the distributions that get a classifier of their own. */
  static final String LIKES = "os.detection.classifierWithLikes";

  /** Stands for the properties of Maven's JVM. Those that the user has defined stay. */
  private record SystemProperties(Properties values) implements SystemPropertyOperationProvider {
    @Override
    public @Nullable String getSystemProperty(String name) {
      return values.getProperty(name);
    }

    @Override
    public String getSystemProperty(String name, String fallback) {
      return values.getProperty(name, fallback);
    }

    @Override
    public @Nullable String setSystemProperty(String name, String value) {
      return (String) values.putIfAbsent(name, value);
    }
  }

  private DetectedOs(Properties system, ModelInputs inputs) {
    super(
        new SystemProperties(system),
        file -> {
          inputs.content(Path.of(file));
          return Files.newInputStream(Path.of(file));
        });
  }

  static void define(Properties system, String likes, ModelInputs inputs) {
    system.putIfAbsent("failOnUnknownOS", "false");
    new DetectedOs(system, inputs)
        .detect(new Properties(), List.of(likes.strip().split("\\s*,\\s*", -1)));
  }

  @Override
  protected void log(String message) {}

  @Override
  protected void logProperty(String name, String value) {}
}
