package dev.javaimports.maven.plugin;

import dev.javaimports.report.ReportFiles;
import dev.javaimports.support.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The SARIF files that gather the findings of several modules. */
final class ReactorSarif {
  /**
   * The reports by file, then by module. Modules may load the plugin in different class loaders, so
   * they can share only the JDK's types.
   */
  private final Map<Path, Map<Path, Map<String, Object>>> parts;

  @SuppressWarnings("unchecked")
  ReactorSarif(GoalContext call) {
    parts = call.shared(Map.class, "SARIF parts", HashMap::new);
  }

  /** Removes the file of an earlier build, so that a build that stops early leaves no stale one. */
  void open(Path file) {
    synchronized (parts) {
      if (parts.containsKey(file)) {
        return;
      }
      if (Files.isDirectory(file)) {
        throw new UsageException(
            "Invalid value '" + file + "' for option sarifFile: it is a folder. Name a file.");
      }
      ReportFiles.remove(file);
      parts.put(file, new TreeMap<>());
    }
  }

  void add(Path file, Path module, Map<String, Object> part) {
    synchronized (parts) {
      parts.computeIfAbsent(file, key -> new TreeMap<>()).put(module, part);
    }
  }

  /** Writes what the modules have found so far. */
  void write() {
    synchronized (parts) {
      parts.forEach((file, modules) -> ReportFiles.writeSarif(modules.values(), file));
    }
  }
}
