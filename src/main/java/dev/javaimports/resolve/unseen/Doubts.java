package dev.javaimports.resolve.unseen;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.Gap;
import dev.javaimports.project.Gap.Extent;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.resolve.scope.Unseen;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Puts one question to each thing that a file cannot see: could it declare this name, in this
 * package or supertype? Adding, pruning, expanding, shortening and repairing all ask here, and
 * {@link Doubt} says what an answer means for each.
 */
public record Doubts(FileScope scope, UnseenCode unseen, Lack lack) {
  /** Could one of the places that a lookup passed through declare a name? */
  public Doubt aboutPlaces(List<Unseen> places, Member.Kind kind, String name) {
    Doubt doubt = Doubt.NONE;
    for (Unseen place : places) {
      doubt = doubt.isCertain() ? doubt : doubt.or(aboutPlace(place, kind, typeName(name)));
    }
    return doubt;
  }

  private Doubt aboutPlace(Unseen place, Member.Kind kind, TypeName name) {
    return switch (place.kind()) {
      case ANNOUNCED -> Doubt.certainly("an import, Lombok or a file that does not parse");
      case BROKEN_CLASS ->
          Doubt.possibly(
              new Gap(
                  Extent.SOURCES,
                  place.name() + ", whose file does not parse",
                  "Correct that file."));
      case PACKAGE, MEMBERS ->
          new WildcardNames(gapOf(place.name() + ".*", place.name()), place).about(kind, name);
      // A new JDK adds few members, and hardly one that a static import would also fit.
      case JDK_CLASS -> Doubt.possibly(gapOf("the supertype " + place.name(), "java"));
      case SUPERTYPE -> {
        Gap supertype = gapOf("the supertype " + place.name(), importOf(place.name()));
        InheritedNames inherited = new InheritedNames(scope, unseen.nearby, supertype, place);
        yield kind == Member.Kind.TYPE
            ? inherited.aboutType(name)
            : inherited.aboutMember(kind, name);
      }
    };
  }

  /** The qualified name of a type that this file imports, or else takes from its own package. */
  private String importOf(String simpleName) {
    List<Import> singles = scope.singlesNamed(simpleName);
    return singles.isEmpty() ? Names.join(scope.packageName, simpleName) : singles.get(0).name();
  }

  /** Describes a type or package that is out of view, with the remedy of the gap that hides it. */
  private Gap gapOf(String subject, String qualifiedName) {
    boolean isOwn =
        PackageKinds.organizationOf(qualifiedName)
            .equals(PackageKinds.organizationOf(scope.packageName));
    return gapIn(Extent.JDK)
        .filter(gap -> PackageKinds.isPlatform(qualifiedName))
        .or(() -> gapIn(isOwn ? Extent.SOURCES : Extent.LIBRARIES))
        .or(() -> gapIn(isOwn ? Extent.LIBRARIES : Extent.SOURCES))
        .map(
            gap ->
                new Gap(gap.extent(), subject + ", which may be in " + gap.unseen(), gap.remedy()))
        .orElseGet(
            () ->
                new Gap(
                    Extent.LIBRARIES,
                    subject + ", which is out of view",
                    "Build the project, or write the import by hand."));
  }

  /** This looks at no generator's inputs, because most supertypes are never named in a message. */
  private Optional<Gap> gapIn(Extent extent) {
    if (extent == Extent.LIBRARIES) {
      return MissingJars.of(scope.index).map(UnseenSource::gap);
    }
    return scope
        .index
        .gapIn(extent)
        .filter(gap -> gap.clues().lastRun().stream().noneMatch(Files::exists));
  }

  /**
   * Could the file's own package, or one that it imports whole, have a class that is not in view?
   */
  public Doubt aboutImplicitType(String name) {
    Doubt doubt = aboutPackage(scope.packageName, name);
    for (Import wildcard : scope.wildcards()) {
      if (wildcard.kind() == Import.Kind.TYPE_WILDCARD
          && scope.index.hasPackage(wildcard.name())
          && !scope.index.isJdkPackage(wildcard.name())) {
        doubt = doubt.or(aboutPackage(wildcard.name(), name));
      }
    }
    return doubt;
  }

