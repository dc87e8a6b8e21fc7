package dev.javaimports.resolve.candidates;

import dev.javaimports.index.ClassFileType;
import dev.javaimports.index.Library;
import dev.javaimports.index.Origin;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What the rest of the file says about a candidate. Its names come from the same places, such as
 * {@code Test} and {@code assertEquals} from the same JUnit.
 *
 * @param speltOut the qualified names in the code, and their leading parts
 */
record FileSignals(
    FileScope scope,
    Set<String> speltOut,
    Set<String> usedNames,
    FileImports fileImports,
    Votes votes,
    boolean hasPrecedent) {
  private static final int MOST_RELATED_SEGMENTS = 4;

  void measure(Score score, TypeInfo type, Import imported, List<Candidate> rivals) {
    if (imported.isStatic() || type.enclosing() != null) {
      measureOwner(score, imported.container());
    }
    int samePackage = fileImports.importsInPackage(type.packageName());
    boolean usesFramework = samePackage > 0 && isFramework(type, imported);
    score.add(
        imported.isStatic() ? Signal.USES_STATIC_FRAMEWORK : Signal.USES_ANNOTATION_FRAMEWORK,
        usesFramework);
    score.add(hasPrecedent && usesFramework ? Standing.OWN_FRAMEWORK : Standing.LEVEL);
    score.add(Signal.USES_PACKAGE, samePackage > 0);
    score.add(Signal.PACKAGE_IMPORTS, Score.magnitude(samePackage));
    score.add(
        Signal.USES_LIBRARY,
        samePackage == 0
            && scope.index.isOfJar(type)
            && fileImports.usesLibraryOf(type.packageName()));
    score.add(Signal.RELATED_PACKAGE, samePackage > 0 ? 0 : relatedness(type));
    if (type instanceof ClassFileType compiled
        && !imported.isStatic()
        && !isCopiedInModule(compiled, rivals)) {
      measureSignatures(score, compiled);
    }
    score.add(Signal.SAME_FILE, scope.file.declares(type));
    score.add(Signal.SPELT_OUT, !imported.isStatic() && speltOut.contains(imported.name()));
  }

  /** Of a candidate that is out of view, only the name can be compared with the file's. */
  void measureOutOfView(Score score, Import imported) {
    if (Names.isCapitalized(Names.last(imported.container()))) {
      measureOwner(score, imported.container());
    }
    int samePackage = fileImports.importsInPackage(FileImports.packageOf(imported));
    score.add(Signal.USES_STATIC_FRAMEWORK, samePackage > 0 && imported.isStatic());
    score.add(Signal.USES_PACKAGE, samePackage > 0);
    score.add(Signal.PACKAGE_IMPORTS, Score.magnitude(samePackage));
  }

  private void measureOwner(Score score, String owner) {
    score.add(Signal.IMPORTS_FROM_OWNER, fileImports.importsFrom(owner));
    score.add(
        Signal.NAMES_OWNER,
        usedNames.contains(Names.last(owner)) && !Names.parent(owner).equals("java.lang"));
  }

  /** Beside an import of {@code ResultSet}, whose methods give one, {@code Date} is the SQL one. */
  private void measureSignatures(Score score, ClassFileType candidate) {
    score.add(Signal.IN_SIGNATURES, Score.magnitude(fileImports.exposing(candidate)));
    score.add(Signal.IN_CALLED_SIGNATURES, fileImports.exposesInUsedMember(candidate));
    score.add(Signal.EXPOSES_USED_TYPES, Score.magnitude(fileImports.exposedBy(candidate)));
  }

  /**
   * Whether the module has its own copy of a library's package, and the file imports nothing from
   * that library yet. Signatures are known only for the jar's classes, which would earn each other
   * points and outweigh the copy.
   */
  private boolean isCopiedInModule(ClassFileType type, List<Candidate> rivals) {
    for (Candidate rival : rivals) {
      if (rival.type() instanceof SourceType own
          && scope.index.isOfJar(type)
          && isCopy(own.packageName(), type.packageName())) {
        Library jar = scope.index.homeOf(type.packageName());
        return scope.imports.stream()
            .noneMatch(it -> Objects.equals(jar, scope.index.homeOf(FileImports.packageOf(it))));
      }
    }
    return false;
  }

  /** Whether most files of a package are named like another's classes, and hardly by chance. */
  private boolean isCopy(String ownPackage, String original) {
    List<SourceFile> files = scope.index.sourcesOf(ownPackage);
    long twins =
        files.stream()
            .filter(it -> scope.index.find(original + "." + it.baseName()) != null)
            .count();
    return 2 * twins > files.size()
        && (twins > 1 || Names.last(ownPackage).equals(Names.last(original)));
  }

  /**
   * Whether a candidate is a library's static method or annotation. Rival frameworks offer those
   * under the same names, and a file keeps to one framework.
   */
  private boolean isFramework(TypeInfo type, Import imported) {
    boolean mayHaveRivals =
        imported.isStatic()
            ? !Names.isCapitalized(imported.simpleName())
            : type.is(Flags.ANNOTATION);
    return scope.index.isOfJar(type)
        && mayHaveRivals
        && !votes.isUsuallyFromElsewhere(imported, type.packageName());
  }

  /**
   * The leading segments that it shares with an import, if more than with the file's own package.
   */
  private int relatedness(TypeInfo type) {
    int nearest = fileImports.segmentsSharedWith(type.packageName());
    boolean isRelated =
        scope.index.originOf(type) != Origin.JDK
            && nearest > Math.max(1, Names.sharedSegments(type.packageName(), scope.packageName));
    return isRelated ? Math.min(nearest, MOST_RELATED_SEGMENTS) : 0;
  }
}
