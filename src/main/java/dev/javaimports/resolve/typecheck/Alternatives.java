package dev.javaimports.resolve.typecheck;

import dev.javaimports.index.ClassFileType;
import dev.javaimports.index.SourceType;
import dev.javaimports.resolve.candidates.Choices;
import dev.javaimports.resolve.candidates.Score;
import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads from javac's errors which other choices are worth a trial. */
record Alternatives(Choices choices) {
  /**
   * Another candidate for a name. The cheaper, the likelier it is to help.
   *
   * @param companions other names that change with it
   */
  record Change(
      UnresolvedName name,
      Candidate candidate,
      int cost,
      Map<UnresolvedName, Candidate> companions) {
    Change(UnresolvedName name, Candidate candidate, int cost) {
      this(name, candidate, cost, Map.of());
    }
  }

  /** The cost of a candidate whose type an error names, which means that javac expects it there. */
  static final int EXPECTED = 0;

  private static final int NAME_IN_MESSAGE = 2;
  private static final int NAME_NEARBY = 3;
  static final int NAME_ELSEWHERE = 8;

  private static final int MOST_UNEXPECTED_CANDIDATES = 6;

  /** The first errors are enough, since the search looks again after each gain. */
  private static final int MOST_ERRORS = 3;

  private static final int MOST_LIBRARIES = 2;

  private static final Pattern QUALIFIED_TYPE =
      Pattern.compile("\\b(?:[a-z][\\w$]*+\\.)++[A-Z][\\w$]*+(?:\\.[A-Z][\\w$]*+)*+");

  List<Change> after(TiedFile.Verdict verdict) {
    List<Change> changes = towardsOneLibrary(verdict.errors());
    Map<String, List<CompileError>> byWord = CompileError.byWord(verdict.errors());
    List<Import> better = verdict.looseFits().stream().flatMap(List::stream).toList();
    for (UnresolvedName name : choices.tiedNames()) {
      Candidate choice = Objects.requireNonNull(choices.of(name));
      if (better.stream().anyMatch(it -> it.simpleName().equals(name.name))) {
        choices.ranking(name).stream()
            .map(Score::candidate)
            .filter(other -> better.stream().anyMatch(it -> it.name().equals(other.label())))
            .findFirst()
            .ifPresent(other -> changes.add(new Change(name, other, EXPECTED)));
      }
      if (!byWord.isEmpty() && choices.isFullyInView(choice)) {
        addChanges(name, choice, byWord.getOrDefault(name.name, List.of()), changes);
      }
    }
    return changes;
  }

  private void addChanges(
      UnresolvedName name, Candidate choice, List<CompileError> errors, List<Change> changes) {
    int base = suspicionOf(name, errors);
    if (base == NAME_ELSEWHERE && choice.imports().isEmpty()) {
      return;
    }
    Set<String> expected = new HashSet<>();
    for (CompileError error : errors) {
      QUALIFIED_TYPE.matcher(error.message()).results().forEach(type -> expected.add(type.group()));
    }
    expected.removeAll(typesAmong(expected, choice, name));
    // Overloads that take as many arguments, but of other types, may live in two classes.
    boolean mayPair =
        name.kind == Member.Kind.METHOD
            && choice.imports().size() == 1
            && errors.stream()
                .anyMatch(error -> error.involves(choice) || error.isOnResultOf(name.name));
    for (Candidate partner : mayPair ? name.partners : List.<Candidate>of()) {
      changes.add(new Change(name, choice.with(partner), base + NAME_NEARBY));
    }
    int rank = 0;
    for (Candidate other : otherLibrariesFirst(name, choice)) {
      if (other.label().equals(choice.label()) || other.isOutOfView()) {
        continue;
      }
      boolean isExpected = !typesAmong(expected, other, name).isEmpty();
      if (isExpected || rank < MOST_UNEXPECTED_CANDIDATES) {
        int cost = isExpected ? EXPECTED : base + rank++;
        changes.add(new Change(name, other, cost));
        if (mayPair && other.imports().size() == 1) {
          changes.add(new Change(name, choice.with(other), cost + NAME_NEARBY));
        }
      }
    }
  }

