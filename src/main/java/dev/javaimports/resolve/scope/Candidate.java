package dev.javaimports.resolve.scope;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.source.facts.Import;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One possible meaning of a name.
 *
 * @param imports what to add for it: two where overloads live in two classes, and none where the
 *     name may be fine as it is
 * @param type the type itself, or the owner of the first static member; null if that is out of view
 */
public record Candidate(List<Import> imports, @Nullable TypeInfo type) {
  public static final Candidate NO_IMPORT = new Candidate(List.of(), null);

  public static Candidate ofType(TypeInfo type) {
    return new Candidate(List.of(new Import(Import.Kind.TYPE, type.qualifiedName())), type);
  }

  public static Candidate ofStatic(TypeInfo owner, String member) {
    return new Candidate(
        List.of(new Import(Import.Kind.STATIC, owner.qualifiedName() + "." + member)), owner);
  }

  /** An import whose target cannot be seen, so that only the project's habits speak for it. */
  public static Candidate outOfView(Import imported) {
    return new Candidate(List.of(imported), null);
  }

  public boolean isOutOfView() {
    return type == null && !imports.isEmpty();
  }

  public Candidate with(Candidate overloads) {
    List<Import> both = new ArrayList<>(imports);
    both.addAll(overloads.imports);
    return new Candidate(both, type);
  }

  /** Names it in messages, and orders candidates that are otherwise equal. */
  public String label() {
    StringJoiner names = new StringJoiner(" and ");
    for (Import imported : imports) {
      names.add(imported.name());
    }
    return imports.isEmpty() ? "no import" : names.toString();
  }

  /** The organization that it comes from, such as {@code org.junit}. */
  public String library() {
    return PackageKinds.organizationOf(label());
  }

  // Written out because the generated methods take tens of milliseconds to link in a new JVM.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Candidate that
        && imports.equals(that.imports)
        && Objects.equals(type, that.type);
  }

  @Override
  public int hashCode() {
    return imports.hashCode();
  }
}
