package dev.javaimports.resolve.unseen;

import dev.javaimports.index.ImportCounts.Precedent;
import dev.javaimports.project.Gap;
import dev.javaimports.resolve.scope.Unseen;
import dev.javaimports.source.Member;
import dev.javaimports.source.Names;
import java.util.List;
import java.util.Set;

/**
 * Judges whether a name comes from a wildcard whose package or class is out of view. The author
 * wrote the wildcard for some name, and a single import would override it, so the name is likely to
 * come from there unless the project shows otherwise.
 */
record WildcardNames(Gap wildcard, Unseen place) {
  /** It takes this many files that agree for an import to be the project's settled habit. */
  private static final int SETTLED_HABIT = 3;

  Doubt about(Member.Kind kind, TypeName name) {
    List<Precedent> precedents = name.precedents();
    if (precedents.stream().anyMatch(it -> it.imported().container().equals(place.name()))) {
      return Doubt.certainly(wildcard.unseen());
    }
    boolean isOtherwise =
        precedents.stream().anyMatch(this::isBesideWildcard)
            || (kind == Member.Kind.TYPE && isEvident(name));
    return Doubt.likelyIf(!isOtherwise, wildcard);
  }

  /**
   * A file that has the wildcard would not need the import if the wildcard supplied the name. But a
   * library's classes share members, as {@code Mockito.*} has {@code ArgumentMatchers.any}.
   */
  private boolean isBesideWildcard(Precedent precedent) {
    boolean mayBeShared =
        place.kind() == Unseen.Kind.MEMBERS
            && Names.presumedPackage(place.name())
                .equals(Names.presumedPackage(precedent.imported().name()));
    return !mayBeShared
        && precedent.company().stream()
            .anyMatch(other -> !other.isSingle() && other.name().equals(place.name()));
  }

  private boolean isEvident(TypeName name) {
    List<String> imports = name.precedents().stream().map(it -> it.imported().name()).toList();
    boolean isUnanimous = Set.copyOf(imports).size() == 1;
    if (place.kind() == Unseen.Kind.MEMBERS) {
      // A class has few member types.
      return name.isCollection()
          || (name.isCompound() && (name.isInEverydayJdk() || name.isOfProject()))
          || (isUnanimous && !Names.isCapitalized(Names.last(Names.parent(imports.get(0)))));
    }
    // A library that replaces part of the JDK keeps its names, as org.joda.time does.
    boolean isSettled =
        isUnanimous
            && imports.size() >= SETTLED_HABIT
            && !Names.segments(place.name()).contains(Names.segments(imports.get(0)).get(1));
    return (name.isCompound() && name.isOfProject())
        || (isSettled && (name.isCollection() || (name.isCompound() && name.isInCoreJdk())));
  }
}
