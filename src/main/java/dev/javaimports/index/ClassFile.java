package dev.javaimports.index;

import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Shapes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;

/** The parts of a class file that decide what a name means, read with ASM. */
final class ClassFile extends ClassVisitor {
  static final int VERSION_OFFSET = 6;
  private static final int TYPE_FLAGS =
      Flags.PUBLIC
          | Flags.PRIVATE
          | Flags.PROTECTED
          | Flags.STATIC
          | Flags.FINAL
          | Flags.INTERFACE
          | Flags.ABSTRACT
          | Flags.ANNOTATION
          | Flags.ENUM
          | Flags.DEPRECATED;

  final List<String> supertypes = new ArrayList<>();
  final List<Member> members = new ArrayList<>();
  int flags;
  int typeParameterCount;
  @Nullable String outerName;

  private String internalName = "";
  private final BiConsumer<String, String> exposed;

  private ClassFile(BiConsumer<String, String> exposed) {
    super(Opcodes.ASM9);
    this.exposed = exposed;
  }

  /** Reads a class file, or throws a runtime exception if it is malformed. Changes the array. */
  static ClassFile read(byte[] bytes) {
    return read(readerOf(bytes), (member, signature) -> {});
  }

  /**
   * The {@code exposed} consumer is told each public or protected member's name with each
   * descriptor that it has.
   */
  static ClassFile read(ClassReader reader, BiConsumer<String, String> exposed) {
    ClassFile file = new ClassFile(exposed);
    reader.accept(file, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return file;
  }

  static ClassReader readerOf(byte[] bytes) {
    // ASM refuses versions it does not know, though the parts read here have long been stable.
    ByteBuffer.wrap(bytes).putShort(VERSION_OFFSET, (short) Opcodes.V17);
    return new ClassReader(bytes);
  }

  /** Stands for a class that exists but cannot be read. */
  static ClassFile unreadable() {
    ClassFile file = new ClassFile((member, signature) -> {});
    file.flags = Flags.PUBLIC | Flags.INCOMPLETE;
    return file;
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String superName,
      String[] interfaces) {
    internalName = name;
    flags = Flags.any(access, Opcodes.ACC_SYNTHETIC) ? Flags.PRIVATE : access & TYPE_FLAGS;
    if (superName != null) {
      addSupertype(superName);
    }
    for (String implemented : interfaces) {
      addSupertype(implemented);
    }
    typeParameterCount =
        signature == null || !signature.startsWith("<") ? 0 : countTypeParameters(signature);
  }

  private void addSupertype(String name) {
    supertypes.add(name.replace('/', '.'));
    expose(Flags.PUBLIC, "", "L" + name + ";");
  }

  private @Nullable AnnotationVisitor expose(int access, String member, String signature) {
    if (Flags.any(access, Flags.PUBLIC | Flags.PROTECTED)) {
      exposed.accept(member, signature);
    }
    return null; // The values of an annotation are not visited.
  }

  /** Each parameter is {@code Name:bound}, and further bounds follow a colon or semicolon. */
  private static int countTypeParameters(String signature) {
    int count = 0;
    for (int i = 1, depth = 1; depth > 0; i++) {
      char c = signature.charAt(i);
      char previous = signature.charAt(i - 1);
      depth += Lexer.depthChange(c, '<', '>');
      count += c == ':' && previous != ':' && previous != ';' ? 1 : 0;
    }
    return count;
  }

  @Override
  public void visitInnerClass(
      String name, @Nullable String outer, @Nullable String simpleName, int access) {
    if (name.equals(internalName)) {
      outerName = outer == null ? null : outer.replace('/', '.');
      int own = outer == null ? Flags.PRIVATE : access & TYPE_FLAGS;
      flags = own | (flags & (Flags.DEPRECATED | Flags.RUNTIME_RETAINED | Flags.ANNOTATES_TYPES));
    } else if (internalName.equals(outer) && simpleName != null) {
      members.add(new Member(Member.Kind.TYPE, simpleName, access & TYPE_FLAGS, ""));
    }
  }

  @Override
  public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    expose(Flags.PUBLIC, "", descriptor);
    if (!descriptor.startsWith("Ljava/lang/annotation/")) {
      return null;
    }
    return new AnnotationVisitor(Opcodes.ASM9) {
      @Override
      public AnnotationVisitor visitArray(String name) {
        return this;
      }

      @Override
      public void visitEnum(@Nullable String name, String type, String value) {
        flags |= value.equals("RUNTIME") ? Flags.RUNTIME_RETAINED : 0;
        flags |= value.startsWith("TYPE_") ? Flags.ANNOTATES_TYPES : 0;
      }
    };
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    expose(access, name, signature != null ? signature : descriptor);
    if (!Flags.any(access, Opcodes.ACC_SYNTHETIC)) {
      members.add(new Member(Member.Kind.FIELD, name, access & TYPE_FLAGS, ""));
    }
    return null;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String name, String descriptor, @Nullable String signature, String[] exceptions) {
    expose(access, name, signature != null ? signature : descriptor);
    for (String thrown : exceptions == null ? new String[0] : exceptions) {
      expose(access, name, "L" + thrown + ";");
    }
    if (Flags.any(access, Opcodes.ACC_SYNTHETIC | Flags.PRIVATE) || name.equals("<clinit>")) {
      return null;
    }
    boolean isConstructor = name.equals(Member.CONSTRUCTOR_NAME);
    String shapes = shapes(descriptor);
    if (isConstructor
        && outerName != null
        && !Flags.any(flags, Flags.STATIC)
        && !shapes.isEmpty()) {
      shapes = shapes.substring(1); // The enclosing instance is not written in source.
    }
    Member member =
        new Member(
            isConstructor ? Member.Kind.CONSTRUCTOR : Member.Kind.METHOD,
            name,
            access & (TYPE_FLAGS | Flags.VARARGS),
            shapes);
    members.add(member);
    return new MethodVisitor(Opcodes.ASM9) {
      @Override
      public @Nullable AnnotationVisitor visitAnnotationDefault() {
        members.set(members.size() - 1, member.withFlags(member.flags() | Flags.HAS_DEFAULT));
        return null;
      }

      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
        return expose(access, name, annotation);
      }

      @Override
      public @Nullable AnnotationVisitor visitTypeAnnotation(
          int use, @Nullable TypePath path, String annotation, boolean visible) {
        return expose(access, name, annotation);
      }

      @Override
      public @Nullable AnnotationVisitor visitParameterAnnotation(
          int parameter, String annotation, boolean visible) {
        return expose(access, name, annotation);
      }
    };
  }

  private static String shapes(String descriptor) {
    StringBuilder shapes = new StringBuilder();
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      shapes.append(
          switch (parameter.getSort()) {
            case Type.BOOLEAN -> Shapes.BOOLEAN;
            case Type.ARRAY -> Shapes.OTHER;
            case Type.OBJECT ->
                parameter.getInternalName().equals("java/lang/String")
                    ? Shapes.STRING
                    : Shapes.OTHER;
            default -> Shapes.NUMBER;
          });
    }
    return shapes.toString();
  }
}
