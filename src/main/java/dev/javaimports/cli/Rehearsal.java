package dev.javaimports.cli;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Does what an editor would, on a small project of its own. The launcher runs it once and has the
 * JVM archive the classes that it loads, which later runs then need not read and verify.
 */
final class Rehearsal {
  /** This many copies of a commented file make a house style. */
  private static final int COPIES = 20;

  private Rehearsal() {}

  /** Takes an empty folder to work in. The environment names an empty cache. */
  static void perform(Path folder) {
    String jar = new File(System.getProperty("java.class.path")).getAbsolutePath();
    String file = "src/main/java/shop/Cart.java";
    try (InputStream project =
        Objects.requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal.txt"))) {
      String[] parts =
          new String(project.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^--- ", -1);
      for (int i = 1; i < parts.length; i++) {
        String[] pathAndText = parts[i].split("\\R", 2);
        Files.createDirectories(folder.resolve(pathAndText[0]).resolveSibling(""));
        Files.writeString(folder.resolve(pathAndText[0]), pathAndText[1].replace("THIS_JAR", jar));
      }
      Path commented = folder.resolve("src/main/java/shop/stock/Shelf.java");
      for (int copy = 0; copy < COPIES; copy++) {
        Files.copy(commented, commented.resolveSibling("Shelf" + copy + ".java"));
      }
      new ParserWarmUp().start();
      byte[] input = Files.readAllBytes(folder.resolve(file));
      run(folder, input, "--fix-only", file);
      run(folder, input, "--fix-only", "src/main/java/shop/CartMapper.java");
      run(folder, input, "--check", "--diff", ".");
      run(folder, input, "--assume-filename", file, "-");
      run(folder, input, "--format=google", file);
      run(folder, input, "--fix-only", "unread/app/src/main/java/app/Home.java");
      byte[] halfTyped = Arrays.copyOf(input, input.length * 3 / 4);
      run(folder, halfTyped, "--allow-syntax-errors", "--assume-filename", file, "-");
      run(folder, input, "--class-path", jar, "--format=javadoc", "--replace", file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void run(Path folder, byte[] input, String... more) {
    List<String> words = new ArrayList<>(List.of("--repository=none"));
    words.addAll(List.of(more));
    Streams streams =
        new Streams(new ByteArrayInputStream(input), OutputStream.nullOutputStream(), System.err);
    Main.run(words, folder.toString(), streams);
  }
}
