package dev.javaimports.resolve.unseen;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.source.facts.Header;
import dev.javaimports.support.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The files from which the order of a file's imports is learned. */
public final class LayoutSample {
  private static final int MOST_FILES = 1_000;

  /** With fewer imports than this, a module is too new to show the project's order. */
  private static final int LEAST_TELLING_IMPORTS = 20;

  private final List<SourceLibrary> module;
  private final Lazy<Set<SourceFile>> sample;

  public LayoutSample(List<SourceLibrary> module, Supplier<List<SourceLibrary>> project) {
    this.module = module.stream().filter(library -> !library.root().generated()).toList();
    this.sample =
        new Lazy<>(
            () -> {
              Set<SourceFile> files = new LinkedHashSet<>(spread(this.module));
              if (files.stream().mapToInt(file -> file.header().imports().size()).sum()
                  < LEAST_TELLING_IMPORTS) {
                files.addAll(spread(project.get()));
              }
              return files;
            });
  }

  /** The headers of the other files in a file's package, then of some from all over the module. */
  public List<Header> around(SourceFile file) {
    Set<SourceFile> others = new LinkedHashSet<>();
    module.forEach(library -> others.addAll(library.filesOf(file.packageName())));
    others.addAll(sample.get());
    others.remove(file);
    return others.stream().map(SourceFile::header).toList();
  }

  /** Some of the files, in an order that has no bias to a folder. */
  private static List<SourceFile> spread(List<SourceLibrary> libraries) {
    List<SourceFile> files = new ArrayList<>();
    libraries.forEach(library -> files.addAll(library.files()));
    // The hash is in the upper half and the index in the lower, so that each name is hashed once.
    long[] order = new long[files.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = (long) Integer.reverse(files.get(i).baseName().hashCode()) << Integer.SIZE | i;
    }
    Arrays.sort(order);
    List<SourceFile> sample = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_FILES, order.length); i++) {
      sample.add(files.get((int) order[i]));
    }
    return sample;
  }
}
