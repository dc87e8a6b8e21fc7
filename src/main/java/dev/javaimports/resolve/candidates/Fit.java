package dev.javaimports.resolve.candidates;

import dev.javaimports.index.GeneratedType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.Members;
import dev.javaimports.resolve.scope.Members.Found;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells when a candidate cannot be what the code uses. In doubt, a candidate fits. */
public record Fit(FileScope scope) {
  private static final Set<Demand.Kind> CALLS =
      Set.of(Demand.Kind.CONSTRUCTOR, Demand.Kind.STATIC_METHOD, Demand.Kind.INSTANCE_METHOD);

  /** Why a type cannot be imported, or null if it can. */
  public @Nullable Rejection obstacleTo(TypeInfo type) {
    if (!type.isImportableFrom(scope.packageName)) {
      return Rejection.NOT_ACCESSIBLE;
    }
    return scope.index.canRead(type) ? null : Rejection.NOT_READABLE;
  }

  /** Why a type does not meet the demands, or null if it does. */
  public @Nullable String misfit(TypeInfo type, List<Demand> demands) {
    for (Demand demand : type.is(Flags.INCOMPLETE) ? List.<Demand>of() : demands) {
      String misfit = misfit(type, demand);
      if (misfit != null) {
        String what =
            demand.kind() == Demand.Kind.CONSTRUCTOR ? "such a constructor" : demand.member();
        return isOnlyHidden(type, demand) ? "has " + what + ", but it is not accessible" : misfit;
      }
    }
    return null;
  }

  private @Nullable String misfit(TypeInfo type, Demand demand) {
    String member = demand.member();
    int count = demand.arguments().length();
    return switch (demand.kind()) {
      case ANNOTATION ->
          type.is(Flags.ANNOTATION) ? elementMisfit(type, member) : "is not an annotation";
      case TYPE_ANNOTATION -> type.is(Flags.ANNOTATES_TYPES) ? null : "cannot annotate a type";
      case INTERFACE -> type.is(Flags.INTERFACE) ? null : "is not an interface";
      case SUPERCLASS ->
          type.is(Flags.INTERFACE | Flags.FINAL) ? "cannot be extended by a class" : null;
      case THROWABLE ->
          scope.hierarchy.mayExtend(type, "java.lang.Throwable") ? null : "is not throwable";
      case CLOSEABLE ->
          scope.hierarchy.mayExtend(type, "java.lang.AutoCloseable") ? null : "is not closeable";
      case ITERABLE ->
          scope.hierarchy.mayExtend(type, "java.lang.Iterable") ? null : "is not iterable";
      case TYPE_ARGUMENTS ->
          (count == 0 ? type.typeParameterCount() > 0 : type.typeParameterCount() == count)
              ? null
              : "has " + type.typeParameterCount() + " type parameters";
      case CONSTRUCTOR ->
          !type.is(Flags.ABSTRACT | Flags.ENUM) && hasConstructor(type, demand)
              ? null
              : "has no such constructor";
      case ANONYMOUS ->
          (type.is(Flags.INTERFACE)
                  ? count == 0
                  : !type.is(Flags.FINAL) && hasConstructor(type, demand))
              ? null
              : "has no such constructor";
      case STATIC_METHOD ->
          has(type, Member.Kind.METHOD, demand, true)
              ? null
              : "has no static method " + member + " for these arguments";
      case INSTANCE_METHOD ->
          has(type, Member.Kind.METHOD, demand, false)
                  || scope.generated.mayExtend(scope.file, member)
              ? null
              : "has no method " + member + " for these arguments";
      case METHOD_REFERENCE ->
          has(type, Member.Kind.METHOD, demand, false) ? null : "has no method " + member;
      case INSTANCE_FIELD ->
          has(type, Member.Kind.FIELD, demand, false) ? null : "has no field " + member;
      case STATIC_NAME ->
          has(type, Member.Kind.FIELD, demand, true) || has(type, Member.Kind.TYPE, demand, false)
              ? null
              : "has no static member " + member;
      case LINKED_MEMBER, LINKED_METHOD ->
          hasLinked(type, demand) ? null : "has no member " + member;
      case PLAIN,
          CALL,
          ASSIGNED,
          CONSTANT_LABEL,
          LABEL_OF,
          RESULT_METHOD,
          ARGUMENT_TYPE,
          ARGUMENT_CALL ->
          null;
    };
  }

