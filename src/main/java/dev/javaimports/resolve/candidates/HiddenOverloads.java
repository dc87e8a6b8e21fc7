package dev.javaimports.resolve.candidates;

import dev.javaimports.index.ClassFileType;
import dev.javaimports.index.Library;
import dev.javaimports.index.Origin;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.Members;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.resolve.unseen.NearbyImports;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Lazy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the static methods that a file may lack although it imports a namesake, such as a project's
 * own {@code assertThat} beside a library's. Only the type check can tell for certain, and working
 * code should seldom pay for that. So another overload counts only if the calls point to it: it has
 * an argument's type or a method that is called on the result, and the imported ones have not, as
 * in {@code assertThat(cart).hasItem(x)}. One in another jar is not found until the module imports
 * it.
 *
 * @param unresolved the names of the file that lack an import
 */
record HiddenOverloads(FileScope scope, NearbyImports nearby, List<UnresolvedName> unresolved) {
  /** A larger root of other code is not read for this. Helpers for tests live in small ones. */
  private static final int MOST_FILES_READ = 500;

  /**
   * The types that stand in the signatures of some overloads.
   *
   * @param isOpen whether others stand there too, which are type variables or are out of view
   */
  private record Overloads(Set<TypeInfo> types, boolean isOpen) {}

  /**
   * What the calls of a method show of its overloads.
   *
   * @param results the methods that are called on their results
   * @param arguments the types of those arguments that are variables, literals or new objects
   * @param nested the methods whose calls are arguments
   */
  private record Calls(
      String name,
      List<Demand> demands,
      List<String> results,
      List<TypeInfo> arguments,
      List<String> nested) {}

  /** The classes whose overloads the calls of an imported method point to. */
  List<TypeInfo> ownersFor(List<NameUse> uses) {
    Calls calls = callsOf(uses);
    boolean showsNothing =
        calls.results().isEmpty() && calls.arguments().isEmpty() && calls.nested().isEmpty();
    Set<TypeInfo> imported = showsNothing ? Set.of() : importedOwners(calls.name());
    if (imported.isEmpty()) {
      return List.of();
    }
    Lazy<Overloads> present = new Lazy<>(() -> signaturesOf(imported, calls.name()));
    Set<TypeInfo> rivals = rivalsFor(calls, imported, present);
    // In assertThat(x, is(y)), the library of is most likely has the overload that is meant.
    Set<TypeInfo> foreign = new HashSet<>();
    for (String inner : calls.nested()) {
      for (TypeInfo owner : foreignOwners(inner, imported)) {
        List<TypeInfo> namesakes =
            ownersIn(Objects.requireNonNull(scope.index.homeOf(owner.packageName())), calls.name());
        rivals.addAll(namesakes);
        if (!namesakes.isEmpty()) {
          signaturesOf(Set.of(owner), inner).types().stream()
              .filter(scope.index::isOfJar)
              .forEach(foreign::add);
        }
      }
    }
    List<TypeInfo> pointedTo = new ArrayList<>();
    for (TypeInfo rival : rivals) {
      Members methods = scope.staticsOf(rival, Member.Kind.METHOD, calls.name());
      Set<TypeInfo> declaring = new LinkedHashSet<>();
      methods.found().forEach(found -> declaring.add(found.owner()));
      declaring.removeAll(imported);
      boolean takesAny =
          methods.unmetCalls(calls.demands()).size()
              < membersOf(calls.demands(), Demand.Kind.CALL).size();
      if (takesAny
          && !declaring.isEmpty()
          && doesMore(signaturesOf(declaring, calls.name()), present, calls, foreign)) {
        pointedTo.add(rival);
      }
    }
    return pointedTo;
  }

  private Calls callsOf(List<NameUse> uses) {
    List<Demand> demands = UnresolvedName.demandsOf(uses);
    List<TypeInfo> arguments = new ArrayList<>();
    for (String argument : membersOf(demands, Demand.Kind.ARGUMENT_TYPE)) {
      Optional.ofNullable(scope.topLevel(Member.Kind.TYPE, argument).type())
          .ifPresent(arguments::add);
    }
    return new Calls(
        uses.get(0).name(),
        demands,
        membersOf(demands, Demand.Kind.RESULT_METHOD),
        arguments,
        membersOf(demands, Demand.Kind.ARGUMENT_CALL));
  }

  /** The classes that declare the imported overloads. Empty if some are out of view. */
  private Set<TypeInfo> importedOwners(String name) {
    Set<TypeInfo> owners = new LinkedHashSet<>();
    for (Import each : scope.topLevel(Member.Kind.METHOD, name).imports()) {
      Members methods = scope.staticMembers(each, Member.Kind.METHOD, name);
      if (!methods.unseen().isEmpty()) {
        return Set.of();
      }
      methods.found().forEach(found -> owners.add(found.owner()));
    }
    return owners;
  }

  /** The stronger the sign, the wider the search: the module's imports, its sources, every jar. */
  private Set<TypeInfo> rivalsFor(Calls calls, Set<TypeInfo> imported, Lazy<Overloads> present) {
    // In a small module, the rivals are quicker to rule out than a library's signatures are to
    // read.
    boolean isQuick =
        imported.stream().allMatch(scope.index::isOfJar)
            && scope.index.moduleSources().stream()
                .allMatch(root -> root.files().size() <= MOST_FILES_READ);
    Lazy<Boolean> isRefuted = new Lazy<>(() -> isRefuted(present.get(), calls));
    if (!isQuick && !isRefuted.get() && !mayFitLoosely(imported, present.get(), calls)) {
      return new LinkedHashSet<>();
    }
    Set<TypeInfo> rivals = scope.parentsOf(nearby.importedInModule(scope.file, calls.name()));
    for (TypeInfo owner : calls.results().isEmpty() ? Set.<TypeInfo>of() : imported) {
      if (scope.index.isOfJar(owner)) {
        rivals.addAll(declaredNearby(calls.name()));
      } else if (owner instanceof SourceType && isRefuted.get()) {
        rivals.addAll(scope.index.ownersOfStatic(calls.name()));
      }
    }
    return rivals;
  }

