package dev.javaimports.gradle;

import dev.javaimports.buildtool.ToolRun;
import dev.javaimports.files.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * One start of Gradle with the init script. Whether it uses a daemon is left to the build's own
 * setting.
 */
final class GradleRun {

  private static final String SCRIPT = "init.gradle";

  /** Most are given as properties, because an old Gradle rejects a flag that it does not know. */
  private static final List<String> FLAGS =
      List.of(
          "--quiet",
          "-Dorg.gradle.configuration-cache=false",
          "-Dorg.gradle.unsafe.configuration-cache=false",
          "-Dorg.gradle.isolated-projects=false",
          "-Dorg.gradle.unsafe.isolated-projects=false",
          // Gradle refuses to watch files in a run that has a project cache of its own.
          "-Dorg.gradle.vfs.watch=false",
          "-Dorg.gradle.unsafe.watch-fs=false",
          "-Dorg.gradle.configureondemand=false",
          "-Dorg.gradle.parallel=false",
          "-Dorg.gradle.warning.mode=none",
          "-Porg.gradle.java.installations.auto-download=false");

  private GradleRun() {}

  /** What the script wrote about each project. */
  static List<String> describe(Path build, List<String> launcher, boolean isOnline)
      throws IOException {
    try (ToolRun run = new ToolRun();
        InputStream script =
            new SequenceInputStream(resource("describe.gradle"), resource(SCRIPT))) {
      Path scratch = run.folder();
      Files.copy(script, scratch.resolve(SCRIPT));
      Path answers = Files.createDirectory(scratch.resolve("answers"));
      Path log = scratch.resolve("log");
      List<String> command = new ArrayList<>(launcher);
      command.addAll(FLAGS);
      if (!isOnline) {
        command.add("--offline");
      }
      // With a project cache of its own, this run neither waits for a build nor litters its folder.
      command.addAll(
          List.of(
              "--project-cache-dir",
              scratch.resolve("cache").toString(),
              "--init-script",
              scratch.resolve(SCRIPT).toString(),
              "-PjavaimportsAnswers=" + answers,
              "javaimportsDescribe"));
      ProcessBuilder gradle =
          new ProcessBuilder(command).directory(build.toFile()).redirectErrorStream(true);
      int status = run.execute(gradle.redirectOutput(log.toFile()), millis -> {});
      if (status != 0) {
        throw new IOException(
            complaint(new String(Files.readAllBytes(log), StandardCharsets.UTF_8), status));
      }
      return read(answers);
    }
  }

  private static InputStream resource(String name) {
    return Objects.requireNonNull(GradleRun.class.getResourceAsStream(name));
  }

  private static List<String> read(Path answers) throws IOException {
    List<String> projects = new ArrayList<>();
    for (Path file : Folders.list(answers)) {
      projects.add(Files.readString(file));
    }
    if (projects.isEmpty()) {
      throw new IOException("it described no project");
    }
    return projects;
  }

  private static String complaint(String log, int status) {
    String cause =
        log.lines()
            .dropWhile(line -> !line.startsWith("* What went wrong"))
            .skip(1)
            .takeWhile(line -> !line.isBlank())
            .limit(3)
            .map(String::strip)
            .collect(Collectors.joining(" "));
    return cause.isEmpty() ? "exit code " + status : cause;
  }
}
