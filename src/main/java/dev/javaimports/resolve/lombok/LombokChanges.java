package dev.javaimports.resolve.lombok;

import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What Lombok does to one class. It is filled once, by {@link LombokMembers}, and then only read.
 */
final class LombokChanges {
  /** The fields, methods and constructors that it adds. */
  final List<GeneratedMember> added = new ArrayList<>();

  /** The member types that it adds, by name. */
  final Map<String, Nested> nested = new TreeMap<>();

  /** Names that Lombok may add too, depending on its version or on its list of English plurals. */
  final Set<String> possible = new HashSet<>();

  /** The types, as written, whose methods it copies into the class. */
  final List<String> delegates = new ArrayList<>();

  /** The classes, as written, whose static methods its code may call as instance methods. */
  final List<String> extensions = new ArrayList<>();

  /** A class such as a builder. If the author has started it, Lombok completes that one. */
  record Nested(int flags, int typeParameterCount, LombokChanges content) {}

  void add(GeneratedMember member) {
    if (!member.name().isEmpty() && !added.contains(member)) {
      added.add(member);
    }
  }

  LombokChanges nest(String name, int flags, int typeParameterCount) {
    return nested
        .computeIfAbsent(name, key -> new Nested(flags, typeParameterCount, new LombokChanges()))
        .content();
  }

  /** The members of a class that is wholly generated, with a method for each possible name. */
  List<Member> asMembers() {
    List<Member> members = new ArrayList<>(added.stream().map(GeneratedMember::asMember).toList());
    for (String name : possible) {
      if (members.stream().noneMatch(member -> member.name().equals(name))) {
        members.add(GeneratedMember.method(name, Flags.PUBLIC | Flags.VARARGS, "", "").asMember());
      }
    }
    return members;
  }
}
