package dev.javaimports.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What version control knows and the disk does not show. Any thread may ask. */
public interface History {
  /** A file as it was before the work in hand. Empty if it is new. It need not exist any more. */
  Optional<byte[]> committed(Path file);

  /**
   * What the repository around a folder has and the disk lacks: the files outside a sparse
   * checkout, and the folders of empty submodules.
   */
  List<Path> absentAround(Path folder);
}
