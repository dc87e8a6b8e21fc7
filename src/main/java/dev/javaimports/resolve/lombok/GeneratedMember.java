package dev.javaimports.resolve.lombok;

import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Shapes;
import java.util.List;

/**
 * A member that Lombok adds.
 *
 * @param type of a field or a method's result, as the owner's file would write it; empty if unknown
 *     or if there is none
 * @param parameterTypes likewise, one for each parameter
 */
record GeneratedMember(
    Member.Kind kind, String name, int flags, String type, List<String> parameterTypes) {
  static GeneratedMember field(String name, int flags, String type) {
    return new GeneratedMember(Member.Kind.FIELD, name, flags, type, List.of());
  }

  static GeneratedMember method(String name, int flags, String result, String... parameterTypes) {
    return new GeneratedMember(Member.Kind.METHOD, name, flags, result, List.of(parameterTypes));
  }

  static GeneratedMember constructor(int flags, List<String> parameterTypes) {
    return new GeneratedMember(
        Member.Kind.CONSTRUCTOR, Member.CONSTRUCTOR_NAME, flags, "", parameterTypes);
  }

  Member asMember() {
    return new Member(
        kind,
        name,
        flags | Flags.GENERATED,
        String.valueOf(Shapes.OTHER).repeat(parameterTypes.size()));
  }
}
