package dev.javaimports.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step, so that it is always wholly old or wholly new. */
public final class AtomicFile {
  /** Makes a draft, and says whether it is to take the file's place. */
  public interface Drafter {
    boolean write(Path draft) throws IOException;
  }

  private AtomicFile() {}

  /** The draft is made under a new name that starts with {@code prefix}, and is gone afterwards. */
  public static void replace(Path file, Path prefix, String suffix, Drafter drafter)
      throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = prefix.resolveSibling(prefix.getFileName() + unique + suffix);
    try {
      if (drafter.write(draft)) {
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      draft.toFile().delete();
    }
  }
}
