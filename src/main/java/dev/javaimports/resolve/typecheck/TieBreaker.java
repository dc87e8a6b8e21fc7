package dev.javaimports.resolve.typecheck;

import dev.javaimports.index.SourceFile;
import dev.javaimports.resolve.candidates.Choices;
import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.typecheck.Alternatives.Change;
import dev.javaimports.resolve.typecheck.TiedFile.Verdict;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.support.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets javac settle one file's ties, in three steps. It checks the ranking's favourites. If they
 * give errors, it searches for choices with fewer, the likeliest change first. Then it tries the
 * close runners-up, because a tie is only worth a warning if they compile as well.
 *
 * <p>The search also goes on from a trial that only changed the errors, because two names can be
 * wrong together, and javac shows the second fault once the first is gone.
 */
public final class TieBreaker {
  private static final int MOST_FILES_PER_COMPILER = 150;

  /** From this many files on, a second compiler pays off. */
  private static final int FILES_WORTH_SPLITTING = 6;

  private static final int MOST_TRIALS = 16;
  private static final int MOST_RIVAL_TRIALS = 2;
  private static final int MOST_COST = 10;

  /** The most trials that change a name to which no error points. */
  private static final int MOST_BLIND_TRIALS = 2;

  /** Added for going on from a trial that gained nothing, and for each vain change of a name. */
  private static final int DETOUR_COST = 2;

  /** Some choices with javac's verdict, and what it has cost to get to them from the best. */
  private record State(Choices choices, Verdict verdict, int cost) {}

  private record Step(State from, Change change) {}

  /** Imports to try in the file, and what to do with the verdict on them. */
  private record Attempt(List<Import> imports, Consumer<Verdict> outcome) {}

  private final TiedFile file;

  private final List<Step> steps = new ArrayList<>();
  private final Set<Set<Import>> tried = new HashSet<>();
  private final Map<UnresolvedName, Integer> vainTrials = new HashMap<>();
  private final Map<String, ErrorCount> counts = new HashMap<>();
  private State best;
  private Attempt next;
  private int blindTrials;
  private int rivalTrials;

  private TieBreaker(TiedFile file) {
    this.file = file;
    this.best = new State(file.choices(), new Verdict(List.of(), List.of()), 0);
    this.next = new Attempt(file.choices().imports(), this::acceptFavourites);
    tried.add(new HashSet<>(next.imports()));
  }

  /** The choices for each file, in the same order. Each round has one trial of every open file. */
  public static List<CheckedChoices> settle(
      List<TiedFile> files, TypeCheck javac, Workers workers) {
    List<TieBreaker> all = files.stream().map(TieBreaker::new).toList();
    Map<SourceFile, TieBreaker> open = new LinkedHashMap<>();
    all.forEach(ties -> open.put(ties.file.trial().file(), ties));
    while (!open.isEmpty()) {
      int half = open.size() < FILES_WORTH_SPLITTING ? open.size() : open.size() / 2 + 1;
      Map<SourceFile, Verdict> verdicts =
          javac.ask(
              open.values().stream().map(it -> it.file.trial().with(it.next.imports())).toList(),
              Math.min(MOST_FILES_PER_COMPILER, half),
              workers,
              typed -> Objects.requireNonNull(open.get(typed.file())).verdictOn(typed));
      open.values().removeIf(ties -> !ties.goesOnAfter(verdicts.get(ties.file.trial().file())));
    }
    return all.stream().map(TieBreaker::result).toList();
  }

  private Verdict verdictOn(TypedFile typed) {
    return file.verdictOn(typed, next.imports());
  }

  /** Takes the verdict on the last trial, which is null if that crashed javac. */
  private boolean goesOnAfter(@Nullable Verdict verdict) {
    if (verdict == null) {
      return false;
    }
    next.outcome().accept(verdict);
    Optional<Attempt> further = nextChange().or(this::nextRival);
    next = further.orElse(next);
    return further.isPresent();
  }

