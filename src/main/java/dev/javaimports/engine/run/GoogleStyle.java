package dev.javaimports.engine.run;

import dev.javaimports.edit.EditException;
import dev.javaimports.edit.file.FileEditor;
import dev.javaimports.edit.javadoc.Formatting;
import dev.javaimports.project.Cache;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.FileStore;
import dev.javaimports.project.Fingerprint;
import dev.javaimports.project.Format;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.project.options.ImportOrder;
import dev.javaimports.project.options.Options;
import dev.javaimports.project.support.Codec;
import dev.javaimports.report.LineDiff;
import dev.javaimports.resolve.Plan;
import dev.javaimports.source.FactsReader;
import dev.javaimports.source.FileFacts;
import dev.javaimports.source.SourceText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells whether a project is kept in Google's style, by formatting a few of its sources on trial.
 * An indent of two spaces does not show it: many projects have that, and wrap their lines by hand.
 */
record GoogleStyle(Cache cache, FileStore store) {
  private static final int LEAST_FILES = 3;
  private static final int LEAST_LINES = 150;
  private static final int MOST_FILES = 20;

  /** Another release of the formatter changes fewer lines than one in this many. */
  private static final int LINES_PER_CHANGE = 50;

  /** A licence or an import looks the same in every style, so only indented lines are evidence. */
  private static final Pattern INDENTED = Pattern.compile("(?m)^(\\t| {2})");

  private static final Pattern INDENTED_BY_TWO = Pattern.compile("(?m)^ {2}[^\\s*]");

  private record Neighbour(Path file, Charset encoding) {}

  /** What a trial showed. A file that does not parse has no {@code lines}. */
  private record Trial(int lines, boolean isKept) {}

  /** Whether two thirds of the sampled code around a file is in that style, or there is none. */
  boolean surrounds(Path file, List<Compilation> compilations) {
    List<SourceRoot> roots = new ArrayList<>();
    compilations.forEach(code -> roots.addAll(code.roots()));
    roots.sort(Comparator.comparing(root -> !root.holds(file)));
    compilations.forEach(code -> roots.addAll(code.projectRoots()));
    roots.removeIf(SourceRoot::generated);

    // The file's own folder comes first, and in most projects spares the listing of a root.
    List<Supplier<Stream<Neighbour>>> places = new ArrayList<>();
    roots.stream().findFirst().ifPresent(own -> places.add(() -> beside(file, own)));
    roots.forEach(root -> places.add(() -> in(root)));
    Set<Path> seen = new HashSet<>(Set.of(file));
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < places.size() && !suffice(trials); i++) {
      Iterator<Neighbour> neighbours = places.get(i).get().iterator();
      while (neighbours.hasNext() && !suffice(trials)) {
        Neighbour next = neighbours.next();
        if (next.file().toString().endsWith(".java") && seen.add(next.file())) {
          Optional.of(trialOf(next)).filter(trial -> trial.lines() > 0).ifPresent(trials::add);
        }
      }
    }
    return 3 * linesOf(trials.stream().filter(Trial::isKept)) >= 2 * linesOf(trials.stream());
  }

  private static boolean suffice(List<Trial> trials) {
    return trials.size() >= (linesOf(trials.stream()) >= LEAST_LINES ? LEAST_FILES : MOST_FILES);
  }

  private static int linesOf(Stream<Trial> trials) {
    return trials.mapToInt(Trial::lines).sum();
  }

  private Stream<Neighbour> beside(Path file, SourceRoot root) {
    Path folder = file.resolveSibling("");
    return sorted(store.search(folder, folder::equals), root);
  }

  private Stream<Neighbour> in(SourceRoot root) {
    List<Path> files = root.onlyFiles();
    return sorted(files.isEmpty() ? store.list(root.directory(), warning -> {}) : files, root);
  }

  private static Stream<Neighbour> sorted(List<Path> files, SourceRoot root) {
    return files.stream().sorted().map(file -> new Neighbour(file, root.encoding()));
  }

  private Trial trialOf(Neighbour neighbour) {
    try {
      byte[] bytes = store.read(neighbour.file());
      String key = "google style " + Fingerprint.of(bytes);
      Optional<ByteBuffer> known = cache.read(key);
      if (known.isPresent()) {
        return Codec.decode(Trial.class, known.get());
      }
      Trial trial = trialOf(SourceText.decode(bytes, neighbour.encoding()));
      cache.write(key, Codec.encode(trial).array());
      return trial;
    } catch (IOException | EditException e) {
      return new Trial(0, false); // The run is not about this file, so it reports nothing of it.
    }
  }

  private static Trial trialOf(SourceText source) {
    String text = source.text();
    int lines = (int) INDENTED.matcher(text).results().count();
    // Most other styles show at a glance, and then the formatter need not be loaded.
    if (!INDENTED_BY_TWO.matcher(text).find()) {
      return new Trial(lines, false);
    }
    FileFacts facts = FactsReader.read(List.of(source)).get(0);
    if (facts.problem() != null) {
      return new Trial(0, false);
    }
    String formatted =
        new FileEditor(
                text, facts, Plan.NOTHING, ImportOrder.of(ImportOrder.Style.GOOGLE), List::of)
            .edit(Formatting.of(Format.GOOGLE, Options.DEFAULT_LINE_LENGTH, false))
            .text();
    int changed = LineDiff.linesChanged(text.lines().toList(), formatted.lines().toList());
    return new Trial(lines, changed * LINES_PER_CHANGE <= lines);
  }
}
