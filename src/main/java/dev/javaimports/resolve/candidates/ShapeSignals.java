package dev.javaimports.resolve.candidates;

import dev.javaimports.index.ClassFileType;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a candidate's own declaration says, given how the name is used. */
record ShapeSignals(
    FileScope scope, UnresolvedName name, Map<TypeInfo, MemberCounts> memberCounts) {
  /** A count of a class's members, which is kept because many names may have the same owner. */
  record MemberCounts(Map<Member.Kind, Integer> publicStatics, boolean hasInstanceMethod) {
    static MemberCounts of(TypeInfo owner) {
      Map<Member.Kind, Integer> publicStatics = new EnumMap<>(Member.Kind.class);
      boolean hasInstanceMethod = false;
      for (Member member : owner.members()) {
        if (member.is(Flags.STATIC) && member.is(Flags.PUBLIC)) {
          publicStatics.merge(member.kind(), 1, Integer::sum);
        }
        hasInstanceMethod |= member.kind() == Member.Kind.METHOD && !member.is(Flags.STATIC);
      }
      return new MemberCounts(publicStatics, hasInstanceMethod);
    }
  }

  void measure(Score score, TypeInfo type, Import imported) {
    score.add(Signal.NESTED, type.enclosing() != null && !scope.file.declares(type));
    score.add(
        type instanceof SourceType ? Signal.OWN_DEPRECATED : Signal.DEPRECATED, isDeprecated(type));
    score.add(Signal.EXTENDS_RIVAL, !imported.isStatic() && extendsRival(type));
    score.add(Signal.MEMBERS, imported.isStatic() ? 0 : Score.magnitude(type.members().size()));
    score.add(Signal.VARIANT, isVariant(imported.container()));
    if (imported.isStatic()) {
      // Libraries gather what is meant for static import in one class with a plain name.
      score.add(Signal.OVERLOADS, type.membersNamed(name.name).size() > 1);
      MemberCounts counts = memberCounts.computeIfAbsent(type, MemberCounts::of);
      score.add(
          Signal.STATIC_MEMBERS,
          Score.magnitude(counts.publicStatics().getOrDefault(name.kind, 0)));
      score.add(Signal.UTILITY_CLASS, !counts.hasInstanceMethod());
    } else if (name.uses.stream()
        .anyMatch(
            use -> use.demands(Demand.Kind.PLAIN) && !use.demands(Demand.Kind.TYPE_ARGUMENTS))) {
      score.add(Signal.RAW_TYPE, type.typeParameterCount() > 0);
      score.add(
          Signal.ANNOTATION_AS_TYPE,
          type.is(Flags.ANNOTATION)
              && name.uses.stream().noneMatch(use -> use.demands(Demand.Kind.ANNOTATION)));
    }
  }

  /** As {@code class Test extends moved.Test} does, to keep an old name alive after a move. */
  private boolean extendsRival(TypeInfo type) {
    // Names are compared, because looking up the supertypes would parse more files.
    List<String> supertypes = new ArrayList<>();
    if (type instanceof ClassFileType compiled) {
      supertypes.addAll(compiled.supertypes());
    } else if (type instanceof SourceType source) {
      source.declaration().supertypes().forEach(each -> supertypes.add(each.name()));
    }
    return name.fitting.stream().anyMatch(rival -> supertypes.contains(rival.label()));
  }

  /** Whether a class is named as a variant of a rival's class, as StrictMath is of Math. */
  private boolean isVariant(String owner) {
    for (Candidate other : name.fitting) {
      String rival = other.imports().isEmpty() ? owner : other.imports().get(0).container();
      if (!rival.equals(owner)
          && Names.isCapitalized(Names.last(rival))
          && Names.parent(rival).equals(Names.parent(owner))
          && Names.last(owner).contains(Names.last(rival))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the type is deprecated, or a member that the file would use. */
  private boolean isDeprecated(TypeInfo type) {
    Stream<String> used =
        name.kind == Member.Kind.TYPE
            ? name.demands().stream().map(Demand::member)
            : Stream.of(name.name);
    return type.is(Flags.DEPRECATED)
        || used.map(type::membersNamed)
            .anyMatch(
                overloads ->
                    !overloads.isEmpty()
                        && overloads.stream().allMatch(member -> member.is(Flags.DEPRECATED)));
  }
}
