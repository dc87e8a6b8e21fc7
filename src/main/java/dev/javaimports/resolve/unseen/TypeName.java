package dev.javaimports.resolve.unseen;

import dev.javaimports.index.ImportCounts.Precedent;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.resolve.scope.PackageLikeness;
import dev.javaimports.resolve.unseen.NearbyImports.Distance;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Names;
import java.util.List;
import java.util.function.Predicate;

/**
 * A simple name in a file, and what the project and the JDK show about the classes that have it.
 */
record TypeName(String text, FileScope scope, NearbyImports nearby, Lack lack) {
  /** Many libraries have a {@code Logger}, but a name of several words is seldom chosen twice. */
  boolean isCompound() {
    return text.matches(".+[A-Z][a-z].*|.*[a-z][A-Z].*");
  }

  /** Whether it is a generic class of {@code java.util}, such as {@code List}. */
  boolean isCollection() {
    TypeInfo type = scope.index.find("java.util." + text);
    return type != null && type.is(Flags.PUBLIC) && type.typeParameterCount() > 0;
  }

  /**
   * Whether a class is so well known here that code out of view would hardly take its name: {@code
   * List}, {@code IOException}, an {@code OrderLine} that the module imports, or any that the
   * package imports.
   */
  boolean isEvident() {
    return isCollection()
        || isImportedInPackage()
        || (isCompound() && (isInCoreJdk() || isImportedTopLevel(Distance.MODULE)));
  }

  /**
   * Whether other files import a top-level class of this name, of a library or written by hand. A
   * generator may write a class such as {@code BuildConfig} in each module anew.
   */
  boolean isImportedTopLevel(Distance distance) {
    String own = PackageKinds.organizationOf(scope.packageName);
    return nearby.precedents(scope.file, distance, text).stream()
        .map(precedent -> precedent.imported().name())
        .filter(name -> Names.presumedPackage(name).equals(Names.parent(name)))
        .anyMatch(
            name ->
                Names.isWithin(name, own)
                    ? scope.index.find(name) != null
                    : !name.startsWith("java."));
  }

  boolean isInCoreJdk() {
    return isTopLevel(type -> PackageKinds.isCore(type.packageName()));
  }

  boolean isInEverydayJdk() {
    return isTopLevel(type -> PackageKinds.isEveryday(type.packageName()));
  }

  boolean isOfProject() {
    return isTopLevel(type -> type instanceof SourceType);
  }

  private boolean isTopLevel(Predicate<TypeInfo> test) {
    return scope.index.typesNamed(text).stream()
        .anyMatch(
            type ->
                type.enclosing() == null
                    && type.isImportableFrom(scope.packageName)
                    && test.test(type));
  }

  /** The imports of the name in the module's other files. */
  List<Precedent> precedents() {
    return nearby.precedents(scope.file, Distance.MODULE, text);
  }

  boolean isImportedInModule() {
    return !precedents().isEmpty();
  }

  /** A file that imports the name would not need to if its own package had it. */
  boolean isImportedInPackage() {
    return precedents().stream()
        .anyMatch(precedent -> precedent.file().packageName().equals(scope.packageName));
  }

  /** Whether a class in view looks like the one that a package no longer has. */
  boolean hasMovedFrom(String packageName) {
    return scope.index.typesNamed(text).stream()
        .anyMatch(type -> PackageLikeness.areAlike(type.packageName(), packageName));
  }
}
