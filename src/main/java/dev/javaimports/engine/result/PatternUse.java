package dev.javaimports.engine.result;

import dev.javaimports.options.PathPattern;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Which items of {@code includes}, {@code excludes} and {@code files} a run has tried, and which
 * have matched a file. One that matches nothing is nearly always a mistake.
 */
public record PatternUse(List<PathPattern> tried, List<String> matched) {
  public static PatternUse none() {
    return new PatternUse(new ArrayList<>(), new ArrayList<>());
  }

  /** A test for whether any of the patterns matches, which notes each one that does. */
  public Predicate<Path> anyOf(
      List<PathPattern> patterns, Function<PathPattern, Predicate<Path>> matcher) {
    tried.addAll(patterns);
    List<Predicate<Path>> tests = patterns.stream().map(matcher).toList();
    return file -> {
      boolean isMatched = false;
      for (int i = 0; i < tests.size(); i++) {
        if (tests.get(i).test(file)) {
          isMatched = true;
          if (!matched.contains(patterns.get(i).written())) {
            matched.add(patterns.get(i).written());
          }
        }
      }
      return isMatched;
    };
  }

  public PatternUse plus(PatternUse other) {
    return new PatternUse(
        Stream.concat(tried.stream(), other.tried.stream()).toList(),
        Stream.concat(matched.stream(), other.matched.stream()).toList());
  }

  /** Takes the folders that the run has covered whole. A pattern may be meant for any other. */
  public List<String> warnings(List<Path> covered) {
    Set<String> warnings = new LinkedHashSet<>();
    for (PathPattern pattern : covered.isEmpty() ? List.<PathPattern>of() : tried) {
      Path home = pattern.home();
      if (!matched.contains(pattern.written())
          && (home == null || covered.stream().anyMatch(home::startsWith))) {
        warnings.add(pattern.written() + " matches no Java file. Check it, or remove it.");
      }
    }
    return List.copyOf(warnings);
  }
}
