package dev.javaimports.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.git.Checkout;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the scripts of a project under {@code src/it} do to its copy and ask of its builds. */
public final class Scenario {
  private final Path directory;

  public Scenario(File directory) {
    this.directory = directory.toPath();
  }

  public void write(String file, String text) throws IOException {
    Files.createDirectories(directory.resolve(file).getParent());
    Files.writeString(directory.resolve(file), text);
  }

  public void writeEmptyJar(File jar) throws IOException {
    TestProject.emptyJar(jar.toPath());
  }

  public void git(String... arguments) {
    List<String> command =
        new ArrayList<>(List.of("git", "-c", "user.name=Test", "-c", "user.email=test@localhost"));
    command.addAll(List.of("-c", "commit.gpgSign=false"));
    command.addAll(List.of(arguments));
    run(command);
  }

  /** Runs the command line of the build whose {@code target/it} holds this copy. */
  public void launch(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(directory.resolve("../../../bin/javaimports").normalize().toString());
    command.addAll(List.of(arguments));
    run(command);
  }

  private void run(List<String> command) {
    new Checkout(directory, System.getenv())
        .with("JAVAIMPORTS_CACHE", directory.resolve("../../test-cache").normalize().toString())
        .run(command)
        .expect(0);
  }

  /** The class has these imports and no others. */
  public void assertImports(String className, String... imports) throws IOException {
    assertThat(source(className).lines().filter(line -> line.startsWith("import ")))
        .as(className)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(imports).map(name -> "import " + name + ";").toList());
  }

  /** Compares bytes: each character of the text stands for one. */
  public void assertEndsWith(String className, String text) throws IOException {
    assertThat(source(className)).endsWith(text);
  }

  public void assertContains(String file, String... texts) throws IOException {
    assertThat(Files.readString(directory.resolve(file), ISO_8859_1)).contains(texts);
  }

  public void assertLogged(String text) throws IOException {
    assertThat(log()).contains(text);
  }

  /** A closing line has this count, and a command that starts with the goal and has the options. */
  public void assertFixCommand(String count, String goal, String... options) throws IOException {
    String start = "[ERROR] " + count + ". Run: mvn " + goal;
    assertThat(log().lines())
        .anyMatch(line -> line.startsWith(start) && Stream.of(options).allMatch(line::contains));
  }

  public void assertOneWarning(String about) throws IOException {
    assertThat(warnings()).filteredOn(line -> line.contains(about)).hasSize(1);
  }

  /** On a new JDK, Maven's own jars cause warnings from the JVM; those are not the plugin's. */
  public void assertNoWarning() throws IOException {
    assertThat(warnings()).isEmpty();
    assertThat(log().lines().filter(line -> line.startsWith("WARNING: ")))
        .noneMatch(line -> line.contains("it-repository"));
  }

  private List<String> warnings() throws IOException {
    return log().lines().filter(line -> line.startsWith("[WARN")).toList();
  }

  private String log() throws IOException {
    return Files.readString(directory.resolve("build.log"), ISO_8859_1);
  }

  private String source(String className) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      List<Path> found = files.filter(file -> file.endsWith(className + ".java")).toList();
      assertThat(found).hasSize(1);
      return Files.readString(found.get(0), ISO_8859_1);
    }
  }
}
