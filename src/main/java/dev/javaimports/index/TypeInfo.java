package dev.javaimports.index;

import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.TypeDeclaration;
import dev.javaimports.support.Lazy;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A class or interface, from a class file or from source. A library hands out one object per type,
 * so types compare by identity.
 */
public abstract sealed class TypeInfo permits ClassFileType, GeneratedType, SourceType {
  private final Lazy<Map<String, List<Member>>> membersByName =
      new Lazy<>(() -> members().stream().collect(Collectors.groupingBy(Member::name)));

  /** Such as {@code java.util.Map$Entry}. */
  public abstract String binaryName();

  /** Such as {@code java.util.Map.Entry}. */
  public String qualifiedName() {
    TypeInfo outer = enclosing();
    return outer == null
        ? binaryName()
        : outer.qualifiedName() + "." + binaryName().substring(outer.binaryName().length() + 1);
  }

  public String packageName() {
    return Names.parent(binaryName());
  }

  /** Only that of a source type has a path, supertypes, annotations and declarators. */
  public abstract TypeDeclaration declaration();

  public final int flags() {
    return declaration().flags();
  }

  public final int typeParameterCount() {
    return declaration().typeParameterCount();
  }

  /** The members that it declares itself. */
  public final List<Member> members() {
    return declaration().members();
  }

  /** The type that it is a member of. */
  public abstract @Nullable TypeInfo enclosing();

  /** A member type that it declares itself. */
  public abstract @Nullable TypeInfo memberType(String name);

  public final boolean is(int mask) {
    return Flags.any(flags(), mask);
  }

  /** Whether an import in some package, which stands outside every class, can name it. */
  public final boolean isImportableFrom(String fromPackage) {
    TypeInfo outer = enclosing();
    return allows(flags(), fromPackage)
        && (outer == null ? !packageName().isEmpty() : outer.isImportableFrom(fromPackage));
  }

  /** Whether such an import has access to something of this type with these modifiers. */
  public final boolean allows(int flags, String fromPackage) {
    return Flags.any(flags, Flags.PUBLIC)
        || (!Flags.any(flags, Flags.PRIVATE) && packageName().equals(fromPackage));
  }

  public final List<Member> membersNamed(String name) {
    return membersByName.get().getOrDefault(name, List.of());
  }

  @Override
  public final String toString() {
    return qualifiedName();
  }
}
