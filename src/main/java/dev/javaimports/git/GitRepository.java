package dev.javaimports.git;

import dev.javaimports.files.FileStore;
import dev.javaimports.files.RelativeName;
import dev.javaimports.git.GitOutput.Entry;
import dev.javaimports.support.ShellWords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;

/**
 * The git work tree around a folder. Paths in answers are absolute, normalized and spelt as they
 * are reached from that folder. A question that git cannot answer throws {@link GitException}, so
 * that no check passes merely because it saw no files.
 */
public final class GitRepository {
  private static final String DEEPEN =
      "Run git fetch --unshallow (fetch-depth: 0 in GitHub Actions, GIT_DEPTH: 0 in GitLab)";

  private final Path folder;
  final WorkTree tree;
  final Git git;
  private final Map<String, String> environment;

  private GitRepository(Path folder, Git git, Map<String, String> environment) {
    this.folder = folder;
    this.tree = WorkTree.reachedFrom(folder, git.top());
    this.git = git;
    this.environment = environment;
  }

  /** The innermost repository around a path, which may be a file and need not exist. */
  public static Optional<GitRepository> find(Path folder) {
    return find(folder, System.getenv());
  }

  static Optional<GitRepository> find(Path folder, Map<String, String> environment) {
    Path absolute = folder.toAbsolutePath().normalize();
    return Discovery.find(FileStore.withoutLinks(absolute), environment)
        .map(git -> new GitRepository(absolute, git, environment));
  }

  public static GitRepository require(Path folder) {
    String problem = folder.toAbsolutePath().normalize() + " is not in a git repository.";
    String remedy = " Run this in a clone, or leave out the option that needs git.";
    return find(folder).orElseThrow(() -> new GitException(problem + remedy));
  }

  /** The top of the work tree. */
  public Path root() {
    return tree.root();
  }

  /**
   * The files on disk that differ from the merge base of a ref and HEAD, or are untracked. A build
   * gives all its modules the same ref, so a submodule that lacks it asks its superproject.
   */
  public Set<Path> changedSince(String ref) {
    refuseIgnoredFolder();
    return changesInNearestThatKnows(ref)
        .orElseGet(() -> ownChangesSince(mergeBase(ref, Optional.empty())));
  }

  private Optional<Set<Path>> changesInNearestThatKnows(String ref) {
    Optional<String> base = mergeBaseIfKnown(ref);
    if (base.isPresent()) {
      return base.map(this::ownChangesSince);
    }
    String outer = git.line("rev-parse", "--show-superproject-working-tree");
    if (outer.isEmpty()) {
      return Optional.empty();
    }
    Git outerGit = Git.at(GitPaths.resolve(git.top(), outer), environment);
    return new GitRepository(folder, outerGit, environment).changesInNearestThatKnows(ref);
  }

  private Set<Path> ownChangesSince(String base) {
    Map<String, String> links = new HashMap<>();
    NavigableSet<String> changed = ChangedNames.inWorkTree(git, base);
    for (Entry link : GitOutput.linksInIndex(listIndex(git))) {
      Path target = FileStore.withoutLinks(GitPaths.resolve(tree.top(), link.name()));
      tree.name(target).ifPresent(name -> links.put(link.name(), name));
    }
    return tree.paths(ChangedNames.withAliases(changed, links));
  }

  /** What {@code git commit} would record. */
  public Revision staged() {
    refuseIgnoredFolder();
    Git staging = Discovery.withHookIndex(git, environment);
    List<Entry> entries = new ArrayList<>(GitOutput.index(listIndex(staging)));
    for (Entry entry : entries) {
      if (entry.unmerged()) {
        throw new GitException(
            GitPaths.text(entry.name())
                + " has a merge conflict, so there is no staged version to check."
                + " Resolve the conflict and git add the file.");
      }
    }
    String head = git.commitOrEmptyTree("HEAD");
    NavigableSet<String> changed = ChangedNames.inIndex(staging, head);
    Set<String> onlyIntended = ChangedNames.inIndexOrIntended(staging, head);
    onlyIntended.removeAll(changed);
    entries.removeIf(entry -> onlyIntended.contains(entry.name()));
    // In a merge, files that come unchanged from the other branch do not count as changed.
    git.commitId("MERGE_HEAD")
        .ifPresent(other -> changed.retainAll(ChangedNames.inIndex(staging, other)));
    return Revision.of(tree, staging, entries, changed);
  }

