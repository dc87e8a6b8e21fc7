package dev.javaimports.gradle;

import dev.javaimports.files.BuildFiles;
import dev.javaimports.files.Folders;
import dev.javaimports.files.RelativeName;
import dev.javaimports.support.ShellWords;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The program that starts a build: its wrapper, or else the Gradle on the PATH. */
final class GradleLauncher {
  private static final boolean IS_WINDOWS = File.separatorChar == '\\';

  private static final String WRAPPER = IS_WINDOWS ? "gradlew.bat" : "gradlew";
  private static final String SETTINGS = "gradle/wrapper/gradle-wrapper.properties";

  private GradleLauncher() {}

  /**
   * The nearest folder of the clone that has a wrapper. {@code buildSrc} and included builds use
   * the outer build's.
   */
  static @Nullable Path wrapperHomeOf(Path build) {
    for (Path folder :
        Folders.holdsEverything(build) ? List.of(build) : Folders.upToProject(build)) {
      if (folder.resolve(WRAPPER).toFile().isFile()
          && folder.resolve(SETTINGS).toFile().isFile()
          && GradleBuild.hasScript(folder)) {
        return folder;
      }
    }
    return null;
  }

  /** How the user starts this build, from any folder. */
  static String commandOf(Path build) {
    Path home = wrapperHomeOf(build);
    return (home == null ? "gradle" : ShellWords.quote(home.resolve(WRAPPER).toString()))
        + " -p "
        + ShellWords.quote(build.toString());
  }

  /** The same in fewer words, for one folder. */
  static List<String> commandOf(Path build, Path start) {
    Path home = wrapperHomeOf(build);
    String wrapper = home == null ? "" : RelativeName.of(home.resolve(WRAPPER), start);
    String program =
        home == null
            ? "gradle"
            : (home.equals(start) ? "./" + wrapper : wrapper).replace('/', File.separatorChar);
    return build.equals(start)
        ? List.of(program)
        : List.of(program, "-p", RelativeName.of(build, start));
  }

  /**
   * The command's first words. Throws if Gradle is absent, or would have to be downloaded and may
   * not be.
   */
  static List<String> of(Path build, boolean mayDownload) throws IOException {
    Path home = wrapperHomeOf(build);
    if (home != null) {
      Path wrapper = home.resolve(WRAPPER);
      if (!mayDownload) {
        requireDistribution(home, home.resolve(SETTINGS));
      }
      return IS_WINDOWS || Files.isExecutable(wrapper)
          ? List.of(wrapper.toString())
          : List.of("sh", wrapper.toString());
    }
    File program = BuildFiles.program(IS_WINDOWS ? "gradle.bat" : "gradle");
    if (program == null) {
      throw new IOException("there is no wrapper, and no gradle on the PATH");
    }
    return List.of(program.getPath());
  }

  static Path userHome() {
    String named = System.getenv("GRADLE_USER_HOME");
    return named == null || named.isBlank()
        ? Path.of(System.getProperty("user.home"), ".gradle")
        : Path.of(named);
  }

  /**
   * Looks for the file that marks a finished download. Without that file, a wrapper downloads its
   * distribution even under --offline.
   */
  private static void requireDistribution(Path build, Path settings) throws IOException {
    Properties wrapper = new Properties();
    try (InputStream in = Files.newInputStream(settings)) {
      wrapper.load(in);
      String url = wrapper.getProperty("distributionUrl", "");
      if (url.startsWith("file:") || !url.contains(":")) {
        return;
      }
      String zip = url.replaceFirst("[?#].*", "").replaceFirst(".*/", "");
      Path base = "PROJECT".equals(wrapper.getProperty("zipStoreBase")) ? build : userHome();
      Path marker =
          base.resolve(wrapper.getProperty("zipStorePath", "wrapper/dists"))
              .resolve(zip.replaceFirst("\\.[^.]*$", ""))
              .resolve(folderOf(url))
              .resolve(zip + ".ok");
      if (!Files.isRegularFile(marker)) {
        throw new IOException("its wrapper has not downloaded " + zip + " yet");
      }
    } catch (IllegalArgumentException | NoSuchAlgorithmException e) {
      throw new IOException(settings + " cannot be read: " + e.getMessage(), e);
    }
  }

  private static String folderOf(String url) throws NoSuchAlgorithmException {
    String withoutUser = url.replaceFirst("//[^/@]*@", "//");
    byte[] digest =
        MessageDigest.getInstance("MD5").digest(withoutUser.getBytes(StandardCharsets.UTF_8));
    return new BigInteger(1, digest).toString(Character.MAX_RADIX);
  }
}
