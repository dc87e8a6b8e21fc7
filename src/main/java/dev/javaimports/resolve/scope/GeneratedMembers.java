package dev.javaimports.resolve.scope;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.source.facts.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members that a tool such as Lombok adds to source types while they are compiled. */
public interface GeneratedMembers {
  String START_MARK = "/*generated*/";
  String END_MARK = "/*end of generated*/";

  /** The members of a name that a type itself has, written or generated. */
  List<Member> membersNamed(TypeInfo type, String name);

  /** A member type that a type itself has, written or generated. */
  @Nullable TypeInfo memberType(TypeInfo type, String name);

  /** Whether a type may get a member that {@link #membersNamed} does not list. */
  boolean mayAdd(SourceType type, Member.Kind kind, String name);

  /** Whether the compiled type differs from its source. */
  boolean changes(TypeInfo type);

  /** A file's source or outline with the generated members written out, between two marks. */
  String writeOut(SourceFile file, String text);

  /** Whether {@link #writeOut} shows all that is generated in a type. */
  boolean isWrittenOut(TypeInfo type);

  /** Whether an extension method may let a file call this method on an object that lacks it. */
  boolean mayExtend(SourceFile file, String method);

  /** The generated types of a simple name, such as a builder. */
  List<TypeInfo> typesNamed(String name);

  /** Whether only a wildcard can import one of these. */
  boolean needsWildcard(Members members);
}
