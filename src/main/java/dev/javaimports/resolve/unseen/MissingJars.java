package dev.javaimports.resolve.unseen;

import dev.javaimports.index.Origin;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.Gap;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.resolve.unseen.NearbyImports.Distance;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.util.List;
import java.util.Optional;

/** Jars that are not downloaded, or a build that is not read. They rarely share a package. */
record MissingJars(SymbolIndex index, Gap gap) implements UnseenSource {
  private static final int MOST_NAMED = 2;

  static Optional<UnseenSource> of(SymbolIndex index) {
    List<String> missing = index.compilation().missingDependencies();
    if (missing.isEmpty()) {
      return index.gapIn(Gap.Extent.LIBRARIES).map(gap -> new MissingJars(index, gap));
    }
    String names =
        missing.size() > MOST_NAMED
            ? missing.get(0) + " or one of " + (missing.size() - 1) + " others"
            : String.join(" or ", missing);
    String cause = "the missing dependency " + names;
    Gap gap = new Gap(Gap.Extent.LIBRARIES, cause, Gap.MISSING_DEPENDENCY.remedy());
    return Optional.of(new MissingJars(index, gap));
  }

  @Override
  public Doubt aboutImplicit(String packageName, TypeName name) {
    boolean isElsewhere =
        Names.isWithin(packageName, "java")
            || (index.hasPackage(packageName) && !mayBeSplit(packageName));
    return isElsewhere ? Doubt.NONE : Doubt.possibly(gap);
  }

  /** Only a jar of the same organization adds to a package that is in view. */
  private boolean mayBeSplit(String packageName) {
    return index.compilation().missingDependencies().stream()
        .map(coordinates -> PackageKinds.organizationOf(coordinates.split(":", 2)[0]))
        .anyMatch(PackageKinds.organizationOf(packageName)::equals);
  }

  @Override
  public Doubt aboutAnyPackage(Member.Kind kind, TypeName name) {
    return Doubt.possibly(gap);
  }

  /** In {@code Logger log}, a missing jar's class is likelier than that of a rare JDK package. */
  @Override
  public Doubt aboutRival(TypeInfo type, Import imported, TypeName name) {
    String home = type.packageName();
    boolean isEveryday = PackageKinds.isEveryday(home);
    if (index.originOf(type) != Origin.JDK
        || (isEveryday && type.enclosing() == null && !imported.isStatic())) {
      return Doubt.NONE;
    }
    boolean isDistinct =
        name.isCompound()
            && (isEveryday
                || (!imported.isStatic()
                    && !PackageKinds.isDesktop(home)
                    && !PackageKinds.isSpecialist(home)));
    boolean isInUse =
        !isEveryday
            && name.nearby().counts(name.scope().file, Distance.MODULE).stream()
                .anyMatch(counts -> counts.importsFrom(home) > 0);
    return Doubt.likelyIf(!isDistinct && !isInUse, gap);
  }
}
