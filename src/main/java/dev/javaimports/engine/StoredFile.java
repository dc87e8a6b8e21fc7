package dev.javaimports.engine;

import dev.javaimports.index.SourceFile;
import dev.javaimports.project.FileStore;
import dev.javaimports.source.FileFacts;
import dev.javaimports.source.sketch.Sketch;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How much is known of one file so far. Its {@link RootReader} learns the rest when it is asked.
 */
final class StoredFile implements SourceFile.Content {
  final Path path;
  final long stamp;
  private final RootReader reader;

  volatile @Nullable Sketch knownSketch;
  volatile @Nullable FileFacts knownFacts;

  /** It comes with a whole sketch. */
  volatile long knownFingerprint = SourceFile.NO_FINGERPRINT;

  /** Whether what is known comes from one content, and would be the same in another run. */
  volatile boolean isReliable = true;

  /** The content to read instead of the file, which this run has rewritten. */
  volatile @Nullable ByteBuffer original;

  StoredFile(FileStore.Listed listed, RootReader reader) {
    this.path = listed.path();
    this.stamp = listed.stamp();
    this.reader = reader;
  }

  boolean isSketched() {
    Sketch known = knownSketch;
    return known != null && known.isWhole();
  }

  /** Its snapshot reads every start before it hands out a file. */
  @Override
  public Sketch start() {
    return Objects.requireNonNull(knownSketch);
  }

  @Override
  public Sketch sketch() {
    if (!isSketched()) {
      reader.readSketch(this);
    }
    return Objects.requireNonNull(knownSketch);
  }

  @Override
  public FileFacts facts() {
    if (knownFacts == null) {
      reader.readFacts(this);
    }
    return Objects.requireNonNull(knownFacts);
  }

  @Override
  public long fingerprint() {
    sketch();
    return knownFingerprint;
  }
}
