package dev.javaimports.resolve.planning;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.plan.Plan;
import dev.javaimports.plan.Plan.Note;
import dev.javaimports.resolve.candidates.Advice;
import dev.javaimports.resolve.candidates.NameJudge;
import dev.javaimports.resolve.candidates.NameStatus;
import dev.javaimports.resolve.candidates.Score;
import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.scope.Bindings;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.typecheck.CheckedChoices;
import dev.javaimports.resolve.typecheck.CompileError;
import dev.javaimports.resolve.typecheck.ErrorCount;
import dev.javaimports.resolve.unseen.NearbyImports;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.support.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Puts a file's choices into words: warnings for everyone, and the evidence for {@code explain}.
 */
record Explainer(CheckedChoices checked, FileScope scope, NearbyImports nearby, Options options) {
  /** The warnings, given the bindings of the file with its new imports. */
  List<Note> notes(Bindings after) {
    Advice advice = new Advice(scope, options);
    List<Note> notes = new ArrayList<>();
    Set<String> stillMissing = namesMissingIn(after);
    for (UnresolvedName name : checked.choices().names()) {
      List<String> rivals = name.isTied() ? checked.equalRivals(name) : List.of();
      CompileError error = checked.errors().get(name);
      if (checked.misfits().contains(name)) {
        notes.add(notFound(name, "none of that name fits the call, so " + Advice.UNWRITTEN_METHOD));
      } else if (error != null) {
        notes.add(Note.Kind.AMBIGUOUS.at(name.offset(), doesNotCompile(name, error)));
      } else if (!rivals.isEmpty()) {
        String choice = checked.choices().labelOf(name);
        String message = Advice.onTie(name.name, choice, Words.list(rivals));
        notes.add(Note.Kind.AMBIGUOUS.at(name.offset(), message));
      } else if (name.status instanceof NameStatus.NotFound && stillMissing.contains(name.name)) {
        notes.add(notFound(name, advice.about(name)));
      }
    }
    String home = packageLacked();
    if (!home.isEmpty()) {
      String line = "\"package " + home + ";\"";
      notes.add(
          Note.Kind.UNRESOLVED.at(
              0, "the package line is missing: by its folder, this file starts with " + line));
    }
    return notes;
  }

  private static Note notFound(UnresolvedName name, String advice) {
    return Note.Kind.UNRESOLVED.at(
        name.offset(), "no import found for " + name.name + " (" + advice + ")");
  }

  /** A missing package line may be meant, so it is reported only if names are unresolved. */
  private String packageLacked() {
    boolean isBroken =
        checked.choices().names().stream()
            .anyMatch(
                name ->
                    name.isMissing()
                        || name.status instanceof NameStatus.NotFound
                        || name.doubt().equals(NameJudge.IN_OWN_FOLDER));
    return isBroken ? nearby.packageLackedBy(scope.file) : "";
  }

  /** The imports that are too uncertain for a file that does not parse. */
  List<Import> doubtfulImports() {
    List<Import> doubtful = new ArrayList<>();
    for (UnresolvedName name : checked.choices().names()) {
      Candidate choice = checked.choices().of(name);
      boolean isClose =
          name.isTied()
              && (!checked.equalRivals(name).isEmpty() || checked.choices().hasImportedRival(name));
      if (choice != null && (isClose || mayBeOwn(name, choice))) {
        doubtful.addAll(choice.imports());
      }
    }
    return doubtful;
  }

  /** A syntax error may hide {@code int MAX = 1;}, or the class that inherits {@code Entry}. */
  private boolean mayBeOwn(UnresolvedName name, Candidate choice) {
    TypeInfo type = choice.type();
    if (type == null) {
      return false;
    } else if (name.kind == Member.Kind.FIELD) {
      return !nearby.isImportedInProject(scope.file, choice.imports().get(0));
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
    for (UnresolvedName name : checked.choices().names()) {
      if (name.status instanceof NameStatus.Withheld left && stillMissing.contains(name.name)) {
        withheld.add(
            new Plan.Withheld(name.name, left.doubt().gap(), name.offset(), left.isInBrokenFile()));
      }
    }
    return withheld;
  }

  private String doesNotCompile(UnresolvedName name, CompileError error) {
    String choice = checked.choices().labelOf(name);
    List<String> others = new ArrayList<>();
    checked.choices().ranking(name).forEach(score -> others.add(score.candidate().label()));
    others.remove(choice);
    return String.format(
        "%s does not compile as %s (%s). The alternatives are %s",
        name.name, choice, error.summary(), Words.list(others));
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
    for (UnresolvedName name :
        options.get(Option.EXPLAIN) ? checked.choices().names() : List.<UnresolvedName>of()) {
      lines.add(name.name + ": " + outcomeOf(name));
      for (Score score : name.isTied() ? checked.choices().ranking(name) : List.<Score>of()) {
        String label = score.candidate().label();
        String errors =
            checked.countOf(name, label).map(ErrorCount::toString).orElse("not type-checked");
        lines.add("  " + label + " fits; " + errors + "; habit: " + score);
      }
      name.rejected.forEach((label, why) -> lines.add("  " + label + " " + why.text()));
    }
    return lines;
  }

  private String outcomeOf(UnresolvedName name) {
    if (name.doubt().isPossible()) {
      return "left alone: it may come from " + name.doubt().gap().unseen();
    }
    return name.fitting.isEmpty() || checked.misfits().contains(name)
        ? "nothing fits"
        : "chose " + checked.choices().labelOf(name);
  }
}