  private CheckedChoices result() {
    if (!counts.isEmpty()) {
      countBest();
    }
    Choices choices = best.choices();
    Map<String, List<CompileError>> byWord = CompileError.byWord(best.verdict().errors());
    Map<UnresolvedName, CompileError> errors = new HashMap<>();
    Set<UnresolvedName> misfits = new HashSet<>();
    Set<CompileError> reported = new HashSet<>();
    for (UnresolvedName name : choices.mostDoubtfulFirst(byWord.keySet())) {
      Candidate choice = Objects.requireNonNull(choices.of(name));
      List<CompileError> own = new ArrayList<>(byWord.getOrDefault(name.name, List.of()));
      own.removeIf(error -> !error.involves(choice) || !choices.isFullyInView(choice));
      // One wrong call among right ones is the author's slip, and no reason to leave the import
      // out.
      long failed = own.stream().filter(CompileError::isMisfit).count();
      if (name.kind == Member.Kind.METHOD
          && failed > 0
          && failed >= file.trial().callsOf(name.name)) {
        misfits.add(name);
      }
      own.stream()
          .filter(error -> name.isTied() && reported.add(error))
          .forEach(error -> errors.putIfAbsent(name, error));
    }
    return new CheckedChoices(choices, errors, counts, misfits);
  }

  private void acceptFavourites(Verdict verdict) {
    best = new State(best.choices(), verdict, 0);
    countBest();
    expand(best);
  }

  private void countBest() {
    for (UnresolvedName name : best.choices().tiedNames()) {
      counts.put(CheckedChoices.keyOf(name, best.choices().labelOf(name)), best.verdict().count());
    }
  }

  private void expand(State state) {
    new Alternatives(state.choices())
        .after(state.verdict())
        .forEach(change -> steps.add(new Step(state, change)));
  }

  private int costOf(Step step) {
    return step.from().cost()
        + step.change().cost()
        + DETOUR_COST * vainTrials.getOrDefault(step.change().name(), 0);
  }

  private Optional<Attempt> nextChange() {
    while (!steps.isEmpty() && tried.size() <= MOST_TRIALS) {
      Step step = Collections.min(steps, Comparator.comparingInt(this::costOf));
      Change change = step.change();
      Choices from = step.from().choices();
      steps.removeIf(it -> it.change().equals(change) && it.from().choices().equals(from));
      if (costOf(step) > MOST_COST
          || (change.cost() >= Alternatives.NAME_ELSEWHERE && blindTrials++ >= MOST_BLIND_TRIALS)) {
        break;
      }
      Map<UnresolvedName, Candidate> changes = new HashMap<>(change.companions());
      changes.put(change.name(), change.candidate());
      Choices trial = from.forcing(changes);
      if (tried.add(new HashSet<>(trial.imports()))) {
        return Optional.of(new Attempt(trial.imports(), verdict -> accept(step, trial, verdict)));
      }
    }
    steps.clear();
    return Optional.empty();
  }

  private void accept(Step step, Choices trial, Verdict verdict) {
    UnresolvedName name = step.change().name();
    Verdict before = step.from().verdict();
    ErrorCount count = verdict.count();
    ErrorCount least = best.verdict().count();
    counts.put(CheckedChoices.keyOf(name, step.change().candidate().label()), count);
    vainTrials.merge(name, verdict.equals(before) ? 1 : 0, Integer::sum);
    // A name that is fine without an import gets one only if that leaves no doubt about it.
    if (Candidate.NO_IMPORT.equals(step.from().choices().of(name))
        && (count.withoutLooseFits().compareTo(least.withoutLooseFits()) >= 0
            || verdict.errors().stream()
                .anyMatch(error -> error.mentions(name.name) || error.isUnresolvedType()))) {
      return;
    }
    if (count.compareTo(least) < 0) {
      best = new State(trial, verdict, 0);
      steps.clear();
      expand(best);
    } else if (!verdict.hasAllOf(before)) {
      int setback =
          count.rejectedImports() > least.rejectedImports()
              ? DETOUR_COST
              : Math.min(DETOUR_COST, count.errors() - least.errors());
      int detour = step.change().cost() == Alternatives.EXPECTED ? 0 : DETOUR_COST;
      expand(new State(trial, verdict, step.from().cost() + setback + detour));
    }
  }

  private Optional<Attempt> nextRival() {
    if (rivalTrials++ >= MOST_RIVAL_TRIALS) {
      return Optional.empty();
    }
    for (UnresolvedName name : best.choices().tiedNames()) {
      for (Candidate rival : best.choices().closeRivals(name)) {
        String key = CheckedChoices.keyOf(name, rival.label());
        if (!rival.isOutOfView() && !counts.containsKey(key)) {
          List<Import> imports = best.choices().importsOf(other -> !other.equals(name));
          imports.addAll(rival.imports());
          return Optional.of(new Attempt(imports, verdict -> counts.put(key, verdict.count())));
        }
      }
    }
    return Optional.empty();
  }
}
