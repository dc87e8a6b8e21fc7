package dev.javaimports.git;

import dev.javaimports.files.FileStore;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;

/**
 * The index or a commit, to be judged in place of the work tree. Using it writes nothing.
 *
 * @param store every file of the revision, changed or not, under its path in the work tree
 * @param changedFiles the files of any type that the revision adds, changes or renames
 */
public record Revision(Snapshot snapshot, FileStore store, Set<Path> changedFiles)
    implements AutoCloseable {
  static Revision of(
      WorkTree tree, Git git, List<GitOutput.Entry> entries, NavigableSet<String> changed) {
    Snapshot snapshot = new Snapshot(tree, git, entries);
    Set<Path> files = tree.paths(ChangedNames.withAliases(changed, snapshot.linkTargets()));
    return new Revision(snapshot, new RevisionStore(tree, git, snapshot), files);
  }

  /** Ends the git processes that serve the store. */
  @Override
  public void close() {
    snapshot.close();
  }
}
