package dev.javaimports.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * What one call to the file system tells of a file, with links followed.
 *
 * @param stamp as in {@link FileStore#stampOf}
 */
record FileStatus(boolean isRegularFile, boolean isDirectory, long stamp) {
  /** File times are coarse, so a second change this soon after a first may not show in them. */
  private static final long SETTLED_MILLIS = 2_000;

  private static final int TYPE_BITS = 0xf000;
  private static final int REGULAR_FILE = 0x8000;
  private static final int DIRECTORY = 0x4000;

  /** The multiplier is odd, so that a change in any one part changes the stamp. */
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  static FileStatus of(Path path) throws IOException {
    // Any program can set the modification time back. Only Unix also records the time of change.
    if (!path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      BasicFileAttributes basic = Files.readAttributes(path, BasicFileAttributes.class);
      return new FileStatus(basic.isRegularFile(), basic.isDirectory(), FileStore.NO_STAMP);
    }
    long settled = TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis() - SETTLED_MILLIS);
    Map<String, Object> unix =
        Files.readAttributes(path, "unix:mode,size,ino,ctime,lastModifiedTime");
    long type = number(unix, "mode") & TYPE_BITS;
    long changed = number(unix, "ctime");
    long modified = number(unix, "lastModifiedTime");
    long stamp =
        ((number(unix, "ino") * MIXER + number(unix, "size")) * MIXER + modified) * MIXER + changed;
    return new FileStatus(
        type == REGULAR_FILE,
        type == DIRECTORY,
        Math.max(changed, modified) < settled ? stamp : FileStore.NO_STAMP);
  }

  private static long number(Map<String, Object> attributes, String name) {
    Object value = Objects.requireNonNull(attributes.get(name));
    return value instanceof FileTime time
        ? time.to(TimeUnit.NANOSECONDS)
        : ((Number) value).longValue();
  }

  /** Equal for all the paths that lead to one folder. */
  static Object identityOf(Path folder) throws IOException {
    Object key = Files.readAttributes(folder, BasicFileAttributes.class).fileKey();
    return key != null ? key : folder.toRealPath();
  }
}
