package dev.javaimports.gradle.task;

import dev.javaimports.report.ConsoleReport;
import dev.javaimports.report.ConsoleReport.Level;
import dev.javaimports.support.PlainText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the plugin is to print, and which of its tasks are to fail. */
final class TaskReply {
  /** Keys and values in turn. A key is one of Gradle's log levels, a task's path, or "stop". */
  final List<String> words = new ArrayList<>();

  private final Set<String> warnings = new HashSet<>();

  void log(Level level, String line) {
    add(
        switch (level) {
          case INFO -> "LIFECYCLE";
          case WARNING -> "WARN";
          case ERROR -> "ERROR";
        },
        level == Level.WARNING ? ConsoleReport.asWarning(line) : line);
  }

  void info(String line) {
    log(Level.INFO, PlainText.line(line));
  }

  /** Source sets share their faults, so each is told once. */
  void warn(String line) {
    if (warnings.add(line)) {
      log(Level.WARNING, PlainText.line(line));
    }
  }

  /** For a line that a program reads, which gets it even under {@code --quiet}. */
  void print(String line) {
    add("QUIET", line);
  }

  void fail(String task, String message) {
    add(task, message);
  }

  void stop(String message) {
    add("stop", message);
  }

  private void add(String key, String value) {
    words.addAll(List.of(key, value));
  }
}
