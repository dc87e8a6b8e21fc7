package dev.javaimports.resolve.planning;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.plan.Plan.Note;
import dev.javaimports.plan.Plan.Removal;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.unseen.Doubts;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the imports of classes that do not exist, such as {@code import java.utl.List;}. */
record BrokenImports(FileScope scope, Doubts doubts) {
  /** One note for each such import, apart from those that the plan removes. */
  List<Note> notes(List<Removal> removals) {
    List<Note> notes = new ArrayList<>();
    for (ImportStatement statement : scope.header().imports()) {
      Import imported = statement.imported();
      String name = imported.typeName();
      if ((imported.isSingle() || imported.isStatic())
          && removals.stream().noneMatch(removal -> removal.statement().equals(statement))
          && isAbsent(name)) {
        adviceOn(name)
            .map(advice -> name + " does not exist (" + advice + ")")
            .ifPresent(text -> notes.add(Note.Kind.UNRESOLVED.at(statement.span().start(), text)));
      }
    }
    return notes;
  }

  private boolean isAbsent(String name) {
    if (!name.contains(".") || scope.findQualified(name) != null || doubts.hasGap()) {
      return false;
    }
    String outer = Names.parent(name);
    TypeInfo owner = scope.findQualified(outer);
    if (owner != null) {
      // A processor that changes classes, as Lombok does, may add a member type.
      return !scope.hierarchy.members(owner, Member.Kind.TYPE, Names.last(name)).mayExist();
    }
    return !doubts.aboutImported(outer, Names.last(name)).isPossible()
        && (!Names.isCapitalized(Names.last(outer)) || isAbsent(outer));
  }

  /** Empty if the class may exist after all, and nothing shows a slip. */
  private Optional<String> adviceOn(String name) {
    List<String> namesakes = classesNamed(Names.last(name));
    List<String> spellings =
        Stream.concat(
                namesakes.stream(),
                scope.index.namesNear(Names.last(name)).stream()
                    .flatMap(near -> classesNamed(near).stream()))
            .filter(other -> Names.differBySlip(name, other))
            .toList();
    if (!spellings.isEmpty()) {
      return Optional.of("did you mean " + Words.list(spellings) + "?");
    } else if (!seesAllClasses() && !name.startsWith("java.")) {
      return Optional.empty();
    }
    return Optional.of(
        namesakes.isEmpty()
            ? "check the spelling, or add the dependency that has it"
            : "if it has moved, the option repair finds it; there is " + Words.list(namesakes));
  }

  private List<String> classesNamed(String simpleName) {
    return scope.index.typesNamed(simpleName).stream()
        .filter(type -> type.isImportableFrom(scope.packageName) && scope.index.canRead(type))
        .map(TypeInfo::qualifiedName)
        .toList();
  }

  /** A processor may write any class, and code that has no build may use any library. */
  private boolean seesAllClasses() {
    Compilation code = scope.index.compilation();
    return !scope.index.hasUnknownProcessors()
        && (code.dependencies().stream().anyMatch(Dependency.Binary.class::isInstance)
            || code.restOfProject().moduleRoots().stream().anyMatch(it -> !it.module().isEmpty()));
  }
}
