package dev.javaimports.gradle;

import dev.javaimports.buildtool.AnswerInputs;
import dev.javaimports.cache.ByteWriter;
import dev.javaimports.files.BuildFiles;
import dev.javaimports.files.Fingerprint;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The files on which Gradle's answer depends. The whole build is searched only when Gradle is
 * asked; later runs list just the folders that were found.
 */
final class GradleInputs extends AnswerInputs {
  private static final Pattern BUILD_FILE =
      Pattern.compile("[^.].*\\.(gradle|kts|properties|toml|lockfile|jar)");

  /** Adds all that can be found without asking Gradle. */
  void addBuild(Path build) {
    List.of(build, build.resolve("gradle"), GradleLauncher.userHome()).forEach(this::addFolder);
    Path wrapperHome = GradleLauncher.wrapperHomeOf(build);
    if (wrapperHome != null) {
      addFolder(wrapperHome.resolve("gradle/wrapper"));
    }
    addBuildLogic(build.resolve("buildSrc"));
    addBuildLogic(GradleLauncher.userHome().resolve("init.d"));
    search(build.toFile());
  }

  /** Adds the scripts, properties, catalogs, lock files and jars that lie directly in a folder. */
  void addFolder(Path folder) {
    record(Kind.FOLDER, folder.toString());
  }

  /** Adds every file below a folder. */
  void addBuildLogic(Path folder) {
    record(Kind.TREE, folder.toString());
  }

  private void search(File folder) {
    for (File child : BuildFiles.childrenOf(folder)) {
      if (isBuildFile(child)) {
        addFolder(folder.toPath());
      }
      if (!child.getName().equals("src") && isSearched(child)) {
        search(child);
      }
    }
  }

  @Override
  protected String summarize(File folder, boolean atAnyDepth) {
    ByteWriter out = new ByteWriter();
    for (File child : BuildFiles.childrenOf(folder)) {
      String name = child.getName();
      if (atAnyDepth && isSearched(child)) {
        String summary = summarize(child, true);
        if (!summary.isEmpty()) {
          out.text(summary);
        }
      } else if (atAnyDepth ? child.isFile() && !name.startsWith(".") : isBuildFile(child)) {
        out.text(child.getPath());
        // The answer names jars, but says nothing of their content.
        out.text(name.endsWith(".jar") ? "" : checksum(child.toPath()));
      }
    }
    return out.size() == 0 ? "" : Long.toHexString(Fingerprint.of(out.toBytes()));
  }

  /** A time that changes when the user runs Gradle in the build, which may fetch missing jars. */
  static long lastUse(Path build) {
    return newest(build.resolve(".gradle").toFile(), 3);
  }

  private static long newest(File file, int depth) {
    long newest = file.lastModified();
    for (File child : depth == 0 ? List.<File>of() : BuildFiles.childrenOf(file)) {
      newest = Math.max(newest, newest(child, depth - 1));
    }
    return newest;
  }

  private static boolean isBuildFile(File file) {
    return BUILD_FILE.matcher(file.getName()).matches();
  }

  private static boolean isSearched(File file) {
    String name = file.getName();
    boolean isOutput =
        name.equals("build") && GradleBuild.hasScript(file.toPath().resolveSibling(""));
    return !isOutput && !name.equals("node_modules") && BuildFiles.isPlainFolder(file);
  }
}
