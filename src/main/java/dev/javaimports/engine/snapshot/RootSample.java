package dev.javaimports.engine.snapshot;

import dev.javaimports.cache.ByteReader;
import dev.javaimports.cache.ByteWriter;
import dev.javaimports.edit.javadoc.SampleFile;
import dev.javaimports.files.FileStore;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.source.facts.Limits;
import dev.javaimports.source.facts.SourceText;
import dev.javaimports.support.Lazy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The files of a root that show its Javadoc style, in an order that their names alone decide. The
 * cache keeps a digest of what each shows, so that an unchanged sample is known without reading it.
 */
public final class RootSample {
  private static final int MOST_FILES = 200;
  private static final int ENOUGH_VOTES = 500;

  /** A sampled file. Its {@code content} is read only if the style has to be learned anew. */
  public record Entry(int votes, long digest, Lazy<SampleFile> content) {}

  private final SourceRoot root;
  private final RootReader reader;
  private final RootTables tables;
  private final Lazy<List<ListedFile>> files;
  private final Lazy<List<Entry>> entries = new Lazy<>(this::take);

  RootSample(SourceRoot root, Lazy<List<ListedFile>> files, RootReader reader, RootTables tables) {
    this.root = root;
    this.reader = reader;
    this.tables = tables;
    this.files = files;
  }

  public List<Entry> entries() {
    return entries.get();
  }

  /** The order has no bias to a folder, and a new file hardly disturbs it. */
  private List<ListedFile> choose(List<ListedFile> files) {
    // The hash is in the upper half and the index in the lower, so that each name is hashed once.
    long[] order = new long[files.size()];
    for (int i = 0; i < order.length; i++) {
      int hash = files.get(i).path.getFileName().toString().hashCode() * 0x9E3779B9;
      order[i] = (long) hash << Integer.SIZE | i;
    }
    Arrays.sort(order);
    List<ListedFile> chosen = new ArrayList<>();
    for (int i = 0; i < order.length && chosen.size() < MOST_FILES; i++) {
      ListedFile file = files.get((int) order[i]);
      if (file.isJava() && root.compiles(file.path)) {
        chosen.add(file);
      }
    }
    return chosen;
  }

  private List<Entry> take() {
    List<Entry> taken = new ArrayList<>();
    List<ListedFile> candidates = choose(files.get());
    int votes = 0;
    for (int i = 0; i < candidates.size() && votes < ENOUGH_VOTES; i++) {
      taken.add(entryOf(candidates.get(i)));
      votes += taken.get(i).votes();
    }
    return taken;
  }

  private Entry entryOf(ListedFile file) {
    Lazy<SampleFile> content = new Lazy<>(() -> read(file));
    FileTable table = tables.ofRoot("sample");
    ByteReader known = table.get(file.path, file.stamp);
    if (known != null) {
      return new Entry(known.number(), known.wide(), content);
    }
    Entry entry = new Entry(content.get().votes(), content.get().digest(), content);
    if (file.stamp != FileStore.NO_STAMP) {
      ByteWriter row = new ByteWriter();
      row.number(entry.votes());
      row.wide(entry.digest());
      table.put(file.path, file.stamp, row);
    }
    return entry;
  }

  private SampleFile read(ListedFile file) {
    try {
      byte[] bytes = reader.bytesOf(file);
      if (bytes.length <= Limits.MOST_BYTES) {
        return SampleFile.read(SourceText.decode(bytes, root.encoding()).text());
      }
    } catch (IOException ignored) {
      // The run that selects this file reports it.
    }
    return SampleFile.read("");
  }
}
