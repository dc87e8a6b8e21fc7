package dev.javaimports.index;

import dev.javaimports.source.facts.Flags;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/**
 * The types that a class file names.
 *
 * @param membersByType those in the signatures and annotations of its public and protected members,
 *     each with the names of those members. The empty name stands for the class's own header
 * @param anywhere also those that only its code and private members use
 */
public record Signatures(Map<String, Set<String>> membersByType, Set<String> anywhere) {
  static final Signatures NONE = new Signatures(Map.of(), Set.of());

  private static final int CONSTANT_CLASS = 7;

  public Set<String> membersWith(String binaryName) {
    return membersByType.getOrDefault(binaryName, Set.of());
  }

  /** Throws a runtime exception if the class file is malformed. Changes the array. */
  static Signatures read(byte[] bytes) {
    ClassReader reader = ClassFile.readerOf(bytes);
    Map<String, Set<String>> membersByType = new HashMap<>();
    if (Flags.any(reader.getAccess(), Flags.PUBLIC)) {
      ClassFile.read(
          reader,
          (member, signature) ->
              new SignatureReader(signature)
                  .accept(
                      new SignatureVisitor(Opcodes.ASM9) {
                        @Override
                        public void visitClassType(String name) {
                          membersByType
                              .computeIfAbsent(name.replace('/', '.'), key -> new HashSet<>())
                              .add(member);
                        }
                      }));
    }
    Set<String> anywhere = new HashSet<>();
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int i = 1; i < reader.getItemCount(); i++) {
      int offset = reader.getItem(i);
      if (offset > 0 && reader.readByte(offset - 1) == CONSTANT_CLASS) {
        anywhere.add(reader.readUTF8(offset, buffer).replace('/', '.'));
      }
    }
    anywhere.addAll(membersByType.keySet());
    return new Signatures(membersByType, anywhere);
  }
}
