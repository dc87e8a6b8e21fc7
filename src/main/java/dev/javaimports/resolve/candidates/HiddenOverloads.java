package dev.javaimports.resolve.candidates;

import dev.javaimports.index.ClassFileType;
import dev.javaimports.index.Library;
import dev.javaimports.index.Origin;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.Lazy;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.Members;
import dev.javaimports.resolve.usage.NearbyImports;
import dev.javaimports.resolve.usage.NearbyImports.Distance;
import dev.javaimports.source.Demand;
import dev.javaimports.source.Import;
import dev.javaimports.source.Lexer;
import dev.javaimports.source.Member;
import dev.javaimports.source.NameUse;
import dev.javaimports.source.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the static methods that a file may lack although it imports a namesake, such as a project's
 * own {@code assertThat} beside a library's. Only the type check can tell for certain, and working
 * code should seldom pay for that. So another overload counts only if the calls point to it: it has
 * an argument's type or a method that is called on the result, and the imported ones have not.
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
  private record Signatures(List<TypeInfo> types, boolean isOpen) {}

  /** The classes whose overloads the calls of an imported method point to. */
  List<TypeInfo> ownersFor(List<NameUse> calls) {
    String name = calls.get(0).name();
    List<Demand> demands = UnresolvedName.demandsOf(calls);
    List<String> results = membersOf(demands, Demand.Kind.RESULT_METHOD);
    List<String> argumentNames = membersOf(demands, Demand.Kind.ARGUMENT_TYPE);
    List<String> nested = membersOf(demands, Demand.Kind.ARGUMENT_CALL);
    if (results.isEmpty() && argumentNames.isEmpty() && nested.isEmpty()) {
      return List.of();
    }
    Set<TypeInfo> imported = new LinkedHashSet<>();
    for (Import each : scope.topLevel(Member.Kind.METHOD, name).imports()) {
      Members methods = scope.staticMembers(each, Member.Kind.METHOD, name);
      if (!methods.unseen().isEmpty()) {
        return List.of();
      }
      methods.found().forEach(found -> imported.add(found.owner()));
    }
    List<TypeInfo> arguments = new ArrayList<>();
    for (String argument : argumentNames) {
      Optional.ofNullable(scope.topLevel(Member.Kind.TYPE, argument).type())
          .ifPresent(arguments::add);
    }
    Lazy<Signatures> present = new Lazy<>(() -> signaturesOf(imported, name));
    Set<TypeInfo> rivals = importedNearby(name);
    for (TypeInfo owner : results.isEmpty() ? Set.<TypeInfo>of() : imported) {
      if (owner instanceof ClassFileType && scope.index.originOf(owner) != Origin.JDK) {
        rivals.addAll(declaredNearby(name));
      } else if (owner instanceof SourceType && isRefuted(present.get(), results, arguments)) {
        rivals.addAll(scope.index.ownersOfStatic(name)); // This reads every jar.
      }
    }
    // What another library's method gives is most likely meant for that library's overload.
    Set<TypeInfo> foreign = new HashSet<>();
    for (String inner : nested) {
      for (TypeInfo owner : ownersOf(inner)) {
        Library home = scope.index.homeOf(owner.packageName());
        if (home != null
            && scope.index.originOf(owner) != Origin.JDK
            && owner instanceof ClassFileType
            && imported.stream()
                .noneMatch(it -> home.equals(scope.index.homeOf(it.packageName())))) {
          List<TypeInfo> namesakes = ownersIn(home, name);
          rivals.addAll(namesakes);
          if (!namesakes.isEmpty()) {
            signaturesOf(Set.of(owner), inner).types().stream()
                .filter(type -> scope.index.originOf(type) != Origin.JDK)
                .forEach(foreign::add);
          }
        }
      }
    }
    List<TypeInfo> pointedTo = new ArrayList<>();
    for (TypeInfo rival : rivals) {
      Members methods = new Fit(scope).staticsOf(rival, Member.Kind.METHOD, name);
      Set<TypeInfo> declaring = new LinkedHashSet<>();
      methods.found().forEach(found -> declaring.add(found.owner()));
      declaring.removeAll(imported);
      if (!declaring.isEmpty()
          && methods.unmetCalls(demands).size() < membersOf(demands, Demand.Kind.CALL).size()) {
        Signatures other = signaturesOf(declaring, name);
        // An overload that only takes an argument more exactly matters if the call goes on with its
        // result.
        boolean takesMore =
            other.types().stream()
                .anyMatch(
                    type ->
                        (foreign.contains(type)
                                || (arguments.contains(type)
                                    && !(results.isEmpty() && takes(present.get(), type))))
                            && !present.get().types().contains(type));
        if (takesMore
            || results.stream()
                .anyMatch(method -> offers(other, method) && !offers(present.get(), method))) {
          pointedTo.add(rival);
        }
      }
    }
    return pointedTo;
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

  private Set<TypeInfo> importedNearby(String name) {
    Set<TypeInfo> owners = new LinkedHashSet<>();
    for (String imported : nearby.votes(scope.file, Distance.MODULE, name).keySet()) {
      Optional.ofNullable(scope.findQualified(Names.parent(imported))).ifPresent(owners::add);
    }
    return owners;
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

  /** The classes from which the file imports a method, or may be about to. */
  private List<TypeInfo> ownersOf(String method) {
    List<@Nullable TypeInfo> owners = new ArrayList<>();
    scope
        .topLevel(Member.Kind.METHOD, method)
        .imports()
        .forEach(it -> owners.add(scope.findQualified(it.container())));
    unresolved.stream()
        .filter(it -> it.name.equals(method))
        .forEach(it -> it.fitting.forEach(candidate -> owners.add(candidate.type())));
    return owners.stream().flatMap(Stream::ofNullable).toList();
  }

  /** Whether some call cannot be meant for these overloads. */
  private boolean isRefuted(Signatures present, List<String> results, List<TypeInfo> arguments) {
    return !present.isOpen()
        && !(results.stream().allMatch(method -> offers(present, method))
            && arguments.stream().allMatch(type -> takes(present, type)));
  }

  private boolean takes(Signatures signatures, TypeInfo argument) {
    return signatures.isOpen()
        || !scope.hierarchy.hasKnownAncestry(argument)
        || !Collections.disjoint(scope.hierarchy.ancestors(argument), signatures.types());
  }

  private boolean offers(Signatures signatures, String method) {
    return signatures.types().stream()
        .anyMatch(type -> scope.hierarchy.members(type, Member.Kind.METHOD, method).mayExist());
  }

  private Signatures signaturesOf(Set<TypeInfo> owners, String name) {
    List<@Nullable TypeInfo> types = new ArrayList<>();
    for (TypeInfo owner : owners) {
      if (owner instanceof SourceType source) {
        FileScope theirs = scope.symbols.scopeOf(source.file());
        Lexer lexer = new Lexer(source.file().facts().outline().source(name::equals));
        while (lexer.nextCode() != Lexer.Token.END) {
          // A name in capitals is a constant, unless it is as short as that of a type variable.
          if (Character.isUpperCase(lexer.first())
              && (lexer.value().length() < 3 || !UnresolvedName.isConstantCase(lexer.value()))) {
            types.add(theirs.typeAt(source.index(), lexer.value()).type());
          }
        }
      } else if (owner instanceof ClassFileType compiled) {
        for (Map.Entry<String, Set<String>> type :
            compiled.signatures().membersByType().entrySet()) {
          if (type.getValue().contains(name)) {
            types.add(scope.index.find(type.getKey()));
          }
        }
      }
    }
    return new Signatures(
        types.stream().flatMap(Stream::ofNullable).distinct().toList(),
        types.isEmpty() || types.contains(null));
  }
}
