package dev.javaimports.resolve.planning;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.Options;
import dev.javaimports.resolve.Plan;
import dev.javaimports.resolve.Plan.Note;
import dev.javaimports.resolve.candidates.Advice;
import dev.javaimports.resolve.candidates.NameJudge;
import dev.javaimports.resolve.candidates.NameStatus;
import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.ranking.Choices;
import dev.javaimports.resolve.ranking.Score;
import dev.javaimports.resolve.scope.Bindings;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.typecheck.CompileError;
import dev.javaimports.resolve.typecheck.ErrorCount;
import dev.javaimports.resolve.usage.NearbyImports;
import dev.javaimports.source.Import;
import dev.javaimports.source.Member;
import dev.javaimports.source.NameUse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Puts a file's choices into words: warnings for everyone, and the evidence for {@code explain}.
 */
final class Explainer {

  private final Resolution resolution;
  private final Choices choices;

  private final Advice advice;
  private final NearbyImports nearby;

  Explainer(Resolution resolution, NearbyImports nearby, Options options) {
    this.nearby = nearby;
    this.advice = new Advice(resolution.bindings().scope, options);
    this.resolution = resolution;
    this.choices = resolution.choices();
  }

  /** The warnings, given the bindings of the file with its new imports. */
  List<Note> notes(Bindings after) {
    List<Note> notes = new ArrayList<>();
    Set<String> stillMissing = namesMissingIn(after);
    Map<UnresolvedName, CompileError> errors =
        resolution.checked().errorsByName(after.scope.generated);
    for (UnresolvedName unresolved : choices.names()) {
      List<String> rivals =
          unresolved.isTied() ? resolution.checked().equalRivals(unresolved) : List.of();
      CompileError error = errors.get(unresolved);
      if (resolution.checked().misfits().contains(unresolved)) {
        notes.add(
            notFound(unresolved, "none of that name fits the call, so " + Advice.UNWRITTEN_METHOD));
      } else if (error != null) {
        notes.add(
            new Note(Note.Kind.AMBIGUOUS, unresolved.offset(), doesNotCompile(unresolved, error)));
      } else if (!rivals.isEmpty()) {
        String message =
            unresolved.name
                + " is ambiguous: chose "
                + choices.labelOf(unresolved)
                + " over "
                + Advice.list(rivals)
                + " (set <prefer> to decide)";
        notes.add(new Note(Note.Kind.AMBIGUOUS, unresolved.offset(), message));
      } else if (unresolved.status instanceof NameStatus.NotFound
          && stillMissing.contains(unresolved.name)) {
        notes.add(notFound(unresolved, advice.about(unresolved)));
      }
    }
    String home = packageLacked();
    if (!home.isEmpty()) {
      notes.add(
          new Note(
              Note.Kind.UNRESOLVED,
              0,
              "the package line is missing: by its folder, this file starts with \"package "
                  + home
                  + ";\""));
    }
    return notes;
  }

  private static Note notFound(UnresolvedName name, String advice) {
    return new Note(
        Note.Kind.UNRESOLVED,
        name.offset(),
        "no import found for " + name.name + " (" + advice + ")");
  }

  /**
   * A file without a package line may be meant so, and is told of it only if it does not compile.
   */
  private String packageLacked() {
    boolean isBroken =
        choices.names().stream()
            .anyMatch(
                name ->
                    name.isMissing()
                        || name.status instanceof NameStatus.NotFound
                        || name.doubt().equals(NameJudge.IN_OWN_FOLDER));
    return isBroken ? nearby.packageLackedBy(choices.file()) : "";
  }

  /** The imports that are too uncertain for a file that does not parse. */
  List<Import> doubtfulImports() {
    List<Import> doubtful = new ArrayList<>();
    for (UnresolvedName name : choices.names()) {
      Candidate choice = choices.of(name);
      boolean isClose =
          name.isTied()
              && (!resolution.checked().equalRivals(name).isEmpty() || choices.isContested(name));
      if (choice != null && (isClose || mayBeOwn(name, choice))) {
        doubtful.addAll(choice.imports());
      }
    }
    return doubtful;
  }

  /** The error may hide the declaration of a constant, or the class that inherits a member type. */
  private boolean mayBeOwn(UnresolvedName name, Candidate choice) {
    FileScope scope = resolution.bindings().scope;
    TypeInfo type = choice.type();
    if (type == null) {
      return false;
    } else if (name.kind == Member.Kind.FIELD) {
      return !nearby.vouchesFor(scope.file, choice.imports().get(0));
    }
    TypeInfo owner = name.kind == Member.Kind.TYPE ? type.enclosing() : null;
    return owner != null
        && scope.file.namedTypes().stream()
            .anyMatch(own -> scope.hierarchy.ancestors(own).contains(owner));
  }

  /** The names that were left alone because of code out of view, and that are worth a word. */
  List<Plan.Withheld> withheld(Bindings after) {
    List<Plan.Withheld> withheld = new ArrayList<>();
    Set<String> stillMissing = namesMissingIn(after);
    for (UnresolvedName name : choices.names()) {
      if (name.status instanceof NameStatus.Withheld left && stillMissing.contains(name.name)) {
        withheld.add(
            new Plan.Withheld(name.name, left.doubt().gap(), name.offset(), left.isInBrokenFile()));
      }
    }
    return withheld;
  }

  private String doesNotCompile(UnresolvedName name, CompileError error) {
    List<String> others =
        new ArrayList<>(
            choices.ranking(name).stream().map(score -> score.candidate().label()).toList());
    others.remove(choices.labelOf(name));
    return name.name
        + " does not compile as "
        + choices.labelOf(name)
        + " ("
        + error.summary()
        + "). The alternatives are "
        + Advice.list(others);
  }

  private static Set<String> namesMissingIn(Bindings after) {
    Set<String> names = new HashSet<>();
    for (NameUse use : after.missing) {
      names.add(use.name());
    }
    return names;
  }

  List<String> explanations() {
    List<String> lines = new ArrayList<>();
    for (UnresolvedName unresolved : choices.names()) {
      lines.add(unresolved.name + ": " + outcomeOf(unresolved));
      for (Score score : unresolved.isTied() ? choices.ranking(unresolved) : List.<Score>of()) {
        String checked =
            resolution
                .checked()
                .countOf(unresolved, score.candidate().label())
                .map(ErrorCount::toString)
                .orElse("not type-checked");
        lines.add(
            "  "
                + score.candidate().label()
                + " fits; "
                + checked
                + "; habit: "
                + score.points()
                + " ("
                + score.evidence()
                + ")");
      }
      unresolved.rejected.forEach((label, why) -> lines.add("  " + label + " " + why.text()));
    }
    return lines;
  }

  private String outcomeOf(UnresolvedName name) {
    if (name.doubt().isPossible()) {
      return "left alone: it may come from " + name.doubt().gap().unseen();
    }
    return name.fitting.isEmpty() || resolution.checked().misfits().contains(name)
        ? "nothing fits"
        : "chose " + choices.labelOf(name);
  }
}
