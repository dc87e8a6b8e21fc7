package dev.javaimports.cli.run;

import dev.javaimports.cli.Messages;
import dev.javaimports.cli.arguments.Flag;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.cli.discovery.BuildTarget;
import dev.javaimports.cli.discovery.Project;
import dev.javaimports.cli.run.Repositories.Route;
import dev.javaimports.project.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a repository's settings and links from sending a write outside it. What is refused gets one
 * warning, and the run goes on without it.
 */
final class WriteLimits {
  private static final String CACHE = "cacheDirectory";

  private final Request request;
  private final Messages messages;
  final boolean writesSources;

  /** What the user has named, both as spelled and as real paths. */
  private final Set<Path> named = new HashSet<>();

  private final Repositories repositories = new Repositories(named);
  private boolean hasRefusedCache;

  WriteLimits(Request request, List<Path> operands, Messages messages) {
    this.request = request;
    this.messages = messages;
    writesSources = request.has(Flag.REPLACE);
    // An operand that is itself a link out of its repository vouches for nothing.
    Repositories unnamed = new Repositories(Set.of());
    for (Path operand : writesSources ? operands : List.<Path>of()) {
      Route route = unnamed.follow(operand);
      if (route.exit() == null) {
        named.addAll(List.of(operand, route.real()));
      }
    }
  }

  /** Whether a run may take a file or folder that the user has spelled out, or one inside it. */
  boolean admits(Path path) {
    if (!writesSources) {
      return true;
    }
    Route route = repositories.follow(path);
    if (route.exit() == null || isNamed(route.real())) {
      return true;
    }
    messages.accept(
        leadsOut(route.exit()) + ", so it is not fixed. To fix it, name its real path.");
    return false;
  }

  /** Whether a run may take a file that was found in one of a build's source roots. */
  boolean admits(Path file, Path root) {
    if (!writesSources || isNamed(file) || isNamed(repositories.follow(file).real())) {
      return admits(file);
    }
    messages.accept(
        (root + ": this source root is outside the named folders, so it is not fixed.")
            + " To fix it, name it too.");
    return false;
  }

  /** A search of the named folders passes such roots by without ever seeing them. */
  void warnOfRootsOutside(Project project) {
    for (Path root : writesSources ? project.unlistedRoots(this::isNamed) : List.<Path>of()) {
      if (Files.isDirectory(root)) {
        admits(root, root);
      }
    }
  }

  /** A build's options, without a cache that lies outside its repository. */
  Map<String, String> configurationOf(BuildTarget target) {
    String value = target.configuration().getOrDefault(CACHE, "").strip();
    if (value.isEmpty() || request.has(Flag.CACHE_DIRECTORY)) {
      return target.configuration();
    }
    Map<String, String> configuration = new HashMap<>(target.configuration());
    Path cache = request.arguments().resolve(value);
    Route route = repositories.follow(cache);
    Path project = FileStore.withoutLinks(target.project());
    Path top = Objects.requireNonNullElse(repositories.around(project), project);
    if (route.exit() == null && Repositories.holds(top, route.real())) {
      // The path that was judged is the one to use. As written, it may hold a link before a "..".
      configuration.put(CACHE, cache.toString());
      return configuration;
    }
    configuration.remove(CACHE);
    if (!hasRefusedCache && !cache.equals(request.options().cacheDirectory())) {
      hasRefusedCache = true;
      messages.accept(
          (target.project() + ": the build's cacheDirectory is ignored, because " + route.real())
              + " is outside the repository. To use it, give --cache-directory.");
    }
    return configuration;
  }

  /** Where reports go. Null if none are asked for, or if a link leads that folder astray. */
  @Nullable Path reportFolder() {
    if (!request.has(Flag.REPORTS) && !request.has(Flag.REPORT_DIRECTORY)) {
      return null;
    }
    Path start = request.arguments().directory();
    Path folder =
        Objects.requireNonNullElse(
            request.arguments().path(Flag.REPORT_DIRECTORY), start.resolve("target/javaimports"));
    // The user has not chosen the default, so it keeps to the current folder even without a build.
    Set<Path> limits =
        request.has(Flag.REPORT_DIRECTORY) ? Set.of() : Set.of(FileStore.withoutLinks(start));
    Path exit = new Repositories(limits).follow(folder).exit();
    if (exit == null) {
      return folder;
    }
    messages.accept(
        leadsOut(exit) + ", so no report is written there. Give --report-directory a real path.");
    return null;
  }

  private static String leadsOut(Path link) {
    return link + ": this symbolic link leads outside the repository";
  }

  private boolean isNamed(Path path) {
    for (Path above = path; above != null; above = above.getParent()) {
      if (named.contains(above)) {
        return true;
      }
    }
    return false;
  }
}