  /** A commit, and what it changes against its first parent. */
  public Revision commit(String rev) {
    refuseIgnoredFolder();
    String commit = requireCommit(rev);
    NavigableSet<String> changed = ChangedNames.between(git, parent(commit, rev), commit);
    return Revision.of(tree, git, Snapshot.entriesOf(git, commit), changed);
  }

  /** The id of a commit's first parent, if this repository has both. */
  public Optional<String> parentOf(String rev) {
    return git.commitId(rev).flatMap(id -> git.commitId(id + "^"));
  }

  private static String listIndex(Git git) {
    return git.run("ls-files", "--stage", "-z");
  }

  Optional<String> mergeBaseIfKnown(String ref) {
    return git.commitId(ref).map(id -> mergeBase(ref, Optional.of(id)));
  }

  private String mergeBase(String ref, Optional<String> commit) {
    // HEAD names a commit or nothing, so one process can tell, where commitId would start two.
    if (git.ask("rev-parse", "--verify", "--quiet", "HEAD").isEmpty()) {
      // Before the first commit everything is new, and the current branch exists only by name.
      if (!ref.equals("HEAD") && !git.line("symbolic-ref", "--short", "HEAD").equals(ref)) {
        requireCommit(ref);
      }
      return git.emptyTree();
    }
    String base =
        git.ask("merge-base", commit.orElseGet(() -> requireCommit(ref)), "HEAD").orElse(null);
    if (base == null) {
      throw new GitException(
          isShallow()
              ? "This shallow clone lacks the merge base of " + ref + " and HEAD. " + DEEPEN + "."
              : ref + " and HEAD have no merge base. Name a ref that this branch started from.");
    }
    return base;
  }

  /**
   * Reads the first parent from the commit's own text, because at the edge of a shallow clone git's
   * other commands act as if there were none.
   */
  private String parent(String commit, String rev) {
    String[] header = git.run("cat-file", "commit", commit).split("\n", 3);
    if (header.length < 2 || !header[1].startsWith("parent ")) {
      return git.emptyTree();
    }
    String problem = "This shallow clone lacks the parent of " + rev + ". " + DEEPEN + ".";
    return git.commitId(header[1].substring("parent ".length()))
        .orElseThrow(() -> new GitException(problem));
  }

  private String requireCommit(String ref) {
    Optional<String> commit = git.commitId(ref);
    if (commit.isPresent()) {
      return commit.get();
    }
    String problem = "Git does not know the commit or ref '" + ref + "' in " + root() + ". ";
    String remedy = "Check its spelling, or run: " + fetchCommand(ref);
    throw new GitException(
        problem + (isShallow() ? "This is a shallow clone. " + DEEPEN + ". " : "") + remedy);
  }

  /** A single-branch clone, as CI makes them, fetches another branch only by its full refspec. */
  private String fetchCommand(String ref) {
    for (String remote : git.run("remote").lines().toList()) {
      if (ref.startsWith(remote + "/")) {
        String branch = ref.substring(remote.length() + 1).split("[~^]", -1)[0];
        String refspec = branch + ":refs/remotes/" + remote + "/" + branch;
        return "git fetch " + ShellWords.quote(remote) + " " + ShellWords.quote(refspec);
      }
    }
    return "git fetch";
  }

  private boolean isShallow() {
    return git.line("rev-parse", "--is-shallow-repository").equals("true");
  }

  /**
   * Git sees no changes in an ignored folder, such as an unpacked archive, so a check would pass.
   */
  private void refuseIgnoredFolder() {
    if (isInIgnoredFolder()) {
      throw new GitException(
          (folder + " is ignored by the git repository in " + root())
              + ", so git knows no changes in it. Track the folder, or leave out the option that"
              + " needs git.");
    }
  }

  boolean isInIgnoredFolder() {
    String name = RelativeName.exactBytes(FileStore.withoutLinks(folder), tree.top());
    return !name.isEmpty()
        && Files.isDirectory(folder)
        && git.withoutSideEffects()
            .ask("check-ignore", "--quiet", "--", "./" + GitPaths.text(name))
            .isPresent();
  }
}
