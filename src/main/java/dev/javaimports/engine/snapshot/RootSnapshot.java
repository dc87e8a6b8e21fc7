package dev.javaimports.engine.snapshot;

import dev.javaimports.cache.Cache;
import dev.javaimports.engine.result.Progress;
import dev.javaimports.files.FileStore;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.source.parser.ForeignSources;
import dev.javaimports.support.Lazy;
import dev.javaimports.support.Workers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * One source root as it was when it was listed. The selected files are parsed, and of the others
 * only the start is read until somebody asks for more. Any thread may ask.
 */
public final class RootSnapshot {
  private static final int MOST_FILES_PER_BATCH = 32;

  public final SourceRoot root;
  public final RootSample sample;
  private final Workers workers;
  private final RootTables tables;
  private final RootReader reader;
  private final Lazy<SourceLibrary> library = new Lazy<>(this::index);

  /** Sorted by the text of their paths. */
  private final Lazy<List<ListedFile>> files;

  RootSnapshot(
      SourceRoot root, FileStore store, Cache cache, Workers workers, Consumer<String> warnings) {
    this.root = root;
    this.workers = workers;
    this.tables = new RootTables(cache, keyOf(root));
    this.reader = new RootReader(root, store, tables, workers);
    this.files = new Lazy<>(() -> list(store, warnings));
    this.sample = new RootSample(root, files, reader, tables);
  }

  /** Equal for the roots that have the same files and read them in the same way. */
  public static String keyOf(SourceRoot root) {
    String content = root.encoding().name() + " " + root.generated() + " " + root.onlyFiles();
    return root.directory() + " " + content;
  }

  private List<ListedFile> list(FileStore store, Consumer<String> warnings) {
    List<FileStore.Listed> all = new ArrayList<>();
    if (root.onlyFiles().isEmpty()) {
      all.addAll(store.listWithStamps(root.directory(), warnings));
    }
    for (Path file : root.onlyFiles()) {
      all.add(new FileStore.Listed(file, store.stampOf(file)));
    }
    Collections.sort(all);
    List<ListedFile> sources = new ArrayList<>(all.size());
    String previous = "";
    for (FileStore.Listed listed : all) {
      String name = listed.path().toString();
      if (isSource(name) && !name.equals(previous)) {
        sources.add(new ListedFile(listed, reader));
      }
      previous = name;
    }
    return sources;
  }

  private static boolean isSource(String path) {
    return (path.endsWith(".java") || ForeignSources.accepts(path))
        && path.charAt(path.lastIndexOf(File.separatorChar) + 1) != '.';
  }

  public int size() {
    return files.get().size();
  }

  public List<Path> javaFiles(Predicate<Path> test) {
    List<Path> paths = new ArrayList<>();
    for (ListedFile file : files.get()) {
      if (file.isJava() && test.test(file.path)) {
        paths.add(file.path);
      }
    }
    return paths;
  }

  /** Parses some of the files, and meanwhile reads the start of the others. */
  public List<SelectedFile> parse(List<Path> selected, Progress progress) {
    List<ListedFile> wanted = new ArrayList<>();
    for (Path path : selected) {
      wanted.add(files.get().get(placeOf(path.toString())));
    }
    AtomicInteger done = new AtomicInteger();
    List<Runnable> jobs = new ArrayList<>();
    for (List<ListedFile> batch : workers.batches(wanted, MOST_FILES_PER_BATCH)) {
      jobs.add(
          () -> {
            reader.parse(batch, true);
            progress.filesDone(done.addAndGet(batch.size()), wanted.size());
          });
    }
    jobs.addAll(jobsForStarts(new HashSet<>(wanted)));
    workers.runAll(jobs);
    List<SelectedFile> parsed = new ArrayList<>();
    for (Path path : selected) {
      parsed.add(new SelectedFile(library().files().get(placeOf(path.toString())), this));
    }
    return parsed;
  }

  public SourceLibrary library() {
    return library.get();
  }

  private SourceLibrary index() {
    workers.runAll(jobsForStarts(Set.of()));
    List<SourceFile> indexed = new ArrayList<>(size());
    for (ListedFile file : files.get()) {
      indexed.add(new SourceFile(file.path, file));
    }
    return new SourceLibrary(root, indexed, workers);
  }

  private List<Runnable> jobsForStarts(Set<ListedFile> skipped) {
    List<ListedFile> unread = new ArrayList<>(files.get());
    unread.removeIf(file -> file.known != null || skipped.contains(file));
    List<Runnable> jobs = new ArrayList<>();
    for (List<ListedFile> batch : workers.batches(unread, MOST_FILES_PER_BATCH)) {
      jobs.add(() -> reader.readStarts(batch));
    }
    return jobs;
  }

  /** Stands for the content of all files. Empty if another run could read them differently. */
  public OptionalLong digest() {
    long digest = library().digest();
    return reader.isRepeatable ? OptionalLong.of(digest) : OptionalLong.empty();
  }

  /** The cache's table of some {@code content} about each file. */
  public FileTable table(String content) {
    return tables.ofRoot(content);
  }

  byte[] bytesOf(Path file) throws IOException {
    return reader.bytesOf(files.get().get(placeOf(file.toString())));
  }

  /** Stores in the cache what has been learned since the last call. */
  void save() {
    tables.save(this::filesFrom);
  }

  private List<ListedFile> filesFrom(String prefix) {
    return files.get().subList(placeOf(prefix), placeOf(prefix + Character.MAX_VALUE));
  }

  /** The index of the first file whose path does not sort before this text. */
  private int placeOf(String path) {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (files.get().get(middle).path.toString().compareTo(path) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
