package dev.javaimports.cli;

import dev.javaimports.cli.Repositories.Route;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.cli.discovery.Project;
import dev.javaimports.files.FileStore;
import dev.javaimports.options.Option;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a repository's source roots and links from sending a write outside it. What is refused gets
 * one warning, and the run goes on without it.
 */
final class WriteLimits {

  private final Request request;
  private final Messages messages;
  final boolean writesSources;

  /** What the user has named, both as spelled and as real paths. */
  private final Set<Path> named = new HashSet<>();

  private final Repositories repositories = new Repositories(named);

  WriteLimits(Request request, List<Path> operands, Messages messages) {
    this.request = request;
    this.messages = messages;
    writesSources = request.has(Option.REPLACE);
    // With src -> /etc in a clone, whoever types src has not named /etc.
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

  /** Where reports go. Null if none are asked for, or if a link leads out of the repository. */
  @Nullable Path reportFolder() {
    if (!request.has(Option.REPORTS) && !request.has(Option.REPORT_DIRECTORY)) {
      return null;
    }
    Path start = request.arguments().directory();
    Path folder =
        request.options().find(Option.REPORT_DIRECTORY).orElse(start.resolve("target/javaimports"));
    // The user has not chosen the default, so it keeps to the current folder even without a build.
    Set<Path> limits =
        request.has(Option.REPORT_DIRECTORY) ? Set.of() : Set.of(FileStore.withoutLinks(start));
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
