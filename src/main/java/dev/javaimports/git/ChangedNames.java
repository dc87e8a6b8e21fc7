package dev.javaimports.git;

import dev.javaimports.git.GitOutput.Difference;
import dev.javaimports.git.GitOutput.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Lists the files that are new or different, also inside submodules. A renamed file counts as new,
 * and a deleted one is left out.
 */
final class ChangedNames {
  private ChangedNames() {}

  /** The changes between a tree and the files on disk, untracked ones included. */
  static NavigableSet<String> inWorkTree(Git git, String base) {
    // Unlike diff-index, diff leaves out files that were only touched.
    NavigableSet<String> names = namesOf(git, differences(git, "diff", base), true);
    for (String name : GitOutput.names(git.run("ls-files", "-z", "-o", "--exclude-standard"))) {
      if (name.endsWith("/")) {
        String folder = GitPaths.parent(name);
        git.nested(folder).ifPresent(in -> addBelow(folder, inWorkTree(in, in.emptyTree()), names));
      } else {
        names.add(name);
      }
    }
    return names;
  }

  /** The changes between a tree and the index. */
  static NavigableSet<String> inIndex(Git git, String base) {
    return namesOf(
        git, differences(git, "diff-index", "--cached", "--ita-invisible-in-index", base), false);
  }

  static NavigableSet<String> between(Git git, String base, String commit) {
    return namesOf(git, differences(git, "diff-tree", "-r", base, commit), false);
  }

  /** Like {@link #inIndex}, but with files from {@code git add -N}, which a commit leaves out. */
  static NavigableSet<String> inIndexOrIntended(Git git, String base) {
    return namesOf(git, differences(git, "diff-index", "--cached", base), false);
  }

  /** Adds the other names under which a compiler reaches the same files. */
  static NavigableSet<String> withAliases(NavigableSet<String> names, Map<String, String> links) {
    NavigableSet<String> all = new TreeSet<>(names);
    links.forEach(
        (link, target) -> {
          if (names.contains(target)) {
            all.add(link);
          }
          // A link to a folder above itself is a loop, which nothing follows.
          if (!link.startsWith(GitPaths.prefix(target))) {
            for (String name : names.subSet(target + "/", target + (char) ('/' + 1))) {
              all.add(link + name.substring(target.length()));
            }
          }
        });
    return all;
  }

  /** A submodule is compared with its files on disk, or else with the commit that is recorded. */
  private static NavigableSet<String> namesOf(Git git, List<Difference> changes, boolean onDisk) {
    NavigableSet<String> names = new TreeSet<>();
    for (Difference change : changes) {
      Git in = change.kind() == Kind.SUBMODULE ? git.nested(change.name()).orElse(null) : null;
      if (in != null && (onDisk || in.commitId(change.newId()).isPresent())) {
        // If a submodule is new or lacks its old commit, all of it counts as changed.
        String base = in.commitOrEmptyTree(change.oldId());
        addBelow(
            change.name(),
            onDisk ? inWorkTree(in, base) : between(in, base, change.newId()),
            names);
      } else if (change.kind() == Kind.FILE || change.kind() == Kind.LINK) {
        names.add(change.name());
      }
    }
    return names;
  }

  private static void addBelow(String folder, NavigableSet<String> inner, NavigableSet<String> to) {
    inner.forEach(name -> to.add(folder + "/" + name));
  }

  private static List<Difference> differences(Git git, String command, String... arguments) {
    // The options also undo whatever the user's configuration says about diffs.
    List<String> all = new ArrayList<>(List.of("-c", "diff.autoRefreshIndex=true", command));
    all.addAll(
        List.of(
            "--raw",
            "-z",
            "--no-abbrev",
            "--no-renames",
            "--no-color",
            "--ignore-submodules=none"));
    all.addAll(List.of(arguments));
    all.add("--");
    return GitOutput.differences(git.run(all.toArray(String[]::new)));
  }
}
