package dev.javaimports.engine.run;

import dev.javaimports.cache.CacheFolder;
import dev.javaimports.engine.snapshot.FileErrors.ChangedException;
import dev.javaimports.files.AtomicFile;
import dev.javaimports.files.Folders;
import dev.javaimports.files.Unlinked;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a source file, and loses neither its attributes nor somebody else's change.
 *
 * <p>The draft is written outside the source tree where possible, so that even a killed process
 * leaves nothing there. A rename cannot cross file systems, so the last resort is the file's own
 * folder. A later write removes the drafts that a killed process left.
 */
final class SafeWriter {
  private static final String DRAFT_PREFIX = ".javaimports-";

  /** The name tells a draft's age, because a copy starts out with the time of its original. */
  private static final String DRAFT_NAME = "\\.javaimports-(\\d{1,18})-[0-9a-f]{1,16}\\.draft";

  private static final long ABANDONED_MILLIS = TimeUnit.MINUTES.toMillis(1);

  /** If two links lead to one file, it is fixed under the first name that comes. */
  private final Set<Path> written = ConcurrentHashMap.newKeySet();

  private final Set<Path> elsewhere = ConcurrentHashMap.newKeySet();
  private final Set<Path> swept = ConcurrentHashMap.newKeySet();
  private final Path cacheDirectory;

  SafeWriter(Path cacheDirectory) {
    this.cacheDirectory = cacheDirectory;
  }

  /** It is no fault if the file has the new content already: another run may have fixed it. */
  void replace(Path file, byte[] before, byte[] after) throws IOException {
    Path target = file.toRealPath(); // A link stays a link.
    if (!isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    for (Path scratch : scratchFolders(target)) {
      try {
        replaceThrough(scratch, target, before, after);
        return;
      } catch (ChangedException e) {
        throw e;
      } catch (AtomicMoveNotSupportedException e) {
        elsewhere.add(scratch);
      } catch (IOException ignored) {
        // If the fault is not this folder's, the last attempt meets it again.
      }
    }
    replaceThrough(Objects.requireNonNull(target.getParent()), target, before, after);
  }

  /**
   * The folders for a draft: the cache, then the nearest build or git folder, which is likelier to
   * be on the same file system as the target.
   */
  private List<Path> scratchFolders(Path target) {
    List<Path> folders = new ArrayList<>();
    try {
      folders.add(CacheFolder.DRAFTS.createIn(cacheDirectory));
    } catch (IOException ignored) {
      // The other folders serve as well.
    }
    for (Path above : Folders.upToClone(target.resolveSibling(""))) {
      if (Files.exists(above.resolve("pom.xml")) && Unlinked.isFolder(above.resolve("target"))) {
        folders.add(above.resolve("target"));
        break;
      } else if (Unlinked.isFolder(above.resolve(".git"))) {
        folders.add(above.resolve(".git"));
      }
    }
    folders.removeAll(elsewhere);
    return folders;
  }

  private void replaceThrough(Path folder, Path target, byte[] before, byte[] after)
      throws IOException {
    sweep(folder);
    Path prefix = folder.resolve(DRAFT_PREFIX + System.currentTimeMillis() + "-");
    AtomicFile.replace(target, prefix, ".draft", draft -> isReady(draft, target, before, after));
  }

  /** Writes the draft. False if the file needs no replacing, or has been written in place. */
  private boolean isReady(Path draft, Path target, byte[] before, byte[] after) throws IOException {
    // A copy has the owner, permissions and extended attributes of the original, if it may.
    Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
    Files.write(draft, after, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
    byte[] current = Files.readAllBytes(target);
    if (!Arrays.equals(current, before)) {
      if (!Arrays.equals(current, after) && !written.contains(target)) {
        throw new ChangedException();
      }
      return false;
    }
    written.add(target);
    if (!hasSameOwners(draft, target)) {
      overwrite(target, before, after);
      return false;
    }
    return true;
  }

  private static boolean hasSameOwners(Path one, Path other) throws IOException {
    String owners = "unix:uid,gid,mode";
    return !one.getFileSystem().supportedFileAttributeViews().contains("unix")
        || Files.readAttributes(one, owners).equals(Files.readAttributes(other, owners));
  }

  /**
   * Only the superuser can give a file away, so another user's file is written in place. It is cut
   * only afterwards, so that there is always room to put the old content back.
   */
  private static void overwrite(Path target, byte[] before, byte[] after) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(target.toFile(), "rw")) {
      try {
        file.write(after);
      } catch (IOException e) {
        file.seek(0);
        file.write(before);
        file.setLength(before.length);
        throw e;
      }
      file.setLength(after.length);
    }
  }

  /** A rename would replace a read-only file, and the superuser may write any: ask the mode. */
  private static boolean isWritable(Path file) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return Files.isWritable(file)
        && (posix == null
            || PosixFilePermissions.toString(posix.readAttributes().permissions()).contains("w"));
  }

  private void sweep(Path folder) {
    if (!swept.add(folder)) {
      return;
    }
    for (Path file : Unlinked.childrenOf(folder)) {
      String name = file.getFileName().toString();
      if (name.startsWith(DRAFT_PREFIX)
          && isAbandoned(name)
          && Unlinked.regularFile(file) != null) {
        file.toFile().delete();
      }
    }
  }

  private static boolean isAbandoned(String name) {
    Matcher draft = Pattern.compile(DRAFT_NAME).matcher(name);
    return draft.matches()
        && Long.parseLong(draft.group(1)) < System.currentTimeMillis() - ABANDONED_MILLIS;
  }
}
