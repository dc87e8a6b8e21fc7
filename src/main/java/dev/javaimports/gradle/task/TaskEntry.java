package dev.javaimports.gradle.task;

import dev.javaimports.buildtool.ToolRun;
import dev.javaimports.cache.Codec;
import dev.javaimports.files.UserText;
import dev.javaimports.git.GitException;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.support.UsageException;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Where the plugin enters the engine. The work stays in Gradle's JVM, which is warm, unless a
 * toolchain is newer: only its own javac parses its syntax.
 */
public final class TaskEntry implements UnaryOperator<List<String>> {
  private record Words(List<String> all) {}

  /** Runs in the newer JDK. Takes a file with the request, and puts the reply in its place. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0]);
    write(file, new TaskEntry().apply(read(file)));
  }

  /** Takes the words of a {@link TaskRequest}, and returns those of a {@link TaskReply}. */
  @Override
  public List<String> apply(List<String> words) {
    TaskReply reply = new TaskReply();
    try {
      TaskRequest request = TaskRequest.of(words);
      TaskRun run = new TaskRun(request, reply);
      int running = Runtime.version().feature();
      Optional<Path> newer =
          run.sets.stream()
              .flatMap(set -> Stream.ofNullable(set.level().jdkHome()))
              .distinct()
              .filter(home -> featureOf(home) > running)
              .max(Comparator.comparingInt(TaskEntry::featureOf));
      if (newer.isPresent()) {
        return runOn(newer.get(), words);
      } else if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
        throw new UsageException(
            "The Java in "
                + System.getProperty("java.home")
                + " lacks the module jdk.compiler. Run Gradle on a full JDK, 17 or later.");
      }
      run.execute();
    } catch (UsageException | GitException | IOException e) {
      reply.stop(String.valueOf(e.getMessage()));
    }
    return reply.words;
  }

  private static int featureOf(Path home) {
    return JavaLevel.featureOf(home).orElse(0);
  }

  private static List<String> runOn(Path jdk, List<String> request) throws IOException {
    try (ToolRun run = new ToolRun()) {
      Path file = run.folder().resolve("words");
      Path log = run.folder().resolve("log");
      write(file, request);
      Path jar =
          Path.of(
              URI.create(
                  TaskEntry.class.getProtectionDomain().getCodeSource().getLocation().toString()));
      // The JVM ends too soon to gain from the optimizing compiler.
      ProcessBuilder java =
          new ProcessBuilder(
              jdk.resolve("bin/java").toString(),
              "-XX:TieredStopAtLevel=1",
              "-cp",
              jar.toString(),
              TaskEntry.class.getName(),
              file.toString());
      if (run.execute(java.redirectErrorStream(true).redirectOutput(log.toFile()), millis -> {})
          != 0) {
        throw new IOException(
            jdk
                + ": this toolchain could not run javaimports. Check that it is a full JDK. It said: "
                + UserText.decode(Files.readAllBytes(log)));
      }
      return read(file);
    }
  }

  private static void write(Path file, List<String> words) throws IOException {
    Files.write(file, Codec.encode(new Words(words)).array());
  }

  private static List<String> read(Path file) throws IOException {
    return Codec.decode(Words.class, ByteBuffer.wrap(Files.readAllBytes(file))).all();
  }
}
