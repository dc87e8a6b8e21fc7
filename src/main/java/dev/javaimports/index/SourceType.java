package dev.javaimports.index;

import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.TypeDeclaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type that a source file declares. Its supertypes are names, which its file gives meaning. */
public final class SourceType extends TypeInfo {
  private static final int NOT_LOOKED_UP = -2;

  private final SourceFile file;
  private final String path;
  private final @Nullable SourceType enclosing;
  private volatile int index;

  /** A type of the file's sketch. Its name and its place are known without a parse. */
  SourceType(SourceFile file, String path, @Nullable SourceType enclosing) {
    this.file = file;
    this.path = path;
    this.enclosing = enclosing;
    this.index = NOT_LOOKED_UP;
  }

  /** A type that only the file's facts show. */
  SourceType(SourceFile file, int index, @Nullable SourceType enclosing) {
    this(file, file.facts().typePaths().get(index), enclosing);
    this.index = index;
  }

  public SourceFile file() {
    return file;
  }

  /** As in {@link TypeDeclaration#path}. */
  public String path() {
    return path;
  }

  /**
   * Its place among the file's types, which also names the scope of its body. It is {@link
   * TypeDeclaration#TOP_LEVEL} if a syntax error made the parser lose the type.
   */
  public int index() {
    if (index == NOT_LOOKED_UP) {
      index = file.facts().indexOfType(path);
    }
    return index;
  }

  @Override
  public TypeDeclaration declaration() {
    return index() >= 0
        ? file.facts().types().get(index())
        : TypeDeclaration.opaque(path, TypeDeclaration.TOP_LEVEL);
  }

  @Override
  public String binaryName() {
    return Names.join(packageName(), path.isEmpty() ? declaration().name() : path);
  }

  @Override
  public String qualifiedName() {
    if (enclosing == null) {
      return binaryName();
    }
    String name =
        path.isEmpty() ? declaration().name() : path.substring(enclosing.path.length() + 1);
    return enclosing.qualifiedName() + "." + name;
  }

  @Override
  public String packageName() {
    return file.packageName();
  }

  @Override
  public @Nullable TypeInfo enclosing() {
    return enclosing;
  }

  @Override
  public @Nullable TypeInfo memberType(String name) {
    List<TypeDeclaration> types = file.facts().types();
    int first = path.isEmpty() ? index() + 1 : file.facts().indexOfType(path + "$" + name);
    for (int i = first; i >= 0 && index() >= 0 && i < types.size(); i++) {
      TypeDeclaration type = types.get(i);
      // In a type that others can name, a nested type without a path is a local class.
      if (type.parent() == index()
          && type.name().equals(name)
          && type.path().isEmpty() == declaration().path().isEmpty()) {
        return file.type(i);
      }
    }
    return null;
  }
}
