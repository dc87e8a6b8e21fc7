package dev.javaimports.options;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cache folder where no option names one: {@code JAVAIMPORTS_CACHE}, else the platform's.
 */
final class CacheLocation {
  private CacheLocation() {}

  static Path usual() {
    String named = variable("JAVAIMPORTS_CACHE");
    return (named != null ? Path.of(named) : userCache().resolve("javaimports")).toAbsolutePath();
  }

  private static Path userCache() {
    String system = System.getProperty("os.name", "");
    boolean windows = system.startsWith("Windows");
    String named = variable(windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    if (named != null) {
      return Path.of(named);
    }
    String userHome = System.getProperty("user.home", ".");
    if (windows) {
      return Path.of(userHome, "AppData/Local");
    }
    String home = Objects.requireNonNullElse(variable("HOME"), userHome);
    return Path.of(home, system.startsWith("Mac") ? "Library/Caches" : ".cache");
  }

  private static @Nullable String variable(String name) {
    String value = System.getenv(name);
    return value == null || value.isBlank() ? null : value;
  }
}
