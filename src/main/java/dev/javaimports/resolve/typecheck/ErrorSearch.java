package dev.javaimports.resolve.typecheck;

import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.ranking.Choices;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.GeneratedMembers;
import dev.javaimports.source.Import;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One file's search for choices with fewer compile errors, the cheapest move first. It also goes on
 * from a trial that only changed the errors, because two names can be wrong together, and javac
 * shows the second fault once the first is gone.
 */
final class ErrorSearch {
  private static final int MOST_TRIALS = 16;
  private static final int MOST_COST = 10;

  /** The most trials that change a name to which no error points. */
  private static final int MOST_BLIND_TRIALS = 2;

  /**
   * The cost that is added for going on from a trial that gained nothing, and for each trial in
   * which changing a name made no difference.
   */
  private static final int DETOUR_COST = 2;

  /** Some choices with their errors, and what it has cost to get to them from the best. */
  private record State(Choices choices, List<CompileError> errors, int cost) {}

  private record Step(State from, Suspects.Move move) {}

  private final GeneratedMembers generated;
  private final List<Step> steps = new ArrayList<>();
  private final Set<Set<Import>> tried = new HashSet<>();
  private final Map<UnresolvedName, Integer> idleTrials = new HashMap<>();
  private State best;
  private ErrorCounts counts;
  private int trials;
  private int blindTrials;

  private ErrorSearch(State start, GeneratedMembers generated) {
    this.generated = generated;
    this.best = start;
    this.counts = ErrorCounts.NONE.with(start.choices(), CompileError.weightOf(start.errors()));
  }

  /** Takes choices that have been tried, with their errors. */
  static ErrorSearch from(Choices choices, List<CompileError> errors, GeneratedMembers generated) {
    ErrorSearch search = new ErrorSearch(new State(choices, errors, 0), generated);
    search.tried.add(new HashSet<>(choices.imports()));
    search.expand(search.best);
    return search;
  }

  CheckedChoices result() {
    return new CheckedChoices(
        best.choices(),
        withoutLooseFits(best.errors()),
        counts.with(best.choices(), CompileError.weightOf(best.errors())));
  }

  private static List<CompileError> withoutLooseFits(List<CompileError> errors) {
    return errors.stream().filter(error -> !error.isLooseFit()).toList();
  }

  private void expand(State state) {
    if (!state.errors().isEmpty()) {
      new Suspects(state.choices(), state.errors(), generated)
          .moves()
          .forEach(move -> steps.add(new Step(state, move)));
    }
  }

  private int costOf(Step step) {
    return step.from().cost()
        + step.move().cost()
        + DETOUR_COST * idleTrials.getOrDefault(step.move().name(), 0);
  }

  /** The next trial, or nothing once the search has ended. */
  Optional<TieBreaker.Attempt> next() {
    while (!steps.isEmpty() && trials < MOST_TRIALS) {
      Step step = Collections.min(steps, Comparator.comparingInt(this::costOf));
      steps.removeIf(
          other ->
              other.move().equals(step.move())
                  && other.from().choices().equals(step.from().choices()));
      if (costOf(step) > MOST_COST
          || (step.move().cost() >= Suspects.NAME_ELSEWHERE
              && blindTrials++ >= MOST_BLIND_TRIALS)) {
        break;
      }
      Map<UnresolvedName, Candidate> changes = new HashMap<>(step.move().companions());
      changes.put(step.move().name(), step.move().candidate());
      Choices trial = step.from().choices().forcing(changes);
      if (tried.add(new HashSet<>(trial.imports()))) {
        trials++;
        return Optional.of(
            new TieBreaker.Attempt(trial.imports(), errors -> accept(step, trial, errors)));
      }
    }
    return Optional.empty();
  }

  private void accept(Step step, Choices trial, List<CompileError> errors) {
    UnresolvedName name = step.move().name();

    counts = counts.with(name, step.move().candidate().label(), CompileError.weightOf(errors));
    List<CompileError> real = withoutLooseFits(errors);
    // A name that is fine without an import gets one only if that leaves no doubt about it.
    boolean wasUnimported = Candidate.NO_IMPORT.equals(step.from().choices().of(name));
    if (wasUnimported
        && (real.size() >= withoutLooseFits(best.errors()).size()
            || real.stream()
                .anyMatch(error -> error.mentions(name.name) || error.isUnresolvedType()))) {
      idleTrials.merge(name, errors.equals(step.from().errors()) ? 1 : 0, Integer::sum);
      return;
    }
    if (CompileError.weightOf(errors) < CompileError.weightOf(best.errors())) {
      best = new State(trial, errors, 0);
      steps.clear();
      expand(best);
    } else if (errors.equals(step.from().errors())) {
      idleTrials.merge(name, 1, Integer::sum);
    } else if (!new HashSet<>(errors).containsAll(step.from().errors())) {
      boolean wasExpected = step.move().cost() == Suspects.EXPECTED;
      int setback = Math.min(DETOUR_COST, real.size() - withoutLooseFits(best.errors()).size());
      expand(
          new State(trial, errors, step.from().cost() + setback + (wasExpected ? 0 : DETOUR_COST)));
    }
  }
}
