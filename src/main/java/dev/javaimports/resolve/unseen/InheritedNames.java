package dev.javaimports.resolve.unseen;

import dev.javaimports.index.ImportCounts.Precedent;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceType;
import dev.javaimports.project.Gap;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.Unseen;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.TypeDeclaration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Judges whether a class inherits a name from a supertype that is out of view. An inherited member
 * wins over any import, so a wrong answer costs a needless import and never changes a meaning. That
 * is why less evidence will do in a file that is known to lack imports.
 */
record InheritedNames(FileScope scope, NearbyImports nearby, Gap supertype, Unseen place) {
  /**
   * The most other subclasses that are consulted, the nearest first, since each has to be parsed.
   */
  private static final int MOST_SUBCLASSES = 40;

  /**
   * The usual names of member types, as in {@code Result run()} in a subclass of a library's
   * Worker.
   */
  private static final String USUAL_WORDS =
      "Builder|Factory|Entry|Node|Type|Kind|Mode|State|Status|Result|Config|Options|Params|Context|Response|Callback|Listener|Adapter|Holder";

  /** In {@code class C extends Unseen { Order o; }}, {@code Order} is seldom a member type. */
  Doubt aboutType(TypeName name) {
    List<Precedent> precedents = name.precedents();
    boolean isNested = !precedents.isEmpty() && precedents.stream().allMatch(this::isLibraryMember);
    if (isNested && precedents.stream().anyMatch(this::isFromSupertype)) {
      return Doubt.certainly(supertype.unseen());
    } else if (name.text().matches(USUAL_WORDS)) {
      boolean isTopLevel = name.isOfProject() || precedents.stream().anyMatch(it -> !isMember(it));
      return bySubclasses(Member.Kind.TYPE, name.text(), name.lack() != Lack.NOTHING && isTopLevel);
    }
    return isNested
        ? bySubclasses(Member.Kind.TYPE, name.text(), false)
        : Doubt.possibly(supertype);
  }

  /** In {@code class C extends Unseen { int i = size(); }}, {@code size} is mostly inherited. */
  Doubt aboutMember(Member.Kind kind, TypeName name) {
    boolean isBroken = name.lack() != Lack.NOTHING;
    if (!name.isImportedInModule()) {
      return isBroken ? Doubt.likely(supertype) : Doubt.certainly(supertype.unseen());
    }
    return bySubclasses(kind, name.text(), isBroken);
  }

  /** A member of a project's class is not inherited through a library's. */
  private boolean isLibraryMember(Precedent precedent) {
    return isMember(precedent)
        && !(scope.findQualified(precedent.imported().container()) instanceof SourceType);
  }

  private static boolean isMember(Precedent precedent) {
    return Names.isCapitalized(Names.last(precedent.imported().container()));
  }

  private boolean isFromSupertype(Precedent precedent) {
    return Names.last(precedent.imported().container()).equals(place.name());
  }

  /** Other subclasses show whether the name needs an import. {@code ifEven} decides a draw. */
  private Doubt bySubclasses(Member.Kind kind, String name, boolean ifEven) {
    int importing = 0;
    int inheriting = 0;
    for (SourceFile other : subclasses(kind, name)) {
      FileScope theirs = scope.symbols.scopeOf(other);
      if (!theirs.singlesNamed(name).isEmpty()) {
        importing++;
      } else if (uses(other, name) && theirs.topLevel(kind, name).isMissing()) {
        inheriting++;
      }
    }
    if (inheriting > importing) {
      return Doubt.certainly(supertype.unseen());
    }
    return Doubt.likelyIf(importing == inheriting && !ifEven, supertype);
  }

  private static boolean uses(SourceFile file, String name) {
    return file.facts().uses().names().stream().anyMatch(use -> use.name().equals(name));
  }

  /** The module's other files whose main class has the same supertype out of view. */
  private List<SourceFile> subclasses(Member.Kind kind, String name) {
    Set<String> supertypes = new HashSet<>(Set.of(place.name()));
    for (TypeDeclaration type : scope.file.facts().types()) {
      if (type.parent() == TypeDeclaration.TOP_LEVEL) {
        type.supertypes().forEach(written -> supertypes.add(Names.last(written.name())));
      }
    }
    return nearby.moduleOf(scope.file).stream()
        .flatMap(root -> root.files().stream())
        .filter(other -> !other.equals(scope.file) && other.mayMention(name))
        .filter(it -> !it.namedTypes().isEmpty() && supertypes.stream().anyMatch(it::mayMention))
        .sorted(Comparator.comparing(other -> !other.packageName().equals(scope.packageName)))
        .limit(MOST_SUBCLASSES)
        .map(other -> other.namedTypes().get(0))
        .filter(type -> scope.hierarchy.members(type, kind, name).unseen().contains(place))
        .map(SourceType::file)
        .toList();
  }
}
