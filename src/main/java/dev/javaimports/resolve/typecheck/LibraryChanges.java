package dev.javaimports.resolve.typecheck;

import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.ranking.Choices;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.typecheck.Alternatives.Change;
import dev.javaimports.resolve.usage.PackageKinds;
import dev.javaimports.source.Member;
import dev.javaimports.source.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Takes the static calls of a failing statement to one library together. In {@code assertThat(x,
 * is(not(y)))}, no single change shows any progress while the others are from another library.
 */
record LibraryChanges(Choices choices) {
  /** The first errors are enough, since the search looks again after each gain. */
  private static final int MOST_ERRORS = 3;

  private static final int MOST_LIBRARIES = 2;

  List<Change> forErrors(List<CompileError> errors) {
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
          .forEach(options -> add(options, changes));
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

  private void add(Map<UnresolvedName, Candidate> options, List<Change> changes) {
    for (Map.Entry<UnresolvedName, Candidate> option : options.entrySet()) {
      if (!option.getValue().equals(choices.of(option.getKey()))) {
        changes.add(new Change(option.getKey(), option.getValue(), Alternatives.EXPECTED, options));
        return;
      }
    }
  }
}
