package dev.javaimports.resolve.typecheck;

import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.ranking.Choices;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.GeneratedMembers;
import dev.javaimports.source.Member;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;

/**
 * A file's choices, with what the type check has found out about them.
 *
 * @param errors what javac finds in the file with these choices
 * @param misfits the static methods that fit none of their calls, and are not to be imported
 */
public record CheckedChoices(
    Choices choices, List<CompileError> errors, ErrorCounts counts, Set<UnresolvedName> misfits) {
  CheckedChoices(Choices choices, List<CompileError> errors, ErrorCounts counts) {
    this(choices, errors, counts, Set.of());
  }

  public static CheckedChoices unchecked(Choices choices) {
    return new CheckedChoices(choices, List.of(), ErrorCounts.NONE);
  }

  CheckedChoices tried(UnresolvedName name, Candidate rival, int weight) {
    return new CheckedChoices(choices, errors, counts.with(name, rival.label(), weight));
  }

  /**
   * One wrong call among right ones is the author's slip, and no reason to leave the import out.
   */
  CheckedChoices withMisfits(Trial trial, GeneratedMembers generated) {
    ErrorsByName all = new ErrorsByName(errors);
    Set<UnresolvedName> found = new HashSet<>();
    for (UnresolvedName name : choices.names()) {
      Candidate choice = choices.of(name);
      if (name.kind == Member.Kind.METHOD
          && choice != null
          && Suspects.isJudged(choice, generated)) {
        long failed =
            all.about(name.name).stream()
                .filter(
                    error ->
                        error.isMisfit() && choice.imports().stream().anyMatch(error::involves))
                .count();
        if (failed > 0 && failed >= trial.callsOf(name.name)) {
          found.add(name);
        }
      }
    }
    return new CheckedChoices(choices, errors, counts, found);
  }

  /** The errors that remain, each under the most doubtful name whose choice has a part in it. */
  public Map<UnresolvedName, CompileError> errorsByName(GeneratedMembers generated) {
    ErrorsByName all = new ErrorsByName(errors);
    Map<CompileError, UnresolvedName> blamed = new HashMap<>();
    Map<UnresolvedName, Integer> leads = new HashMap<>();
    BinaryOperator<UnresolvedName> moreDoubtful =
        BinaryOperator.minBy(
            Comparator.comparingInt(name -> leads.computeIfAbsent(name, choices::leadOf)));
    for (UnresolvedName name : choices.tiedNames()) {
      Candidate choice = Objects.requireNonNull(choices.of(name));
      for (CompileError error : all.about(name.name)) {
        if (Suspects.isJudged(choice, generated)
            && choice.imports().stream().anyMatch(error::involves)) {
          blamed.merge(error, name, moreDoubtful);
        }
      }
    }
    Map<UnresolvedName, CompileError> byName = new HashMap<>();
    errors.stream()
        .filter(blamed::containsKey)
        .forEach(error -> byName.putIfAbsent(blamed.get(error), error));
    return byName;
  }
}
