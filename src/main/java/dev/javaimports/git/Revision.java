package dev.javaimports.git;

import dev.javaimports.files.FileStore;
import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.Set;

/** The index or a commit, to be judged in place of the work tree. Using it writes nothing. */
public final class Revision implements AutoCloseable {
  private final Snapshot snapshot;
  private final FileStore store;
  private final Set<Path> changedFiles;

  Revision(WorkTree tree, Git git, Snapshot snapshot, NavigableSet<String> changed) {
    this.snapshot = snapshot;
    this.store = new RevisionStore(tree, git, snapshot);
    this.changedFiles = tree.paths(ChangedNames.withAliases(changed, snapshot.linkTargets()));
  }

  /** Every file of the revision, changed or not, under its path in the work tree. */
  public FileStore store() {
    return store;
  }

  /** The files of any type that the revision adds, changes or renames. */
  public Set<Path> changedFiles() {
    return changedFiles;
  }

  /** Ends the git processes that serve the store. */
  @Override
  public void close() {
    snapshot.close();
  }
}