  /** Whether the type has the member that the code asks for, but keeps it from this file. */
  private boolean isOnlyHidden(TypeInfo type, Demand demand) {
    boolean isCall = CALLS.contains(demand.kind());
    boolean isStatic =
        demand.kind() == Demand.Kind.STATIC_METHOD || demand.kind() == Demand.Kind.STATIC_NAME;
    boolean isNew = demand.kind() == Demand.Kind.CONSTRUCTOR;
    return !(isNew && type.is(Flags.ABSTRACT | Flags.ENUM))
        && scope
            .generated
            .membersNamed(type, isNew ? Member.CONSTRUCTOR_NAME : demand.member())
            .stream()
            .filter(it -> isCall == (isNew || it.kind() == Member.Kind.METHOD))
            .filter(it -> !isVisible(type, it) && (!isStatic || it.is(Flags.STATIC)))
            .anyMatch(it -> !isCall || it.mayAccept(demand.arguments()));
  }

  private static @Nullable String elementMisfit(TypeInfo annotation, String elements) {
    List<String> given = elements.isEmpty() ? List.of() : Arrays.asList(elements.split(",", -1));
    for (String element : given) {
      // Lombok spells onMethod as onMethod_, an element that does not exist.
      if (annotation.membersNamed(element).isEmpty() && !element.endsWith("_")) {
        return "has no element " + element;
      }
    }
    for (Member element : annotation.members()) {
      if (element.kind() == Member.Kind.METHOD
          && !element.is(Flags.HAS_DEFAULT | Flags.STATIC)
          && !given.contains(element.name())) {
        return "requires the element " + element.name();
      }
    }
    return null;
  }

  private boolean hasConstructor(TypeInfo type, Demand demand) {
    for (Member constructor : scope.generated.membersNamed(type, Member.CONSTRUCTOR_NAME)) {
      boolean isInherited =
          demand.kind() == Demand.Kind.ANONYMOUS && constructor.is(Flags.PROTECTED);
      if ((isInherited || isVisible(type, constructor))
          && constructor.mayAccept(demand.arguments())) {
        return true;
      }
    }
    return false;
  }

  private boolean has(TypeInfo type, Member.Kind kind, Demand demand, boolean mustBeStatic) {
    Members members = scope.hierarchy.members(type, kind, demand.member());
    boolean isCall = kind == Member.Kind.METHOD && demand.kind() != Demand.Kind.METHOD_REFERENCE;
    for (Found found : members.found()) {
      Member member = found.member();
      if ((isVisible(found.owner(), member) || member.is(Flags.PROTECTED))
          && (!mustBeStatic || member.is(Flags.STATIC))
          && (!isCall || member.mayAccept(demand.arguments()))) {
        return true;
      }
    }
    return !members.unseen().isEmpty();
  }

  /** A reference may name any member, whether or not it is static or visible. */
  private boolean hasLinked(TypeInfo type, Demand demand) {
    String name = demand.member();
    Members methods = scope.hierarchy.members(type, Member.Kind.METHOD, name);
    List<Member> named = new ArrayList<>(methods.found().stream().map(Found::member).toList());
    if (name.equals(Names.last(type.qualifiedName()))) {
      named.addAll(scope.generated.membersNamed(type, Member.CONSTRUCTOR_NAME));
    }
    if (!methods.unseen().isEmpty()) {
      return true;
    } else if (demand.kind() == Demand.Kind.LINKED_METHOD) {
      return named.stream().anyMatch(member -> member.mayAccept(demand.arguments()));
    }
    return !named.isEmpty()
        || !scope.hierarchy.members(type, Member.Kind.FIELD, name).isEmpty()
        || !scope.hierarchy.members(type, Member.Kind.TYPE, name).isEmpty();
  }

  private boolean isVisible(TypeInfo owner, Member member) {
    return owner.allows(member.flags(), scope.packageName)
        || scope.file.declares(owner instanceof GeneratedType ? owner.enclosing() : owner);
  }

  /** Why a static field does not meet the demands, or null if it does. */
  static @Nullable String misfit(Member field, List<Demand> demands) {
    for (Demand demand : demands) {
      boolean isLabel =
          demand.kind() == Demand.Kind.CONSTANT_LABEL || demand.kind() == Demand.Kind.LABEL_OF;
      if (demand.kind() == Demand.Kind.ASSIGNED && field.is(Flags.FINAL)) {
        return "is final";
      } else if (demand.kind() == Demand.Kind.CONSTANT_LABEL && field.is(Flags.ENUM)) {
        return "is an enum constant";
      } else if (isLabel && !field.is(Flags.FINAL)) {
        return "is not a constant";
      }
    }
    return null;
  }
}
