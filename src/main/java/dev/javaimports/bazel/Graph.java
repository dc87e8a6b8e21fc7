package dev.javaimports.bazel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The targets in one answer to a query. */
final class Graph {
  /** The attributes through which a rule's class path is reached. */
  private static final List<String> EDGES =
      List.of("srcs", "deps", "exports", "associates", "actual", "jars", "jar", "target");

  final Map<String, Node> nodes;
  final Outputs outputs;
  private final Map<String, List<BazelTarget>> targetsByFolder = new HashMap<>();

  Graph(Map<String, Node> nodes, Outputs outputs) {
    this.nodes = nodes;
    this.outputs = outputs;
    for (Node node : nodes.values()) {
      if (compiles(node)) {
        targetsByFolder
            .computeIfAbsent(node.path(), folder -> new ArrayList<>())
            .add(new BazelTarget(node, this));
      }
    }
  }

  /** A genrule that has Java files among its sources only copies or converts them. */
  private static boolean compiles(Node node) {
    return node.isRule()
        && node.kind() != TargetKind.GROUP
        && node.kind() != TargetKind.GENRULE
        && !node.get("srcs").isEmpty();
  }

  @Nullable Node get(String label) {
    return nodes.get(label);
  }

  /** The rules of a package that compile something, sorted by label. */
  List<BazelTarget> targetsIn(Path folder) {
    return targetsByFolder.getOrDefault(folder.toString(), List.of());
  }

  /** Whether Bazel could read the package's BUILD file. */
  boolean hasLoaded(String packagePath) {
    for (String name : BazelWorkspace.BUILD_FILES) {
      Node file = nodes.get("//" + packagePath + ":" + name);
      if (file != null) {
        return !file.attributes().containsKey(QueryOutput.BROKEN);
      }
    }
    return false;
  }

  /** False if a dependency is absent, as when its repository could not be fetched. */
  boolean isComplete() {
    return nodes.values().stream()
        .flatMap(node -> EDGES.stream().flatMap(edge -> node.get(edge).stream()))
        .allMatch(nodes::containsKey);
  }

  /** The labels, with each file group and alias replaced by its members. */
  List<String> expand(List<String> labels) {
    List<String> members = new ArrayList<>();
    expand(labels, members, new HashSet<>());
    return members;
  }

  private void expand(List<String> labels, List<String> members, Set<String> seen) {
    for (String label : labels) {
      Node node = nodes.get(label);
      if (!seen.add(label)) {
        continue;
      }
      if (node != null && node.kind() == TargetKind.GROUP) {
        expand(node.get("srcs"), members, seen);
        expand(node.get("actual"), members, seen);
      } else {
        members.add(label);
      }
    }
  }

  /** The files among these labels, or in their groups, that are not generated. */
  List<Path> sourceFiles(List<String> labels) {
    List<Path> files = new ArrayList<>();
    for (String label : expand(labels)) {
      Node file = nodes.get(label);
      if (file != null && file.isSourceFile()) {
        files.add(Path.of(file.path()));
      }
    }
    return files;
  }

  /** The declared outputs of a rule. A file, or a rule that declares none, stands for itself. */
  List<Node> filesOf(Node source) {
    List<Node> files = new ArrayList<>();
    for (String label : source.get("outs")) {
      files.add(nodes.getOrDefault(label, source));
    }
    return files.isEmpty() ? List.of(source) : files;
  }

  /** Adds the BUILD and {@code .bzl} files, and the listings of the packages with sources. */
  void addTo(QueryInputs inputs) {
    for (Node node : nodes.values()) {
      Label label = Label.parse(node.label());
      if (node.isRule() && (!label.isExternal() || compiles(node))) {
        inputs.addPackage(Path.of(node.path()));
      } else if (node.isSourceFile()
          && (BazelWorkspace.BUILD_FILES.contains(label.name()) || label.name().endsWith(".bzl"))) {
        inputs.addFile(Path.of(node.path()));
      }
    }
  }
}
