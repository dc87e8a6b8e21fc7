package dev.javaimports.engine.run;

import dev.javaimports.cache.Cache;
import dev.javaimports.cache.Codec;
import dev.javaimports.edit.file.FileEditor;
import dev.javaimports.edit.javadoc.Formatting;
import dev.javaimports.files.FileStore;
import dev.javaimports.files.Fingerprint;
import dev.javaimports.options.Format;
import dev.javaimports.options.ImportOrder;
import dev.javaimports.options.Options;
import dev.javaimports.plan.EditException;
import dev.javaimports.plan.Plan;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.source.facts.FileFacts;
import dev.javaimports.source.facts.SourceText;
import dev.javaimports.source.parser.FactsReader;
import dev.javaimports.support.LineDiff;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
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

  /** What a trial showed. A file that does not parse has no {@code lines}. */
  private record Trial(int lines, boolean isKept) {
    static final Trial NONE = new Trial(0, false);
  }

  /** Whether two thirds of the sampled code around a file is in that style, or there is none. */
  boolean surrounds(Path file, List<Compilation> compilations) {
    List<SourceRoot> roots = new ArrayList<>();
    compilations.forEach(code -> roots.addAll(code.roots()));
    roots.sort(Comparator.comparing(root -> !root.holds(file)));
    compilations.forEach(code -> roots.addAll(code.projectRoots()));
    roots.removeIf(SourceRoot::generated);

    Map<Path, Trial> trials = new HashMap<>(Map.of(file, Trial.NONE));
    // The file's own folder comes first, and in most projects spares the listing of a root.
    if (!roots.isEmpty()) {
      sample(store.search(file.resolveSibling(""), below -> false), roots.get(0), trials);
    }
    for (int i = 0; i < roots.size() && !suffice(trials.values()); i++) {
      sample(roots.get(i).filesIn(store, warning -> {}), roots.get(i), trials);
    }
    Stream<Trial> kept = trials.values().stream().filter(Trial::isKept);
    return 3 * linesOf(kept) >= 2 * linesOf(trials.values().stream());
  }

  private void sample(List<Path> files, SourceRoot root, Map<Path, Trial> trials) {
    for (Path file : new TreeSet<>(files)) {
      if (file.toString().endsWith(".java") && !suffice(trials.values())) {
        trials.computeIfAbsent(file, key -> trialOf(file, root.encoding()));
      }
    }
  }

  private static boolean suffice(Collection<Trial> trials) {
    long files = trials.stream().filter(trial -> trial.lines() > 0).count();
    return files >= (linesOf(trials.stream()) >= LEAST_LINES ? LEAST_FILES : MOST_FILES);
  }

  private static int linesOf(Stream<Trial> trials) {
    return trials.mapToInt(Trial::lines).sum();
  }

  private Trial trialOf(Path file, Charset encoding) {
    try {
      byte[] bytes = store.read(file);
      String key = "google style " + Fingerprint.of(bytes);
      Optional<ByteBuffer> known = cache.read(key);
      if (known.isPresent()) {
        return Codec.decode(Trial.class, known.get());
      }
      Trial trial = trialOf(SourceText.decode(bytes, encoding));
      cache.write(key, Codec.encode(trial).array());
      return trial;
    } catch (IOException | EditException e) {
      return Trial.NONE; // The run is not about this file, so it reports nothing of it.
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
      return Trial.NONE;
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
