package dev.javaimports.resolve.unseen;

import dev.javaimports.index.ImportCounts.Precedent;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.Gap;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.resolve.scope.Unseen;
import dev.javaimports.resolve.unseen.NearbyImports.Distance;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import java.util.List;

/**
 * Judges whether a name such as {@code Widget} comes from {@code import unseen.*;}, whose package
 * or class is out of view. The author wrote the wildcard for some name, and a single import would
 * override it, so the name is likely to come from there unless the project shows otherwise.
 */
record WildcardNames(Gap wildcard, Unseen place) {
  Doubt about(Member.Kind kind, TypeName name) {
    // Reading the whole project is too slow for the usual save.
    Distance reach = name.lack() == Lack.SEVERAL ? Distance.PROJECT : Distance.MODULE;
    List<Precedent> precedents = name.nearby().precedents(name.scope().file, reach, name.text());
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
        && precedent.allImports().stream()
            .anyMatch(other -> !other.isSingle() && other.name().equals(place.name()));
  }

  private boolean isEvident(TypeName name) {
    if (place.kind() == Unseen.Kind.MEMBERS) {
      // A class has few member types.
      return name.isEvident()
          || name.isImportedTopLevel(Distance.MODULE)
          || (name.isCompound() && (name.isInEverydayJdk() || name.isOfProject()));
    } else if (name.isInCoreJdk() && replacesJdk()) {
      return false;
    } else if (name.isCompound() && (name.isOfProject() || name.isInCoreJdk())) {
      return true;
    }
    boolean isKnown =
        name.isCollection()
            || (name.lack() == Lack.SEVERAL
                && (name.isOfProject()
                    || name.isInEverydayJdk()
                    || name.isImportedTopLevel(
                        name.isCompound() ? Distance.PROJECT : Distance.MODULE)));
    return isKnown && servesAnotherName(name.scope());
  }

  /** Whether it is like {@code io.vavr.collection}, which has its own {@code List}. */
  private boolean replacesJdk() {
    String topics = "time|bp|math|n?io|util|concurrent|functions?|streams?|collections?";
    return place.name().matches(".+\\.(" + topics + ")(\\..+)?");
  }

  /** Whether the file has a name that nothing but the wildcard can supply. */
  private boolean servesAnotherName(FileScope scope) {
    return scope.file.facts().uses().names().stream()
        .filter(use -> Names.isCapitalized(use.name()) && use.role() != NameUse.Role.VARIABLE)
        .filter(use -> scope.typeAt(use.scope(), use.name()).unseen().contains(place))
        .anyMatch(use -> scope.index.typesNamed(use.name()).stream().noneMatch(this::isWellKnown));
  }

  private boolean isWellKnown(TypeInfo type) {
    return type instanceof SourceType || PackageKinds.isEveryday(type.packageName());
  }
}