  /** Could a package that the file sees whole have a class of this name that is not in view? */
  public Doubt aboutPackage(String packageName, String name) {
    String qualified = Names.join(packageName, name);
    TypeInfo present = scope.index.find(qualified);
    if (present != null) {
      return scope.index.isOfUnreadBuild(present)
          ? Doubt.certainly(qualified + " in another project")
          : Doubt.NONE;
    } else if (unseen.nearby.importedInModule(scope.file, name).contains(qualified)
        && scope.findQualified(qualified) == null) {
      return Doubt.certainly(qualified + ", which other files import");
    }
    return ask(source -> source.aboutImplicit(packageName, typeName(name)))
        .or(aboutStrayFile(packageName, name));
  }

  /** Could a class exist that some import names and that is not in view? */
  public Doubt aboutImported(String packageName, String name) {
    return ask(source -> source.aboutImported(packageName, typeName(name)))
        .or(aboutStrayFile(packageName, name));
  }

  /**
   * Looks for a file that declares the class outside the known roots. That needs no knowledge of
   * the build, so it also guards against a build that was misread.
   */
  private Doubt aboutStrayFile(String packageName, String name) {
    Optional<Path> file = scope.index.findOutsideRoots(packageName, name);
    return file.isEmpty()
        ? Doubt.NONE
        : Doubt.likely(
            new Gap(
                Extent.SOURCES,
                file.get().getParent() + ", which is not on this code's source path",
                "If it belongs there, name it in the build or in --source-path; if not, write the import by hand."));
  }

  /** The import of a class that a processor will write in another package, if that is evident. */
  public Optional<Import> importOfProcessorOutput(String name) {
    return unseen.processors.importOf(typeName(name), unseen);
  }

  /** Could the author mean something out of view by a name that has no candidate? */
  public Doubt aboutAnyPackage(Member.Kind kind, String name) {
    return ask(source -> source.aboutAnyPackage(kind, typeName(name)));
  }

  /** Could something out of view have the namesake that is meant, and not this candidate? */
  public Doubt aboutRival(Candidate candidate) {
    TypeInfo type = candidate.type();
    Import imported = candidate.imports().get(0);
    Doubt rival =
        type == null
            ? Doubt.NONE
            : ask(source -> source.aboutRival(type, imported, typeName(imported.simpleName())));
    boolean isPreferredOrImported =
        rival.isLikely()
            && (unseen.prefer.matches(imported.name())
                || unseen.nearby.isImportedInProject(scope.file, imported));
    return isPreferredOrImported ? Doubt.NONE : rival;
  }

  /**
   * Could anything out of view explain a name, however far-fetched? This doubt is only ever for the
   * benefit of committed code, so it can be generous.
   */
  public Doubt aboutAnything(Member.Kind kind) {
    if (hasGap()) {
      return Doubt.possibly(unseen.gaps.get().get(0).gap());
    }
    boolean mayBeProcessed = kind == Member.Kind.TYPE && scope.index.hasUnknownProcessors();
    return mayBeProcessed ? Doubt.possibly(unseen.processors.gap()) : Doubt.NONE;
  }

  private Doubt ask(Function<UnseenSource, Doubt> question) {
    Doubt doubt = question.apply(unseen.processors);
    for (UnseenSource source : unseen.gaps.get()) {
      doubt = doubt.isCertain() ? doubt : doubt.or(question.apply(source));
    }
    return doubt;
  }

  /** Whether a simple name is certain to mean what it seems to without a single import. */
  public boolean isCertainOnDemand(String name) {
    return scope.index.gapIn(Extent.JDK).isEmpty() && !aboutImplicitType(name).isPossible();
  }

  /** Whether the build is known to have anything that is out of view. */
  public boolean hasGap() {
    return scope.index.lacksDependency() || !unseen.gaps.get().isEmpty();
  }

  /** Whether a name is that of a class in the general-purpose packages of the JDK. */
  public boolean isEveryday(String name) {
    return typeName(name).isInEverydayJdk();
  }

  TypeName typeName(String name) {
    return new TypeName(name, scope, unseen.nearby, lack);
  }
}
