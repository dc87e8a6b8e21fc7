package dev.javaimports.engine.run;

import dev.javaimports.engine.result.Change;
import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Finding;
import dev.javaimports.engine.result.Rule;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Joins what two rounds of a run have made of one file. The later began with the earlier's text.
 */
final class Rounds {
  /** These tell of a name that was left, which the later round has looked at again. */
  private static final Set<Rule> SUPERSEDED = Set.of(Rule.WITHHELD_IMPORT, Rule.UNRESOLVED_NAME);

  private Rounds() {}

  static Optional<Change> changeOf(Outcome<FileResult> outcome) {
    return Optional.ofNullable(outcome.value()).map(FileResult::change);
  }

  /** Takes a {@code later} outcome that has a change. */
  static Outcome<FileResult> merge(Outcome<FileResult> earlier, Outcome<FileResult> later) {
    Change second = changeOf(later).orElseThrow();
    byte[] original = changeOf(earlier).orElse(second).before();
    List<String> then = linesOf(original, second);
    List<String> now = linesOf(second.before(), second);
    FileResult last = Objects.requireNonNull(later.value());
    return earlier.then(
        first -> {
          Set<Finding> findings = new LinkedHashSet<>(first.findings());
          findings.removeIf(finding -> SUPERSEDED.contains(finding.rule()));
          last.findings().forEach(finding -> findings.add(inOriginal(finding, then, now)));
          return new FileResult(
              first.file(),
              findings.stream()
                  .sorted(Comparator.comparingInt(Finding::line).thenComparingInt(Finding::column))
                  .toList(),
              new Change(original, second.after(), second.charset()),
              Stream.concat(first.explanations().stream(), last.explanations().stream()).toList());
        });
  }

  private static List<String> linesOf(byte[] content, Change change) {
    return new String(content, change.charset()).lines().toList();
  }

  /** A line that reads the same, and has as many such lines above it, is taken to be the same. */
  private static Finding inOriginal(Finding finding, List<String> then, List<String> now) {
    String text = now.get(Math.min(finding.line(), now.size()) - 1);
    int line =
        IntStream.rangeClosed(1, then.size())
            .filter(number -> then.get(number - 1).equals(text))
            .skip(Collections.frequency(now.subList(0, finding.line() - 1), text))
            .findFirst()
            .orElse(1);
    return new Finding(finding.rule(), line, finding.column(), finding.message());
  }
}
