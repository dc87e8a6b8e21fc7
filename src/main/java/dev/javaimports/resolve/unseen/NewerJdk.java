package dev.javaimports.resolve.unseen;

import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.Gap;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import java.util.Set;

/** The JDK that compiles the code, where it is newer than the one in view. */
record NewerJdk(Gap gap) implements UnseenSource {
  /** The public classes that {@code java.lang} has gained since Java 17. */
  private static final Set<String> NEW_IN_JAVA_LANG =
      Set.of("IO", "MatchException", "ScopedValue", "StableValue", "WrongThreadException");

  @Override
  public Doubt aboutImplicit(String packageName, TypeName name) {
    return PackageKinds.isPlatform(packageName) ? Doubt.possibly(gap) : Doubt.NONE;
  }

  @Override
  public Doubt aboutAnyPackage(Member.Kind kind, TypeName name) {
    return kind == Member.Kind.TYPE ? Doubt.possibly(gap) : Doubt.NONE;
  }

  /** A new class needs no import in {@code java.lang}, or in a package that is imported whole. */
  @Override
  public Doubt aboutRival(TypeInfo type, Import imported, TypeName name) {
    boolean isLibraryClass =
        !imported.isStatic()
            && !(type instanceof SourceType)
            && !PackageKinds.isEveryday(type.packageName());
    return Doubt.likelyIf(
        NEW_IN_JAVA_LANG.contains(name.text())
            || (isLibraryClass
                && name.scope().wildcards().stream()
                    .anyMatch(it -> PackageKinds.isPlatform(it.name()))),
        gap);
  }
}
