package dev.javaimports.resolve.repair;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.repair.Reference.Via;
import dev.javaimports.resolve.scope.Binding;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.Members;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.parser.Occurrence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Gives each occurrence of a name its qualified name.
 *
 * @param asWritten turns an import of the scope, which may be a repaired one, into the file's own
 */
record References(FileScope scope, UnaryOperator<Import> asWritten) {
  /** A method that several imports supply has one reference for each. */
  List<Reference> of(List<Occurrence> occurrences) {
    return occurrences.stream().flatMap(at -> of(at).stream()).toList();
  }

  private List<Reference> of(Occurrence at) {
    List<Member.Kind> kinds = kindsOf(at);
    String switched = at.use().role() == NameUse.Role.CASE_LABEL ? enumOf(at.use()) : "";
    if (!switched.isEmpty()) {
      return List.of(new Reference(at, Member.Kind.FIELD, Via.SWITCH, switched, null));
    }
    List<Reference> possible = new ArrayList<>();
    for (Member.Kind kind : kinds) {
      List<Reference> found = meaningsOf(at, kind, at.use().name());
      if (found.stream().anyMatch(it -> it.supplier() == null || isSupplied(it))) {
        return found;
      }
      possible.addAll(found);
    }
    if (at.names().size() > 1
        && !Names.isCapitalized(at.use().name())
        && possible.stream().allMatch(it -> it.via() == Via.UNKNOWN)) {
      possible.add(new Reference(at, Member.Kind.TYPE, Via.NOTHING, "", null));
    }
    if (possible.isEmpty()) {
      return List.of(new Reference(at, kinds.get(kinds.size() - 1), Via.UNKNOWN, "", null));
    }
    // An import from an unseen class does not tell a field from a type, so the role decides.
    possible.replaceAll(
        it ->
            it.via() == Via.IMPORT
                ? new Reference(at, kinds.get(0), Via.IMPORT, it.home(), it.supplier())
                : it);
    return possible.stream().distinct().toList();
  }

  private boolean isSupplied(Reference reference) {
    return scope.topLevel(reference.kind(), reference.head()).isFound();
  }

  private static List<Member.Kind> kindsOf(Occurrence at) {
    if (at.form() == Occurrence.Form.DOCUMENTED) {
      return Member.NAMED_KINDS;
    }
    NameUse.Role role = at.use().role();
    return role == NameUse.Role.QUALIFIER
        ? List.of(Member.Kind.FIELD, Member.Kind.TYPE)
        : List.of(role.namespace());
  }

  /**
   * The enum whose constant a label is, if a move renames that constant. Else empty. Where the
   * switch is on an expression of unknown type, it must be the only enum in view with such a
   * constant.
   */
  private String enumOf(NameUse label) {
    for (String old : scope.symbols.moves.newNames().keySet()) {
      TypeInfo type =
          Names.last(old).equals(label.name()) ? scope.findQualified(Names.parent(old)) : null;
      if (type != null
          && type.is(Flags.ENUM)
          && label.demands().stream().allMatch(demand -> isSwitchOn(type, demand, label))) {
        return Names.parent(old);
      }
    }
    return "";
  }

  private boolean isSwitchOn(TypeInfo type, Demand demand, NameUse label) {
    TypeInfo selector = scope.typeNamed(label.scope(), demand.member());
    if (demand.kind() != Demand.Kind.LABEL_OF || selector != null) {
      return type.equals(selector);
    }
    Set<TypeInfo> owners = new HashSet<>(scope.index.ownersOfStatic(label.name()));
    owners.removeIf(other -> other.equals(type) || !other.is(Flags.ENUM));
    Binding constant = scope.at(label.scope(), Member.Kind.FIELD, label.name());
    return owners.isEmpty()
        && (!constant.isFound()
            || constant.imports().stream()
                .anyMatch(it -> type.equals(scope.findQualified(it.container()))));
  }

  /** What a simple name of one kind means, or may mean, in the place of an occurrence. */
  List<Reference> meaningsOf(Occurrence at, Member.Kind kind, String name) {
    Reference own = new Reference(at, kind, Via.UNKNOWN, "", null);
    Members members = scope.membersAround(at.use().scope(), kind, name);
    if (!members.isEmpty()) {
      Members.Found member = members.found().get(0);
      boolean isShared =
          (kind == Member.Kind.TYPE || member.member().is(Flags.STATIC))
              && !scope.file.declares(member.owner());
      return List.of(
          isShared
              ? new Reference(at, kind, Via.INHERITANCE, member.owner().qualifiedName(), null)
              : own);
    } else if (at.form() == Occurrence.Form.DOCUMENTED
        && scope.file.facts().typePaths().stream().anyMatch(path -> path.endsWith("$" + name))) {
      return List.of(own);
    }
    Binding binding = scope.topLevel(kind, name);
    TypeInfo type = binding.type();
    if (binding.isFound() && binding.imports().isEmpty() && type != null) {
      boolean isOfJavaLang =
          type.binaryName().equals("java.lang." + name)
              && !scope.symbols.moves.newNames().containsKey(Names.join(scope.packageName, name));
      String home = isOfJavaLang ? "java.lang" : scope.packageName;
      return List.of(
          scope.file.declares(type) ? own : new Reference(at, kind, Via.IMPLICIT, home, null));
    }
    List<Reference> found = new ArrayList<>();
    for (Import imported : new LinkedHashSet<>(binding.imports())) {
      Import written = asWritten.apply(imported);
      boolean isKnown =
          written.isSingle()
              || (binding.isFound()
                  && (kind == Member.Kind.TYPE
                      || !scope.staticMembers(imported, kind, name).isEmpty()));
      String home =
          written.kind() == Import.Kind.MODULE && type != null
              ? type.packageName()
              : written.container();
      found.add(
          new Reference(
              at, kind, isKnown ? Via.IMPORT : Via.UNKNOWN, isKnown ? home : "", written));
    }
    return found;
  }
}
