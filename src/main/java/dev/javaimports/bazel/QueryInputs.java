package dev.javaimports.bazel;

import dev.javaimports.buildtool.AnswerInputs;
import dev.javaimports.cache.ByteWriter;
import dev.javaimports.files.BuildFiles;
import dev.javaimports.files.Fingerprint;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files and folder listings that an answer of Bazel's came from. A change to an rc file other
 * than the workspace's {@code .bazelrc} goes unnoticed.
 */
final class QueryInputs extends AnswerInputs {
  private static final List<String> SETTINGS =
      List.of("MODULE.bazel.lock", ".bazelrc", ".bazelversion", ".bazelignore");

  private final Set<Path> files = new HashSet<>();
  private final Path workspace;
  private long newestMillis;

  QueryInputs(Path workspace) {
    this.workspace = workspace;
  }

  /** Adds the files that define the workspace and those that they name. No query reports these. */
  void addWorkspaceFiles() {
    SETTINGS.forEach(name -> addFile(workspace.resolve(name)));
    BuildFiles.BAZEL_MARKERS.forEach(name -> addWithReferences(workspace.resolve(name)));
    addWithReferences(workspace.resolve("WORKSPACE.bzlmod"));
  }

  private void addWithReferences(Path file) {
    addFile(file);
    Matcher label =
        Pattern.compile("[\"']@{0,2}(//[\\w/.+-]*)?:([\\w/.+-]+\\.(bzl|bazel|json))[\"']")
            .matcher(BuildFiles.textOf(file));
    while (label.find()) {
      Path named =
          label.group(1) == null
              ? file.resolveSibling(label.group(2))
              : workspace.resolve(label.group(1).substring(2)).resolve(label.group(2));
      if (!files.contains(named.normalize())) {
        addWithReferences(named.normalize());
      }
    }
  }

  void addFile(Path file) {
    files.add(file);
    content(file);
    noteTime(file.toFile());
  }

  /** Adds the names of the files that a package's globs could match. */
  void addPackage(Path folder) {
    record(Kind.TREE, folder.toString());
  }

  /** The inputs are known only after the query, so one may have changed since Bazel read it. */
  boolean hasChangedSince(long millis) {
    return newestMillis >= millis;
  }

  @Override
  protected String summarize(File folder, boolean atAnyDepth) {
    ByteWriter names = new ByteWriter();
    list(folder, names, false);
    return Long.toHexString(Fingerprint.of(names.toBytes()));
  }

  /** Lists only BUILD files and code, so that an editor's swap file does not outdate an answer. */
  private void list(File folder, ByteWriter out, boolean isSubpackage) {
    List<File> children = BuildFiles.childrenOf(folder);
    noteTime(folder);
    for (File child : children) {
      String name = child.getName();
      if (BazelWorkspace.BUILD_FILES.contains(name) || (!isSubpackage && isCode(name))) {
        out.text(child.getPath());
      }
      if (!isSubpackage && !isCode(name) && BuildFiles.isPlainFolder(child)) {
        list(child, out, BazelWorkspace.isPackage(child.toPath()));
      }
    }
  }

  private static boolean isCode(String name) {
    return !name.startsWith(".") && (name.endsWith("jar") || BazelTarget.isSource(name));
  }

  private void noteTime(File file) {
    if (file.toPath().startsWith(workspace)) {
      newestMillis = Math.max(newestMillis, file.lastModified());
    }
  }
}
