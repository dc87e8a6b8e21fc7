package dev.javaimports.engine.snapshot;

import dev.javaimports.files.FileStore;
import dev.javaimports.index.Sketch;
import dev.javaimports.index.SourceFile;
import dev.javaimports.source.facts.FileFacts;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One file of a snapshot. What is not known of it yet, its {@link RootReader} reads on demand. */
final class ListedFile implements SourceFile.Content {
  /**
   * How deeply the file has been read. The fingerprint comes with a whole sketch, and so do the
   * facts.
   */
  record Known(Sketch sketch, long fingerprint, @Nullable FileFacts facts) {}

  private static final SoftReference<byte[]> NOTHING = new SoftReference<>(null);

  final Path path;
  final long stamp;
  private final RootReader reader;

  /** It only ever deepens, and is null until the start has been read. */
  volatile @Nullable Known known;

  /** The bytes of a selected file, for the later stages. */
  volatile SoftReference<byte[]> held = NOTHING;

  ListedFile(FileStore.Listed listed, RootReader reader) {
    this.path = listed.path();
    this.stamp = listed.stamp();
    this.reader = reader;
  }

  boolean isJava() {
    return path.toString().endsWith(".java");
  }

  /** A snapshot reads every start before it hands out a file. */
  @Override
  public Sketch start() {
    return Objects.requireNonNull(known).sketch();
  }

  @Override
  public Sketch sketch() {
    return sketched().sketch();
  }

  @Override
  public long fingerprint() {
    return sketched().fingerprint();
  }

  private Known sketched() {
    if (!start().isWhole()) {
      reader.readSketch(this);
    }
    return Objects.requireNonNull(known);
  }

  @Override
  public FileFacts facts() {
    if (Objects.requireNonNull(known).facts() == null) {
      reader.readFacts(this);
    }
    return Objects.requireNonNull(Objects.requireNonNull(known).facts());
  }
}
