package dev.javaimports.resolve.typecheck;

import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.ranking.Choices;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.GeneratedMembers;
import dev.javaimports.source.Import;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets javac settle one file's ties, in three steps. It checks the ranking's favourites. If they
 * give errors, it searches for choices with fewer. Then it tries the close runners-up, because a
 * tie is only worth a warning if they compile as well.
 */
final class TieBreaker {
  private static final int MOST_RIVAL_TRIALS = 2;

  /** Imports to try in the file, and what takes the errors that javac finds with them. */
  record Attempt(List<Import> imports, Consumer<List<CompileError>> outcome) {}

  private final GeneratedMembers generated;
  private CheckedChoices checked;
  private @Nullable ErrorSearch search;
  private int rivalTrials;

  TieBreaker(Choices favourites, GeneratedMembers generated) {
    this.checked = CheckedChoices.unchecked(favourites);
    this.generated = generated;
  }

  /** The next trial, or nothing once the ties are settled. */
  Optional<Attempt> next() {
    if (search == null) {
      Choices favourites = checked.choices();
      return Optional.of(
          new Attempt(
              favourites.imports(),
              errors -> search = ErrorSearch.from(favourites, errors, generated)));
    } else if (rivalTrials > 0) {
      return nextRival();
    }
    Optional<Attempt> better = search.next();
    checked = search.result();
    return better.or(this::nextRival);
  }

  private Optional<Attempt> nextRival() {
    Choices choices = checked.choices();
    for (UnresolvedName name :
        rivalTrials++ < MOST_RIVAL_TRIALS ? choices.tiedNames() : List.<UnresolvedName>of()) {
      for (Candidate rival : choices.closeRivals(name)) {
        if (!rival.isOutOfView() && checked.counts().of(name, rival.label()) == null) {
          List<Import> imports = choices.importsExcept(name);
          imports.addAll(rival.imports());
          return Optional.of(
              new Attempt(
                  imports,
                  errors -> checked = checked.tried(name, rival, CompileError.weightOf(errors))));
        }
      }
    }
    return Optional.empty();
  }

  /** The best choices so far. */
  CheckedChoices result() {
    return checked;
  }
}
