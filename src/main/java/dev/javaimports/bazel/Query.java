package dev.javaimports.bazel;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.javaimports.buildtool.ToolRun;
import dev.javaimports.files.BuildFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/**
 * Bazel's answer about some packages: their Java rules, all that those depend on, and the BUILD and
 * {@code .bzl} files that define them.
 *
 * @param complaint Bazel's first error, or empty. An answer may be usable in spite of one
 */
record Query(Graph graph, String complaint) {

  private static final int PARTIAL_ANSWER = 3;

  /** How Bazel's client starts each message about a lock that it waits for. */
  private static final String LOCK_MESSAGE = "Another command";

  /** This outlasts the query of another save, but not a build. */
  private static final long MOST_LOCKED_MILLIS = 3_000;

  /** Only Java rules are asked about, because the others would fetch their repositories. */
  private static final String EXPRESSION =
      """
      let all = set(PACKAGES) in
      let rules = kind(rule, $all) in
      let java = attr(srcs, '\\.java', $rules) + kind('java_|jvm_|android_', $rules) in
      let needed = deps($java - kind('filegroup|genrule', $rules)) in
      $needed + labels(outs, kind(genrule, $needed)) + buildfiles($needed + $all)
      """;

  /** {@code packages} are paths below the workspace, with forward slashes. */
  static Query run(Path workspace, List<String> packages) throws IOException {
    String patterns =
        packages.stream().map(name -> "\"//" + name + ":*\"").collect(Collectors.joining(" "));
    // The output goes to files, because Bazel's server may hold a pipe open after its client ends.
    try (ToolRun run = new ToolRun()) {
      Path question = run.folder().resolve("query");
      Path out = run.folder().resolve("out");
      Path err = run.folder().resolve("err");
      Files.writeString(question, EXPRESSION.replace("PACKAGES", patterns));
      ProcessBuilder bazel =
          new ProcessBuilder(
                  program(),
                  "query",
                  "--keep_going",
                  "--noimplicit_deps",
                  "--notool_deps",
                  // The folders of external repositories are read from absolute locations, which a
                  // .bazelrc may have turned off.
                  "--norelative_locations",
                  "--output=xml",
                  "--color=no",
                  "--query_file=" + question)
              .directory(workspace.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      int status = run.execute(bazel, untilLockedOut(err));
      String complaint = status == 0 ? "" : complaint(textOf(err), status);
      if (status != 0 && status != PARTIAL_ANSWER) {
        throw new IOException(complaint);
      }
      Map<String, Node> nodes = QueryOutput.read(Files.readAllBytes(out), workspace);
      String outputPath = "";
      if (!Files.isDirectory(workspace.resolve(Outputs.USUAL_LINK))
          && nodes.values().stream().anyMatch(Query::mayNeedBuilding)) {
        // Unlike the key bazel-bin, this one needs no toolchain, which may not be fetched yet.
        bazel.command(program(), "info", "--color=no", "output_path");
        if (run.execute(bazel, untilLockedOut(err)) == 0) {
          outputPath = textOf(out).strip().replaceFirst("(?s).*\\n", "");
        }
      }
      return new Query(new Graph(nodes, new Outputs(workspace.toString(), outputPath)), complaint);
    }
  }

  private static boolean mayNeedBuilding(Node node) {
    return node.kind() == TargetKind.GENERATED_FILE
        || node.kind() == TargetKind.UNKNOWN
        || node.label().endsWith(".srcjar");
  }

  private static String textOf(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  /** Many machines have Bazel only through its version manager. */
  private static String program() {
    return !isInstalled("bazel") && isInstalled("bazelisk") ? "bazelisk" : "bazel";
  }

  private static boolean isInstalled(String name) {
    return BuildFiles.program(name) != null || BuildFiles.program(name + ".exe") != null;
  }

  /**
   * Gives up when another command holds Bazel's lock. The start-up option {@code
   * --noblock_for_lock} would do the same, but may restart the server.
   */
  private static ToolRun.Timeout untilLockedOut(Path err) {
    AtomicLong lockedMillis = new AtomicLong();
    return millis -> {
      // Once it has the lock, Bazel reports that it is loading.
      String messages = BuildFiles.textOf(err);
      if (messages.lastIndexOf(LOCK_MESSAGE) <= messages.lastIndexOf("Loading:")) {
        lockedMillis.set(0);
      } else if (lockedMillis.addAndGet(millis) > MOST_LOCKED_MILLIS) {
        throw new IOException("another Bazel command is running; try again when it has finished");
      }
    };
  }

  private static String complaint(String errors, int status) {
    return errors
        .lines()
        .filter(line -> line.matches("(ERROR|FATAL|Error).*") && !line.contains("Traceback"))
        .findFirst()
        .orElse("exit code " + status);
  }
}
