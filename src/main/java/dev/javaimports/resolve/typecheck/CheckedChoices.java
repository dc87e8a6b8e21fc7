package dev.javaimports.resolve.typecheck;

import dev.javaimports.resolve.candidates.Choices;
import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.scope.Candidate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A file's choices, with what the type check has found out about them.
 *
 * @param errors the first error that remains for each tied name whose choice has a part in it
 * @param counts the outcome with each candidate that was tried, by {@link #keyOf}
 * @param misfits the static methods that fit none of their calls, and are not to be imported
 */
public record CheckedChoices(
    Choices choices,
    Map<UnresolvedName, CompileError> errors,
    Map<String, ErrorCount> counts,
    Set<UnresolvedName> misfits) {
  public static CheckedChoices unchecked(Choices choices) {
    return new CheckedChoices(choices, Map.of(), Map.of(), Set.of());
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
}
