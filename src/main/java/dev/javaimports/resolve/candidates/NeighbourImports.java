package dev.javaimports.resolve.candidates;

import dev.javaimports.index.ImportCounts.Precedent;
import dev.javaimports.index.OutOfReach;
import dev.javaimports.index.OutOfReach.Namesake;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.Members;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.resolve.scope.PackageLikeness;
import dev.javaimports.resolve.unseen.Doubts;
import dev.javaimports.resolve.unseen.NearbyImports;
import dev.javaimports.resolve.unseen.NearbyImports.Distance;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Lets the project's other files say what a name means where that is out of view. If they import
 * {@code android.widget.TextView}, that is the import, although nothing is known of the class.
 */
record NeighbourImports(FileScope scope, Doubts doubts, NearbyImports nearby, boolean isRepairing) {
  /** The candidates that are out of view, and those in view that remain beside them. */
  List<Candidate> among(Member.Kind kind, String name, List<Candidate> inView, Distance farthest) {
    List<Candidate> imported = importedWithin(Distance.MODULE, kind, name, inView);
    boolean looksFurther =
        imported.isEmpty()
            && farthest == Distance.PROJECT
            && inView.stream().noneMatch(NeighbourImports::isEvident);
    // Other modules have other dependencies, so they count only if this one's are partly unknown.
    boolean asksProject = looksFurther && doubts.aboutAnyPackage(kind, name).isPossible();
    imported = asksProject ? importedWithin(Distance.PROJECT, kind, name, inView) : imported;
    if (!imported.isEmpty() || !looksFurther || kind != Member.Kind.TYPE) {
      return imported.stream().anyMatch(Candidate::isOutOfView) ? imported : inView;
    }
    List<Candidate> all = new ArrayList<>(inView);
    for (Namesake namesake :
        asksProject ? scope.index.outOfReach().typesNamed(name) : List.<Namesake>of()) {
      if (namesake.place() == OutOfReach.Place.UNREAD_MODULE
          && namesake.type().isImportableFrom(scope.packageName)) {
        all.add(Candidate.outOfView(new Import(Import.Kind.TYPE, namesake.type().qualifiedName())));
      }
    }
    if (all.isEmpty()) {
      doubts.importOfProcessorOutput(name).map(Candidate::outOfView).ifPresent(all::add);
    }
    return all;
  }

  /** Whether it is as likely as {@code List} is, so that no rival is worth reading the project. */
  private static boolean isEvident(Candidate candidate) {
    TypeInfo type = candidate.type();
    return type != null
        && type.enclosing() == null
        && !candidate.imports().get(0).isStatic()
        && (type instanceof SourceType || PackageKinds.isEveryday(type.packageName()));
  }

  private List<Candidate> importedWithin(
      Distance distance, Member.Kind kind, String name, List<Candidate> inView) {
    Map<String, Import> imports = new TreeMap<>();
    for (Precedent precedent : nearby.precedents(scope.file, distance, name)) {
      if (distance == Distance.PROJECT
          && !imports.containsKey(precedent.imported().name())
          && isOnlyForTests(precedent)) {
        continue;
      }
      // A class can be imported in both ways, and the plain one is the usual.
      imports.merge(
          precedent.imported().name(), precedent.imported(), (a, b) -> a.isStatic() ? b : a);
    }
    List<Candidate> found = new ArrayList<>(inView);
    found.removeIf(it -> it.imports().stream().noneMatch(each -> imports.containsKey(each.name())));
    for (Import imported : imports.values()) {
      if (isOutOfView(imported, kind) && isCredible(imported, distance, inView)) {
        found.add(Candidate.outOfView(imported));
      }
    }
    return found;
  }

  /** Main code copies a test's import only if the class is known to be among the main sources. */
  private boolean isOnlyForTests(Precedent precedent) {
    Import imported = precedent.imported();
    Path sourceSet = scope.index.compilation().roots().get(0).directory().resolveSibling("");
    return nearby.isTest(precedent.file().path())
        && !nearby.isTest(scope.file.path())
        && !imported.container().equals(scope.packageName)
        && scope.findQualified(imported.typeName()) == null
        && scope
            .index
            .findOutsideRoots(imported.container(), imported.simpleName())
            .filter(file -> file.startsWith(sourceSet))
            .isEmpty();
  }

  private boolean isOutOfView(Import imported, Member.Kind kind) {
    String name = imported.simpleName();
    boolean isOfKind =
        kind == Member.Kind.TYPE
            ? !imported.isStatic() || Names.isCamelCase(name)
            : imported.isStatic();
    TypeInfo type = scope.findQualified(imported.name());
    if (!isOfKind || type != null) {
      return type != null && kind == Member.Kind.TYPE && scope.index.isOfUnreadBuild(type);
    }
    TypeInfo owner = scope.findQualified(imported.container());
    if (owner == null) {
      return true;
    }
    Members members = scope.hierarchy.members(owner, kind, name);
    return members.mayExist() && (members.isEmpty() || scope.index.isOfUnreadBuild(owner));
  }

  /** An import can lead nowhere because its class has moved, or because this module lacks it. */
  private boolean isCredible(Import imported, Distance distance, List<Candidate> inView) {
    String home = Names.presumedPackage(imported.container());
    String type =
        Names.first(
            imported.name().substring(Math.min(home.length() + 1, imported.name().length())));
    if (scope.index.find(Names.join(home, type)) != null) {
      return true;
    } else if (distance == Distance.MODULE) {
      boolean seemsMoved = isRepairing || inView.stream().anyMatch(it -> maySucceed(it, home));
      return !seemsMoved || doubts.aboutImported(home, type).isPossible();
    }
    for (Namesake namesake : scope.index.outOfReach().typesNamed(type)) {
      if (namesake.type().packageName().equals(home)) {
        return namesake.place() == OutOfReach.Place.UNREAD_MODULE;
      }
    }
    return doubts.aboutImported(home, type).isPossible();
  }

  /** Whether a candidate is in a package like an old one, or in a jar like the old one's. */
  private boolean maySucceed(Candidate candidate, String oldPackage) {
    TypeInfo type = Objects.requireNonNull(candidate.type());
    boolean areLibraries =
        scope.index.isOfJar(type) && !PackageLikeness.areAlike(oldPackage, scope.packageName);
    return areLibraries || PackageLikeness.areAlike(type.packageName(), oldPackage);
  }
}
