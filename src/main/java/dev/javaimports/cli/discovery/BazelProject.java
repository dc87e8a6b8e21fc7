package dev.javaimports.cli.discovery;

import dev.javaimports.bazel.BazelTarget;
import dev.javaimports.bazel.BazelWorkspace;
import dev.javaimports.buildtool.StaleAnswers;
import dev.javaimports.project.Compilation;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A Bazel workspace. It owns the files that a target compiles. */
final class BazelProject implements Project {
  private final BazelWorkspace workspace;
  private final Project fallback;
  private final StaleAnswers stale;

  BazelProject(BazelWorkspace workspace, Project fallback, StaleAnswers stale) {
    this.stale = stale;
    this.workspace = workspace;
    this.fallback = fallback;
  }

  @Override
  public boolean accountsFor(Path folder) {
    return folder.equals(workspace.directory());
  }

  @Override
  public void prepare(Collection<Path> files) {
    workspace.load(files);
  }

  @Override
  public @Nullable BuildTarget ownerOf(Path file) {
    BazelTarget owner = workspace.ownerOf(file);
    // A file that is only in git or in an editor, or is newer than the answer, is in no glob yet.
    if (owner == null && (!file.toFile().exists() || stale.isOutdated(file))) {
      owner = workspace.neighbourOf(file);
    }
    if (owner != null) {
      return new Rule(owner, workspace.directory());
    }
    // Files of a package that Bazel cannot read are still checked, or a check would pass wrongly.
    return workspace.hasFailedOn(file) || stale.isOutdated(file) ? fallback.ownerOf(file) : null;
  }

  @Override
  public BuildTarget hostOf(Path file) {
    BazelTarget neighbour = workspace.neighbourOf(file);
    return neighbour != null ? new Rule(neighbour, workspace.directory()) : fallback.hostOf(file);
  }

  private record Rule(BazelTarget target, Path directory) implements BuildTarget {

    @Override
    public String name() {
      return "Bazel target " + target.label();
    }

    @Override
    public List<Compilation> compilations(
        Set<Path> files, @Nullable Charset encoding, Consumer<String> warnings) {
      return List.of(target.compilation(files, encoding, warnings));
    }
  }
}
