package dev.javaimports.engine.snapshot;

import dev.javaimports.cache.ByteReader;
import dev.javaimports.cache.ByteWriter;
import dev.javaimports.engine.snapshot.ListedFile.Known;
import dev.javaimports.files.FileStore;
import dev.javaimports.files.Fingerprint;
import dev.javaimports.index.Sketch;
import dev.javaimports.index.SketchReader;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.StartReader;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.source.facts.FileFacts;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Limits;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.Problem;
import dev.javaimports.source.facts.SourceText;
import dev.javaimports.source.parser.FactsReader;
import dev.javaimports.source.parser.ForeignSources;
import dev.javaimports.source.parser.Parser;
import dev.javaimports.support.Workers;
import java.io.File;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files of one root to each depth: their start, their sketch or their facts. The cache
 * has sketches by stamp, so that a file need not be opened, and facts by content.
 */
final class RootReader {
  /** A licence, the imports and a class comment mostly fit in this. */
  private static final int START_BYTES = 8192;

  /** The trees of a batch are in memory together. */
  private static final int MOST_BYTES_PER_PARSE = 1 << 20;

  private record Unparsed(ListedFile file, long fingerprint, SourceText source) {}

  /** False once a file has changed between two reads, or a parse has failed by accident. */
  volatile boolean isRepeatable = true;

  private final SourceRoot root;
  private final FileStore store;
  private final RootTables tables;
  private final FileTable sketches;
  private final Workers workers;

  RootReader(SourceRoot root, FileStore store, RootTables tables, Workers workers) {
    this.root = root;
    this.store = store;
    this.tables = tables;
    this.sketches = tables.ofRoot("sketches");
    this.workers = workers;
  }

  void readStarts(List<ListedFile> files) {
    byte[] buffer = new byte[START_BYTES];
    for (ListedFile file : files) {
      if (!loadCachedSketch(file)) {
        readStart(file, buffer);
      }
    }
  }

  /** Returns whether anything is known of the file now. */
  private boolean loadCachedSketch(ListedFile file) {
    ByteReader in = file.stamp == FileStore.NO_STAMP ? null : sketches.get(file.path, file.stamp);
    synchronized (file) {
      if (in != null && file.known == null) {
        file.known = new Known(new Sketch(in.block()), in.wide(), null);
      }
      return file.known != null;
    }
  }

  private void readStart(ListedFile file, byte[] buffer) {
    try {
      Sketch start = file.isJava() ? startOf(file.path, buffer) : null;
      if (start != null) {
        keep(file, new Known(start, SourceFile.NO_FINGERPRINT, null));
        return;
      }
    } catch (IOException ignored) {
      // Reading its facts makes this the file's problem.
    }
    readSketch(file);
  }

  private @Nullable Sketch startOf(Path file, byte[] buffer) throws IOException {
    int length = store.readStart(file, buffer);
    Sketch start = StartReader.read(buffer, length);
    if (start != null || length < buffer.length) {
      return start;
    }
    // The imports may go on beyond the buffer.
    byte[] all = store.read(file);
    return StartReader.read(all, all.length);
  }

  void readSketch(ListedFile file) {
    try {
      byte[] bytes = file.isJava() ? bytesOf(file) : null;
      Sketch sketch =
          bytes == null || bytes.length > Limits.MOST_BYTES
              ? null
              : SketchReader.read(SourceText.decode(bytes, root.encoding()).text());
      if (bytes != null && sketch != null) {
        keep(file, new Known(sketch, Fingerprint.of(bytes), null));
        return;
      }
    } catch (IOException ignored) {
      // Reading its facts makes this the file's problem.
    }
    readFacts(file);
  }

  void readFacts(ListedFile file) {
    Known known = file.known;
    FileFacts facts =
        known != null && known.sketch().isWhole() ? cachedFacts(file, known.fingerprint()) : null;
    if (known != null && facts != null) {
      keep(file, new Known(known.sketch(), known.fingerprint(), facts));
    } else {
      // The parser needs the large stack of a worker, whoever asks.
      workers.runAll(List.of(() -> parse(List.of(file), false)));
    }
  }

  private @Nullable FileFacts cachedFacts(ListedFile file, long fingerprint) {
    ByteReader in = tables.ofFolder(file.path, "facts").get(file.path, fingerprint);
    return in == null ? null : new FileFacts(in.block());
  }

  /** Parses files together. The bytes of {@code selected} ones are held for the later stages. */
  void parse(List<ListedFile> files, boolean selected) {
    List<Unparsed> unparsed = new ArrayList<>();
    int size = 0;
    for (ListedFile file : files) {
      loadCachedSketch(file);
      Unparsed unknown = open(file, selected);
      if (unknown != null) {
        unparsed.add(unknown);
        size += unknown.source().text().length();
      }
      if (size > MOST_BYTES_PER_PARSE) {
        parse(unparsed);
        size = 0;
      }
    }
    parse(unparsed);
  }

