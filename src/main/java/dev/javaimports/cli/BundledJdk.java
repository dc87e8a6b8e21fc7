package dev.javaimports.cli;

import dev.javaimports.cli.discovery.BuildTarget;
import dev.javaimports.files.FileStore;
import dev.javaimports.files.Folders;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Gap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Keeps a build that is only read from having its own code run. Java reads the classes of another
 * JDK by running that JDK's {@code jrt-fs.jar}, and a build can name any folder as its JDK.
 */
final class BundledJdk {
  private static final String REMEDY = "If you trust it, set JAVA_HOME to it.";

  private BundledJdk() {}

  /** The compilation, on the running JDK if its own came with the repository. */
  static Compilation without(Compilation code, BuildTarget target, Consumer<String> warnings) {
    Path home = code.level().jdkHome();
    if (home == null || target.hasBeenRun() || !isBundled(home, target.project())) {
      return code;
    }
    warnings.accept(home + ": this JDK is not read, because it is in the repository. " + REMEDY);
    List<Gap> gaps = new ArrayList<>(code.gaps());
    if (!code.level().isRelease()) {
      gaps.add(new Gap(Gap.Extent.JDK, "the JDK in " + home + ", which is not read", REMEDY));
    }
    return code.with(code.level().compiledBy(null), List.copyOf(gaps));
  }

  private static boolean isBundled(Path home, Path project) {
    Path reader = FileStore.withoutLinks(home.toAbsolutePath().resolve("lib/jrt-fs.jar"));
    Path running = FileStore.withoutLinks(Path.of(System.getProperty("java.home")));
    if (!Files.exists(reader) || reader.equals(running.resolve("lib/jrt-fs.jar"))) {
      return false;
    }
    // A submodule and the repository around it arrive together.

    Path top = FileStore.withoutLinks(project);
    for (Path folder = top; folder != null; folder = folder.getParent()) {
      top = Folders.topAround(folder).equals(Optional.of(folder)) ? folder : top;
    }
    return reader.startsWith(top);
  }
}