  /** {@code Matchers.is} and {@code CoreMatchers.is} fail alike, so other libraries go first. */
  private List<Candidate> otherLibrariesFirst(UnresolvedName name, Candidate choice) {
    Set<String> seen = new HashSet<>(Set.of(choice.library()));
    List<Candidate> first = new ArrayList<>();
    List<Candidate> later = new ArrayList<>();
    for (Score score : choices.ranking(name)) {
      String library = score.candidate().library();
      boolean isNew =
          name.kind != Member.Kind.METHOD
              || PackageKinds.isPlatform(library)
              || !(score.candidate().type() instanceof ClassFileType)
              || seen.add(library);
      (isNew ? first : later).add(score.candidate());
    }
    first.addAll(later);
    return first;
  }

  private static int suspicionOf(UnresolvedName name, List<CompileError> errors) {
    if (errors.stream().anyMatch(error -> error.mentions(name.name))) {
      return NAME_IN_MESSAGE;
    }
    return errors.isEmpty() ? NAME_ELSEWHERE : NAME_NEARBY;
  }

  /** Those of some types that a candidate is or, for a static member, has in its signature. */
  private static Set<String> typesAmong(
      Set<String> types, Candidate candidate, UnresolvedName name) {
    Set<String> found = new HashSet<>(types);
    if (name.kind == Member.Kind.TYPE) {
      found.retainAll(Set.of(candidate.label()));
    } else if (candidate.type() instanceof ClassFileType owner) {
      found.removeIf(
          type -> !owner.signatures().membersWith(binaryNameOf(type)).contains(name.name));
    } else if (candidate.type() instanceof SourceType owner) {
      String declarations = owner.file().facts().outline().source(name.name::equals);
      found.removeIf(type -> !Names.occursIn(declarations, Names.last(type)));
    } else {
      found.clear();
    }
    return found;
  }

  private static String binaryNameOf(String qualified) {
    int end = Names.presumedPackage(qualified).length() + 1;
    return qualified.substring(0, end) + qualified.substring(end).replace('.', '$');
  }

  /**
   * Takes the static calls of a failing statement to one library together. In {@code assertThat(x,
   * is(not(y)))}, no single change shows any progress while the others are from another library.
   */
  private List<Change> towardsOneLibrary(List<CompileError> errors) {
    List<Change> changes = new ArrayList<>();
    for (CompileError error :
        errors.stream().filter(CompileError::isMisfit).limit(MOST_ERRORS).toList()) {
      Set<String> words = Names.wordsIn(error.statement());
      Map<String, Map<UnresolvedName, Candidate>> byLibrary = new LinkedHashMap<>();
      for (UnresolvedName name : choices.tiedNames()) {
        if (name.kind == Member.Kind.METHOD && words.contains(name.name)) {
          for (Candidate option : optionsFor(name)) {
            String library =
                PackageKinds.organizationOf(
                    option.imports().get(option.imports().size() - 1).name());
            byLibrary
                .computeIfAbsent(library, key -> new LinkedHashMap<>())
                .putIfAbsent(name, option);
          }
        }
      }
      byLibrary.values().stream()
          .filter(options -> options.size() > 1)
          .sorted(Comparator.comparingInt(options -> -options.size()))
          .limit(MOST_LIBRARIES)
          .flatMap(options -> changeTo(options).stream())
          .forEach(changes::add);
    }
    return changes;
  }

  /** The present choice, and then the others that the type check can see, the best first. */
  private List<Candidate> optionsFor(UnresolvedName name) {
    Candidate choice = Objects.requireNonNull(choices.of(name));
    List<Candidate> options = new ArrayList<>(List.of(choice));
    choices.ranking(name).forEach(score -> options.add(score.candidate()));
    if (choice.imports().size() == 1) {
      name.partners.forEach(partner -> options.add(choice.with(partner)));
    }
    options.removeIf(option -> option.type() == null);
    return options;
  }

  private Optional<Change> changeTo(Map<UnresolvedName, Candidate> options) {
    return options.entrySet().stream()
        .filter(it -> !it.getValue().equals(choices.of(it.getKey())))
        .findFirst()
        .map(it -> new Change(it.getKey(), it.getValue(), EXPECTED, options));
  }
}