  /** Null if the file needs no parser, and has its facts now. */
  private @Nullable Unparsed open(ListedFile file, boolean holdsBytes) {
    byte[] bytes;
    try {
      bytes = bytesOf(file);
    } catch (IOException e) {
      keepUnreadable(file, new Problem(Problem.Kind.FILE, 0, FileErrors.cannotRead(e)), "");
      return null;
    } catch (RuntimeException e) {
      keepUnreadable(file, Parser.problemOf(e), "");
      return null;
    }
    if (bytes.length > Limits.MOST_BYTES) {
      String start = SourceText.decode(Arrays.copyOf(bytes, START_BYTES), root.encoding()).text();
      keepUnreadable(file, new Problem(Problem.Kind.FILE, 0, Limits.TOO_LARGE), start);
      return null;
    } else if (holdsBytes) {
      // If memory runs short, the file is read again.
      file.held = new SoftReference<>(bytes);
    }
    Unparsed unparsed =
        new Unparsed(file, Fingerprint.of(bytes), SourceText.decode(bytes, root.encoding()));
    FileFacts facts = cachedFacts(file, unparsed.fingerprint());
    if (facts == null && file.isJava()) {
      return unparsed;
    }
    String name = file.path.getFileName().toString();
    keep(unparsed, facts != null ? facts : ForeignSources.read(name, unparsed.source().text()));
    return null;
  }

  private void parse(List<Unparsed> unparsed) {
    List<SourceText> sources = new ArrayList<>();
    for (Unparsed each : unparsed) {
      sources.add(each.source());
    }
    List<FileFacts> parsed = sources.isEmpty() ? List.of() : FactsReader.read(sources);
    for (int i = 0; i < parsed.size(); i++) {
      Unparsed each = unparsed.get(i);
      FileFacts facts = parsed.get(i);
      if (!isAccident(facts)) {
        ByteWriter row = new ByteWriter();
        row.block(facts.encoded());
        tables.ofFolder(each.file().path, "facts").put(each.file().path, each.fingerprint(), row);
      }
      // The row's copy is the one to keep, or the facts of every file would be in memory twice.
      keep(each, Objects.requireNonNullElse(cachedFacts(each.file(), each.fingerprint()), facts));
    }
    unparsed.clear();
  }

  /** An internal error may be this run's alone, such as a lack of memory. */
  private static boolean isAccident(@Nullable FileFacts facts) {
    Problem problem = facts == null ? null : facts.problem();
    return problem != null && problem.kind() == Problem.Kind.INTERNAL;
  }

  private void keep(Unparsed read, FileFacts parsed) {
    ListedFile file = read.file();
    String text = read.source().text();
    Problem problem = parsed.problem();
    FileFacts named =
        problem != null && parsed.typePaths().isEmpty() ? byPath(file, problem, text) : parsed;
    Known known = file.known;
    Sketch sketch =
        known != null && known.fingerprint() == read.fingerprint()
            ? known.sketch()
            : file.isJava() ? SketchReader.read(text) : null;
    keep(
        file,
        new Known(sketch != null ? sketch : SketchReader.of(named), read.fingerprint(), parsed));
  }

  private void keepUnreadable(ListedFile file, Problem problem, String start) {
    FileFacts facts = byPath(file, problem, start);
    keep(file, new Known(SketchReader.of(facts), SourceFile.NO_FINGERPRINT, facts));
  }

  /** Two threads may have read the same file. At each depth, the first result is kept. */
  private void keep(ListedFile file, Known deeper) {
    Known earlier;
    synchronized (file) {
      earlier = file.known;
      if (earlier != null && depthOf(earlier) >= depthOf(deeper)) {
        return;
      }
      file.known = deeper;
    }
    boolean wasSketched = earlier != null && earlier.sketch().isWhole();
    boolean hasChanged =
        earlier != null
            && (wasSketched
                ? earlier.fingerprint() != deeper.fingerprint()
                : !deeper.sketch().startsLike(earlier.sketch()));
    boolean isUnreadable =
        deeper.facts() != null && deeper.fingerprint() == SourceFile.NO_FINGERPRINT;
    if (hasChanged || isAccident(deeper.facts())) {
      isRepeatable = false;
    } else if (file.stamp != FileStore.NO_STAMP && !wasSketched && !isUnreadable) {
      ByteWriter row = new ByteWriter();
      row.block(deeper.sketch().encoded());
      row.wide(deeper.fingerprint());
      sketches.put(file.path, file.stamp, row);
    }
  }

  private static int depthOf(Known known) {
    return known.facts() != null ? 2 : known.sketch().isWhole() ? 1 : 0;
  }

  byte[] bytesOf(ListedFile file) throws IOException {
    byte[] held = file.held.get();
    return held != null ? held : store.read(file.path);
  }

  /** No type could be read from the file, but its path still tells what it declares. */
  private FileFacts byPath(ListedFile file, Problem problem, String start) {
    Path path = file.path;
    Path relative =
        path.startsWith(root.directory()) ? root.directory().relativize(path) : path.getFileName();
    String name = Names.parent(relative.toString().replace(File.separatorChar, '.'));
    Header header = Header.read(file.isJava() ? start : "");
    if (header.packageName().isEmpty()) {
      header = new Header(Names.parent(name), 0, List.of());
    }
    return FileFacts.ofUnreadable(problem, header, Names.last(name));
  }
}
