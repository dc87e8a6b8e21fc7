package dev.javaimports.index;

import dev.javaimports.source.facts.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** A member type that no source declares, because it is added during compilation. */
public final class GeneratedType extends TypeInfo {
  private final SourceType owner;
  private final TypeDeclaration declaration;

  public GeneratedType(SourceType owner, TypeDeclaration declaration) {
    this.owner = owner;
    this.declaration = declaration;
  }

  @Override
  public TypeDeclaration declaration() {
    return declaration;
  }

  @Override
  public String binaryName() {
    return owner.binaryName() + "$" + declaration.name();
  }

  @Override
  public SourceType enclosing() {
    return owner;
  }

  @Override
  public @Nullable TypeInfo memberType(String name) {
    return null;
  }
}
