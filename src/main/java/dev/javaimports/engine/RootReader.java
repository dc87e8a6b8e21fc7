package dev.javaimports.engine;

import dev.javaimports.index.SourceFile;
import dev.javaimports.project.FileStore;
import dev.javaimports.project.Fingerprint;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.project.Workers;
import dev.javaimports.source.FactsReader;
import dev.javaimports.source.FileFacts;
import dev.javaimports.source.ForeignSources;
import dev.javaimports.source.Header;
import dev.javaimports.source.Limits;
import dev.javaimports.source.Names;
import dev.javaimports.source.Problem;
import dev.javaimports.source.SourceText;
import dev.javaimports.source.sketch.Sketch;
import dev.javaimports.source.sketch.SketchReader;
import dev.javaimports.source.sketch.StartReader;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Reads the files of one root to each depth: their start, their sketch or their facts. */
final class RootReader {
  /** A licence, the imports and a class comment mostly fit in this. */
  private static final int START_BYTES = 8192;

  /** The trees of a batch are in memory together. */
  private static final int MOST_BYTES_PER_PARSE = 1 << 20;

  private record Unparsed(StoredFile file, long fingerprint, SourceText source) {}

  /** Set whenever something has been learned that the cache could keep. */
  final AtomicBoolean hasNews = new AtomicBoolean();

  private final SourceRoot root;
  private final FileStore store;
  private final FactsCache cached;
  private final Workers workers;

  RootReader(SourceRoot root, FileStore store, FactsCache cached, Workers workers) {
    this.root = root;
    this.store = store;
    this.cached = cached;
    this.workers = workers;
  }

  void readStarts(List<StoredFile> files) {
    byte[] buffer = new byte[START_BYTES];
    for (StoredFile file : files) {
      readStart(file, buffer);
    }
  }

  private void readStart(StoredFile file, byte[] buffer) {
    try {
      Sketch start = isJava(file.path) ? startOf(file.path, buffer) : null;
      if (start != null && file.original == null) {
        file.knownSketch = start;
        hasNews.set(true);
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

  void readSketch(StoredFile file) {
    synchronized (file) {
      try {
        byte[] bytes = isJava(file.path) && !file.isSketched() ? read(file) : null;
        if (bytes != null && bytes.length <= Limits.MOST_BYTES) {
          Sketch sketch = SketchReader.read(SourceText.decode(bytes, root.encoding()).text());
          if (sketch != null) {
            keep(file, Fingerprint.of(bytes), sketch);
          }
        }
      } catch (IOException ignored) {
        // Reading its facts makes this the file's problem.
      }
      if (!file.isSketched()) {
        readFacts(file);
      }
    }
  }

  void readFacts(StoredFile file) {
    synchronized (file) {
      if (file.knownFacts == null && !takeCached(file)) {
        // On a thread of its own, so that the parser has the same stack whoever asks.
        workers.runAll(List.of(() -> readFacts(List.of(file))));
      }
    }
  }

  /** Parses files together. No other thread may be reading them. */
  void readFacts(List<StoredFile> files) {
    List<Unparsed> unparsed = new ArrayList<>();
    int size = 0;
    for (StoredFile file : files) {
      Unparsed unknown = takeCached(file) ? null : open(file);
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

  private boolean takeCached(StoredFile file) {
    if (file.isSketched()) {
      file.knownFacts = cached.find(file.path, file.knownFingerprint);
    }
    return file.knownFacts != null;
  }

  /** Null if the file needs no parser, and has its facts now. */
  private @Nullable Unparsed open(StoredFile file) {
    byte[] bytes;
    try {
      bytes = read(file);
    } catch (IOException e) {
      keepUnreadable(file, new Problem(Problem.Kind.FILE, 0, FileErrors.cannotRead(e)), "");
      return null;
    }
    if (bytes.length > Limits.MOST_BYTES) {
      String start = SourceText.decode(Arrays.copyOf(bytes, START_BYTES), root.encoding()).text();
      keepUnreadable(file, new Problem(Problem.Kind.FILE, 0, Limits.TOO_LARGE), start);
      return null;
    }
    Unparsed unparsed =
        new Unparsed(file, Fingerprint.of(bytes), SourceText.decode(bytes, root.encoding()));
    FileFacts facts = cached.find(file.path, unparsed.fingerprint());
    if (facts == null && isJava(file.path)) {
      return unparsed;
    }
    String name = file.path.getFileName().toString();
    keep(unparsed, facts != null ? facts : ForeignSources.read(name, unparsed.source().text()));
    return null;
  }

  private void parse(List<Unparsed> unparsed) {
    if (unparsed.isEmpty()) {
      return;
    }
    List<SourceText> sources = new ArrayList<>();
    for (Unparsed each : unparsed) {
      sources.add(each.source());
    }
    List<FileFacts> parsed = FactsReader.read(sources);
    for (int i = 0; i < parsed.size(); i++) {
      Unparsed each = unparsed.get(i);
      FileFacts facts = parsed.get(i);
      Problem problem = facts.problem();
      keep(each, facts);
      // An internal error may be this run's alone, such as a lack of memory.
      if (problem != null && problem.kind() == Problem.Kind.INTERNAL) {
        each.file().isReliable = false;
      } else {
        cached.add(each.file().path, each.fingerprint(), facts);
        hasNews.set(true);
      }
    }
    unparsed.clear();
  }

  private void keep(Unparsed read, FileFacts facts) {
    StoredFile file = read.file();
    String text = read.source().text();
    Problem problem = facts.problem();
    FileFacts kept =
        problem != null && facts.typePaths().isEmpty() ? byPath(file.path, problem, text) : facts;
    if (!file.isSketched() || file.knownFingerprint != read.fingerprint()) {
      Sketch sketch = isJava(file.path) ? SketchReader.read(text) : null;
      keep(file, read.fingerprint(), sketch != null ? sketch : SketchReader.of(kept));
    }
    file.knownFacts = kept;
  }

  private void keepUnreadable(StoredFile file, Problem problem, String start) {
    FileFacts facts = byPath(file.path, problem, start);
    keep(file, SourceFile.NO_FINGERPRINT, SketchReader.of(facts));
    file.knownFacts = facts;
  }

  /** A file may have changed since less of it was read. */
  private void keep(StoredFile file, long fingerprint, Sketch sketch) {
    Sketch earlier = file.knownSketch;
    if (earlier != null && (earlier.isWhole() || !sketch.startsLike(earlier))) {
      file.isReliable = false;
    }
    file.knownFingerprint = fingerprint;
    file.knownSketch = sketch;
    hasNews.set(true);
  }

  /** The original is looked for last, because it is set just before the file is rewritten. */
  @SuppressWarnings("ByteBufferBackingArray") // It wraps a whole array.
  byte[] read(StoredFile file) throws IOException {
    byte[] bytes = store.read(file.path);
    ByteBuffer original = file.original;
    return original != null ? original.array() : bytes;
  }

  /** No type could be read from the file, but its path still tells what it declares. */
  private FileFacts byPath(Path path, Problem problem, String start) {
    Path relative =
        path.startsWith(root.directory()) ? root.directory().relativize(path) : path.getFileName();
    String name = Names.parent(relative.toString().replace(File.separatorChar, '.'));
    Header header = Header.read(isJava(path) ? start : "");
    if (header.packageName().isEmpty()) {
      header = new Header(Names.parent(name), 0, List.of());
    }
    return FileFacts.ofUnreadable(problem, header, Names.last(name));
  }

  static boolean isJava(Path path) {
    return path.toString().endsWith(".java");
  }
}