  /**
   * Whether other overloads could take an argument or give a result that the present ones cannot.
   */
  private boolean doesMore(
      Overloads other, Lazy<Overloads> present, Calls calls, Set<TypeInfo> foreign) {
    for (TypeInfo type : other.types()) {
      // An overload that only takes an argument more exactly matters if the call goes on with its
      // result.
      boolean isAskedFor =
          foreign.contains(type)
              || (calls.arguments().contains(type) && !calls.results().isEmpty());
      if (isAskedFor && !present.get().types().contains(type)) {
        return true;
      }
    }
    return calls.arguments().stream()
            .anyMatch(type -> takes(other, type) && !takes(present.get(), type))
        || calls.results().stream()
            .anyMatch(method -> offers(other, method) && !offers(present.get(), method));
  }

  private static List<String> membersOf(List<Demand> demands, Demand.Kind kind) {
    List<String> members = new ArrayList<>();
    for (Demand demand : demands) {
      if (demand.kind() == kind) {
        members.add(demand.member());
      }
    }
    return members;
  }

  private List<TypeInfo> declaredNearby(String name) {
    List<TypeInfo> owners = new ArrayList<>();
    for (Library library : scope.index.libraries()) {
      if (library instanceof SourceLibrary root
          && (root.files().size() <= MOST_FILES_READ || scope.index.ownSources().contains(root))) {
        owners.addAll(ownersIn(root, name));
      }
    }
    return owners;
  }

  private static List<TypeInfo> ownersIn(Library library, String name) {
    return library.ownersOfStatic(name).stream()
        .flatMap(owner -> Stream.ofNullable(library.find(owner)))
        .toList();
  }

  /** The classes of other libraries from which the file imports a method, or may be about to. */
  private List<TypeInfo> foreignOwners(String method, Set<TypeInfo> imported) {
    List<@Nullable TypeInfo> owners = new ArrayList<>();
    scope
        .topLevel(Member.Kind.METHOD, method)
        .imports()
        .forEach(it -> owners.add(scope.findQualified(it.container())));
    unresolved.stream()
        .filter(it -> it.name.equals(method))
        .forEach(it -> it.fitting.forEach(candidate -> owners.add(candidate.type())));
    List<String> own =
        imported.stream().map(it -> PackageKinds.organizationOf(it.packageName())).toList();
    return owners.stream()
        .flatMap(Stream::ofNullable)
        .filter(
            it ->
                scope.index.isOfJar(it)
                    && !own.contains(PackageKinds.organizationOf(it.packageName())))
        .toList();
  }

  /** Whether {@code assertThat(cart).m()} goes to a library whose signatures lack {@code Cart}. */
  private boolean mayFitLoosely(Set<TypeInfo> imported, Overloads present, Calls calls) {
    return imported.stream().anyMatch(scope.index::isOfJar)
        && !calls.results().isEmpty()
        && calls.arguments().stream()
            .anyMatch(
                type ->
                    scope.index.originOf(type) != Origin.JDK && !present.types().contains(type));
  }

  /** Whether some call cannot be meant for these overloads. */
  private boolean isRefuted(Overloads present, Calls calls) {
    return !present.isOpen()
        && !(calls.results().stream().allMatch(method -> offers(present, method))
            && calls.arguments().stream().allMatch(type -> takes(present, type)));
  }

  private boolean takes(Overloads signatures, TypeInfo argument) {
    return signatures.isOpen()
        || !scope.hierarchy.hasKnownAncestry(argument)
        || !Collections.disjoint(scope.hierarchy.ancestors(argument), signatures.types());
  }

  private boolean offers(Overloads signatures, String method) {
    return signatures.types().stream()
        .anyMatch(type -> scope.hierarchy.members(type, Member.Kind.METHOD, method).mayExist());
  }

  private Overloads signaturesOf(Set<TypeInfo> owners, String name) {
    Set<TypeInfo> types = new LinkedHashSet<>();
    boolean isOpen = false;
    for (TypeInfo owner : owners) {
      if (owner instanceof SourceType source) {
        FileScope theirs = scope.symbols.scopeOf(source.file());
        Lexer lexer = new Lexer(source.file().facts().outline().source(name::equals));
        while (lexer.nextCode() != Lexer.Token.END) {
          // A name in capitals is a constant, unless it is as short as that of a type variable.
          if (Character.isUpperCase(lexer.first())
              && (lexer.value().length() < 3 || !Names.isConstantCase(lexer.value()))) {
            TypeInfo type = theirs.typeAt(source.index(), lexer.value()).type();
            isOpen |= type == null;
            Optional.ofNullable(type).ifPresent(types::add);
          }
        }
      } else if (owner instanceof ClassFileType compiled) {
        // The JDK returns type variables all the time, and a class file shows only their bounds.
        isOpen |= !scope.index.isOfJar(owner);
        for (String type : compiled.signatures().membersByType().keySet()) {
          if (compiled.signatures().membersWith(type).contains(name)) {
            // A type of an optional dependency is absent, and the code cannot use it either.
            Optional.ofNullable(scope.index.find(type)).ifPresent(types::add);
          }
        }
      }
    }
    return new Overloads(types, isOpen || types.isEmpty());
  }
}
