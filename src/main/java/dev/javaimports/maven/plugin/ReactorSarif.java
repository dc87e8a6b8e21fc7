package dev.javaimports.maven.plugin;

import dev.javaimports.report.ReportFiles;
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

  /** Removes the file of an earlier build, unless another module has. */
  void open(Path file) {
    synchronized (parts) {
      if (parts.putIfAbsent(file, new TreeMap<>()) == null) {
        ReportFiles.removeSarif(file);
      }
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
