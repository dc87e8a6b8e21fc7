package dev.javaimports.index;

import dev.javaimports.source.facts.TypeDeclaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type read from a class file. No class is ever loaded. */
public final class ClassFileType extends TypeInfo {
  private final BinaryLibrary library;
  private final String binaryName;
  private final ClassFile file;
  private final TypeDeclaration declaration;
  private volatile @Nullable Signatures signatures;

  ClassFileType(BinaryLibrary library, String binaryName, ClassFile file) {
    this.library = library;
    this.binaryName = binaryName;
    this.file = file;
    this.declaration =
        TypeDeclaration.withoutSource(
            binaryName, file.flags, file.typeParameterCount, file.members);
  }

  /** Reads the class again, because few types are ever asked. */
  public Signatures signatures() {
    Signatures known = signatures;
    known = known != null ? known : library.signaturesOf(binaryName);
    signatures = known;
    return known;
  }

  /** The binary names of its superclass and interfaces. */
  public List<String> supertypes() {
    return file.supertypes;
  }

  @Override
  public TypeDeclaration declaration() {
    return declaration;
  }

  @Override
  public String binaryName() {
    return binaryName;
  }

  @Override
  public @Nullable TypeInfo enclosing() {
    // The prefix test also rules out the cycles that a corrupt file could describe.
    return file.outerName != null && binaryName.startsWith(file.outerName + "$")
        ? library.find(file.outerName)
        : null;
  }

  @Override
  public @Nullable TypeInfo memberType(String name) {
    return library.find(binaryName + "$" + name);
  }
}
