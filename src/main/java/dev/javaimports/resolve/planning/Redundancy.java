package dev.javaimports.resolve.planning;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.plan.Plan.Reason;
import dev.javaimports.plan.Plan.Removal;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.unseen.Doubts;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the imports of the own package and {@code java.lang} that no name's meaning rests on.
 *
 * @param staying the file's imports without those that go anyway, which cannot clash with anything
 */
record Redundancy(FileScope scope, Doubts doubts, List<ImportStatement> staying) {
  private static final String JAVA_LANG = "java.lang";

  static Redundancy after(List<Removal> removed, FileScope scope, Doubts doubts) {
    Set<Integer> going = new HashSet<>();
    removed.forEach(removal -> going.add(removal.statement().span().start()));
    List<ImportStatement> staying = new ArrayList<>(scope.header().imports());
    staying.removeIf(statement -> going.contains(statement.span().start()));
    return new Redundancy(scope, doubts, staying);
  }

  List<Removal> removals() {
    return staying.stream()
        .filter(statement -> !statement.isPinned() && isRedundant(statement.imported()))
        .map(statement -> new Removal(statement, Reason.REDUNDANT))
        .toList();
  }

  boolean isRedundant(Import imported) {
    if (imported.kind() == Import.Kind.TYPE_WILDCARD) {
      return imported.name().equals(JAVA_LANG) || imported.name().equals(scope.packageName);
    } else if (imported.kind() != Import.Kind.TYPE) {
      return false;
    }
    String name = imported.simpleName();
    boolean isOwn = imported.container().equals(scope.packageName);
    if (!isOwn && !imported.container().equals(JAVA_LANG)) {
      return false;
    }
    // The import of a class that is out of view is all that says where the name comes from.
    TypeInfo type = scope.index.find(imported.name());
    if (type == null || scope.singlesNamed(name).size() > 1) {
      return false;
    }
    return isOwn || (!scope.index.isNewerThanLevel(type) && !mayHaveRival(name));
  }

  /** The own package would win over {@code java.lang}, and a wildcard would clash with it. */
  private boolean mayHaveRival(String name) {
    return doubts.hasGap()
        || scope.index.find(Names.join(scope.packageName, name)) != null
        || !doubts.isCertainOnDemand(name)
        || staying.stream()
            .map(ImportStatement::imported)
            .anyMatch(other -> other.isWildcard() && !isRedundant(other) && maySupply(other, name));
  }

  private boolean maySupply(Import wildcard, String name) {
    TypeInfo owner = scope.findQualified(wildcard.name());
    if (owner != null) {
      return scope.hierarchy.members(owner, Member.Kind.TYPE, name).mayExist();
    }
    return !scope.index.hasPackage(wildcard.name())
        || scope.index.find(Names.join(wildcard.name(), name)) != null;
  }
}
