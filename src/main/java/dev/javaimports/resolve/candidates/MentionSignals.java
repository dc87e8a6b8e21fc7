package dev.javaimports.resolve.candidates;

import dev.javaimports.index.ClassFileType;
import dev.javaimports.index.Mentions;
import dev.javaimports.index.SymbolIndex;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** What the class path says about which candidate people import, for want of a precedent. */
record MentionSignals(SymbolIndex index) {
  void measure(List<Score> scores) {
    if (scores.stream().noneMatch(score -> index.isOfJar(score.candidate().type()))) {
      return;
    }
    List<Mentions> compiled = scores.stream().flatMap(this::mentionsOf).toList();
    for (Score score : scores) {
      // No jar can name the project's own class, which therefore keeps level with the best rival.
      List<Mentions> own = mentionsOf(score).toList();
      List<Mentions> mentions = own.isEmpty() ? compiled : own;
      score.add(Signal.EXPOSING_JARS, most(mentions, Mentions::exposingJars));
      score.add(Signal.USING_JARS, most(mentions, Mentions::usingJars));
      score.add(Signal.USING_CLASSES, most(mentions, Mentions::usingClasses));
      score.add(Signal.EXPOSED_AT_HOME, most(mentions, Mentions::exposingAtHome));
    }
  }

  private Stream<Mentions> mentionsOf(Score score) {
    return score.candidate().type() instanceof ClassFileType type
        ? Stream.of(index.mentionsOf(type))
        : Stream.empty();
  }

  private static int most(List<Mentions> mentions, ToIntFunction<Mentions> count) {
    return Score.magnitude(mentions.stream().mapToInt(count).max().orElse(0));
  }
}
