package dev.javaimports.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the files of one repository through a single {@code git cat-file} process. */
final class BlobReader implements AutoCloseable {
  /** The files that git stores in another form than the one that a compiler is given. */
  private static final String CONVERTED = ":(exclude,attr:!filter !working-tree-encoding)";

  final Git git;
  private @Nullable Process process;
  private @Nullable Set<String> converted;

  BlobReader(Git git) {
    this.git = git;
  }

  /** A file's content as a checkout would write it, apart from line ends. */
  synchronized byte[] file(String id, String name) throws IOException {
    try {
      if (converted == null) {
        converted = Set.copyOf(GitOutput.names(git.run("ls-files", "-z", "--", CONVERTED)));
      }
      // In batch mode, git would announce the size that the file has before the conversion.
      return converted.contains(name)
          ? git.run("cat-file", "--filters", "--path=" + GitPaths.text(name), id)
              .getBytes(ISO_8859_1)
          : blob(id);
    } catch (GitException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  byte[] blob(String id) throws IOException {
    return find(id)
        .orElseThrow(
            () -> new IOException("the object " + id + " is missing; run git fetch or git fsck"));
  }

  /** Takes an id or {@code commit:name}. Empty if the repository has no such file. */
  synchronized Optional<byte[]> find(String id) throws IOException {
    if (process == null) {
      process =
          git.command("cat-file", "--batch").redirectError(ProcessBuilder.Redirect.DISCARD).start();
    }
    try {
      OutputStream requests = process.getOutputStream();
      requests.write((id + "\n").getBytes(ISO_8859_1));
      requests.flush();
      return GitOutput.blob(process.getInputStream());
    } catch (IOException e) {
      // The next file gets a new process, so that one bad object spoils no other.
      close();
      throw e;
    }
  }

  @Override
  public synchronized void close() {
    if (process != null) {
      process.destroy();
      process.onExit().join();
      process = null;
    }
  }
}
