package dev.javaimports.resolve.typecheck;

import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.ranking.Choices;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.GeneratedMembers;
import dev.javaimports.source.Member;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;

/**
 * A file's choices, with what the type check has found out about them.
 *
 * @param errors what javac finds in the file with these choices
 * @param counts the outcome with each candidate that was tried, by {@link #keyOf}
 * @param misfits the static methods that fit none of their calls, and are not to be imported
 */
public record CheckedChoices(
    Choices choices,
    List<CompileError> errors,
    Map<String, ErrorCount> counts,
    Set<UnresolvedName> misfits) {

  public static CheckedChoices unchecked(Choices choices) {
    return new CheckedChoices(choices, List.of(), Map.of(), Set.of());
  }

  static String keyOf(UnresolvedName name, String label) {
    return name.name + " " + label;
  }

  /** The outcome of a candidate's trial, if it had one. */
  public Optional<ErrorCount> countOf(UnresolvedName name, String label) {
    return Optional.ofNullable(counts.get(keyOf(name, label)));
  }

  /** The candidates that neither the ranking nor the type check could tell from the choice. */
  public List<String> equalRivals(UnresolvedName name) {
    ErrorCount own = countOf(name, choices.labelOf(name)).orElse(ErrorCount.NONE);
    // Where the favourite failed, an untried rival is no more likely to compile.
    boolean ifUntried = !choices.isForced(name);
    return choices.closeRivals(name).stream()
        .map(Candidate::label)
        .filter(rival -> countOf(name, rival).map(it -> it.compareTo(own) <= 0).orElse(ifUntried))
        .toList();
  }

  /** A method is a misfit only if all its calls fail: one wrong call is the author's slip. */
  static CheckedChoices of(
      Choices choices,
      List<CompileError> errors,
      Map<String, ErrorCount> counts,
      Trial trial,
      GeneratedMembers generated) {
    Set<UnresolvedName> misfits = new HashSet<>();
    blamed(choices, errors, generated)
        .forEach(
            (name, own) -> {
              long failed = own.stream().filter(CompileError::isMisfit).count();
              if (name.kind == Member.Kind.METHOD
                  && failed > 0
                  && failed >= trial.callsOf(name.name)) {
                misfits.add(name);
              }
            });
    return new CheckedChoices(choices, errors, counts, misfits);
  }

  /** For each name, the errors in which its choice has a part. */
  private static Map<UnresolvedName, List<CompileError>> blamed(
      Choices choices, List<CompileError> errors, GeneratedMembers generated) {
    Map<String, List<CompileError>> byWord = CompileError.byWord(errors);
    Map<UnresolvedName, List<CompileError>> blamed = new LinkedHashMap<>();
    for (UnresolvedName name : choices.names()) {
      Candidate choice = choices.of(name);
      if (byWord.containsKey(name.name)
          && choice != null
          && Alternatives.isFullyInView(choice, generated)) {
        blamed.put(name, byWord.get(name.name).stream().filter(it -> it.involves(choice)).toList());
      }
    }
    return blamed;
  }

  /** The errors that remain, each under the most doubtful name whose choice has a part in it. */
  public Map<UnresolvedName, CompileError> errorsByName(GeneratedMembers generated) {
    if (errors.isEmpty()) {
      return Map.of();
    }
    Map<CompileError, UnresolvedName> blamed = new HashMap<>();
    Map<UnresolvedName, Integer> leads = new HashMap<>();
    BinaryOperator<UnresolvedName> moreDoubtful =
        BinaryOperator.minBy(
            Comparator.comparingInt(name -> leads.computeIfAbsent(name, choices::leadOf)));
    blamed(choices, errors, generated)
        .forEach(
            (name, own) ->
                own.stream()
                    .filter(it -> name.isTied())
                    .forEach(it -> blamed.merge(it, name, moreDoubtful)));
    Map<UnresolvedName, CompileError> byName = new HashMap<>();
    errors.stream()
        .filter(blamed::containsKey)
        .forEach(error -> byName.putIfAbsent(blamed.get(error), error));
    return byName;
  }
}
