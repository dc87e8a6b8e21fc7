package dev.javaimports.bazel;

import dev.javaimports.buildtool.AnswerInputs.Cached;
import dev.javaimports.buildtool.StaleAnswers;
import dev.javaimports.cache.Cache;
import dev.javaimports.files.BuildFiles;
import dev.javaimports.files.Fingerprint;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the targets of files in a Bazel workspace.
 *
 * <p>A query takes from a fraction of a second to minutes, so one query serves many packages. Its
 * answer is cached, with the files and folder listings that it came from, for the runs that may not
 * start Bazel.
 */
public final class BazelWorkspace {
  static final List<String> BUILD_FILES = List.of("BUILD.bazel", "BUILD");

  /** An answer is final unless a later fetch, or a change during the query, could alter it. */
  private record Answer(Map<String, Node> nodes, Outputs outputs, boolean isFinal) {}

  private final Path directory;
  private final Cache cache;
  private final Consumer<String> warnings;
  private final @Nullable StaleAnswers stale;
  private final Map<Path, Graph> graphsByPackage = new HashMap<>();
  private final Map<String, Optional<Cached<Graph>>> cachedByKey = new HashMap<>();
  private final Set<Path> failed = new HashSet<>();

  /**
   * If {@code stale} is null, Bazel is asked anew. Otherwise its earlier answers serve at any age.
   */
  public BazelWorkspace(
      Path directory, Cache cache, Consumer<String> warnings, @Nullable StaleAnswers stale) {
    this.directory = directory;
    this.stale = stale;
    this.cache = cache;
    this.warnings = warnings;
  }

  public static boolean isRoot(Path folder) {
    return BuildFiles.holdsAny(folder, BuildFiles.BAZEL_MARKERS);
  }

  static boolean isPackage(Path folder) {
    return BuildFiles.holdsAny(folder, BUILD_FILES);
  }

  public Path directory() {
    return directory;
  }

  /** Asks about the packages of these files in one go. */
  public void load(Collection<Path> files) {
    Set<Path> packages = new TreeSet<>();
    for (Path file : files) {
      Path folder = packageAbove(file);
      if (folder != null) {
        packages.add(folder);
      }
    }
    loadPackages(packages);
  }

  /**
   * The first target by label that has a file among its sources: one of the file's package, or of a
   * package above that takes it from a file group.
   */
  public @Nullable BazelTarget ownerOf(Path file) {
    for (Path folder = packageAbove(file); folder != null; folder = packageAbove(folder)) {
      for (BazelTarget target : targetsIn(folder)) {
        if (target.sources().contains(file)) {
          return target;
        }
      }
      if (failed.contains(folder) || !file.toFile().exists()) {
        break;
      }
    }
    return null;
  }

  /** The target of the file's package that has a source nearest to it. */
  public @Nullable BazelTarget neighbourOf(Path file) {
    Path folder = packageAbove(file);
    Path near = file.getParent();
    for (; folder != null && near != null && near.startsWith(folder); near = near.getParent()) {
      for (BazelTarget target : targetsIn(folder)) {
        for (Path source : target.sources()) {
          if (source.startsWith(near)) {
            return target;
          }
        }
      }
    }
    return null;
  }

  /** Whether Bazel gave no answer about the file's package. The user has been warned of that. */
  public boolean hasFailedOn(Path file) {
    return failed.contains(packageAbove(file));
  }

  private @Nullable Path packageAbove(Path path) {
    Path folder = path.getParent();
    for (; folder != null && folder.startsWith(directory); folder = folder.getParent()) {
      if (graphsByPackage.containsKey(folder) || isPackage(folder)) {
        return folder;
      }
    }
    return null;
  }

  private List<BazelTarget> targetsIn(Path folder) {
    loadPackages(Set.of(folder));
    Graph graph = graphsByPackage.get(folder);
    return graph == null ? List.of() : graph.targetsIn(folder);
  }

  private void loadPackages(Set<Path> packages) {
    List<Path> unknown = new ArrayList<>();
    for (Path folder : packages) {
      if (graphsByPackage.containsKey(folder) || failed.contains(folder)) {
        continue;
      } else if (stale == null) {
        unknown.add(folder);
        continue;
      }
      Cached<Graph> cached = cached(folder).orElse(null);
      if (cached == null) {
        failed.add(folder);
        stale.absent(directory, folder);
      } else {
        graphsByPackage.put(folder, cached.answer());
        if (!cached.isCurrent()) {
          stale.outdated(directory, folder);
        }
      }
    }
    if (!unknown.isEmpty()) {
      query(unknown);
    }
  }

  private void query(List<Path> packages) {
    long start = System.currentTimeMillis();
    try {
      Query answer = Query.run(directory, packages.stream().map(this::nameOf).toList());
      Graph graph = answer.graph();
      List<Path> loaded = new ArrayList<>();
      for (Path folder : packages) {
        if (graph.hasLoaded(nameOf(folder))) {
          graphsByPackage.put(folder, graph);
          loaded.add(folder);
        } else {
          fail(List.of(folder), answer.complaint());
        }
      }
      store(graph, loaded, start);
    } catch (IOException e) {
      fail(packages, String.valueOf(e.getMessage()));
    }
  }

  private void fail(List<Path> packages, String cause) {
    failed.addAll(packages);
    warnings.accept(
        (packages.size() == 1 ? packages.get(0) : directory)
            + (": bazel query failed (" + cause + "), so dependencies are unknown.")
            + " Make it work, or give --class-path and --source-path.");
  }

  private String nameOf(Path folder) {
    return directory.relativize(folder).toString().replace(File.separatorChar, '/');
  }

  /** The answer is stored once, and each package's entry holds its key. */
  private void store(Graph graph, List<Path> packages, long startMillis) {
    if (packages.isEmpty()) {
      return;
    }
    QueryInputs inputs = new QueryInputs(directory);
    inputs.addWorkspaceFiles();
    packages.forEach(inputs::addPackage);
    graph.addTo(inputs);
    boolean isFinal = graph.isComplete() && !inputs.hasChangedSince(startMillis);
    long ofPackages = Fingerprint.of(packages.toString().getBytes(StandardCharsets.UTF_8));
    String key = "bazel answer " + directory + " " + ofPackages;
    inputs.store(cache, key, new Answer(graph.nodes, graph.outputs, isFinal));

    packages.forEach(folder -> cache.write(keyOf(folder), key.getBytes(StandardCharsets.UTF_8)));
  }

  private Optional<Cached<Graph>> cached(Path folder) {
    return cache
        .read(keyOf(folder))
        .map(pointer -> StandardCharsets.UTF_8.decode(pointer).toString())
        .flatMap(key -> cachedByKey.computeIfAbsent(key, this::load));
  }

  private Optional<Cached<Graph>> load(String key) {
    return Optional.ofNullable(new QueryInputs(directory).load(cache, key, Answer.class))
        .map(
            entry ->
                new Cached<>(
                    new Graph(entry.answer().nodes(), entry.answer().outputs()),
                    entry.answer().isFinal() && entry.isCurrent()));
  }

  private String keyOf(Path folder) {
    return "bazel package " + directory + " " + folder;
  }
}
