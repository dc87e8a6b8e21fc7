package dev.javaimports.resolve.lombok;

import dev.javaimports.resolve.scope.GeneratedMembers;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.MethodBody;
import dev.javaimports.source.parser.DeclaredType;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes Lombok's members as Java, so that the type check sees them. */
final class LombokSource {
  private static final int MODIFIERS =
      Flags.PUBLIC | Flags.PROTECTED | Flags.PRIVATE | Flags.STATIC | Flags.ABSTRACT;

  /** javac takes a type that it cannot find to fit everything, and says nothing more about it. */
  private static final String UNKNOWN = "Unknown$";

  private LombokSource() {}

  /** Adds to the end of each class's body. The keys are paths such as {@code Outer$Inner}. */
  static String insertInto(String text, Map<String, LombokChanges> byPath, List<String> declared) {
    StringBuilder result = new StringBuilder();
    Deque<String> open = new ArrayDeque<>();
    String pending = "";
    boolean afterKeyword = false;
    boolean afterDot = false;
    int parentheses = 0;
    int copied = 0;
    Lexer lexer = new Lexer(text);
    for (Lexer.Token token = lexer.nextCode(); token != Lexer.Token.END; token = lexer.nextCode()) {
      parentheses += Boolean.compare(lexer.is("("), lexer.is(")"));
      if (afterKeyword && token == Lexer.Token.WORD && parentheses == 0) {
        pending = open.isEmpty() ? lexer.value() : open.element() + "$" + lexer.value();
      } else if (lexer.is("{") && parentheses == 0) {
        open.push(pending);
        pending = "";
      } else if (lexer.is("}") && parentheses == 0 && !open.isEmpty()) {
        String path = open.pop();
        LombokChanges changes = path.isEmpty() ? null : byPath.get(path);
        if (changes != null) {
          result
              .append(text, copied, lexer.start())
              .append(GeneratedMembers.START_MARK)
              .append(';');
          write(changes, path, declared, result);
          result.append(GeneratedMembers.END_MARK);
          copied = lexer.start();
        }
      }
      afterKeyword =
          token == Lexer.Token.WORD
              && !afterDot
              && DeclaredType.JAVA_KEYWORDS.contains(lexer.value());
      afterDot = lexer.is(".");
    }
    return result.append(text, copied, text.length()).toString();
  }

  private static void write(
      LombokChanges changes, String path, List<String> declared, StringBuilder out) {
    changes.added.forEach(
        member -> out.append(sourceOf(member, path.substring(path.lastIndexOf('$') + 1))));
    for (String name : changes.nested.keySet()) {
      LombokChanges.Nested nested = changes.nested.get(name);
      if (!declared.contains(path + "$" + name)) {
        StringJoiner typeParameters = new StringJoiner(",", "<", ">").setEmptyValue("");
        IntStream.range(0, nested.typeParameterCount()).forEach(i -> typeParameters.add("T$" + i));
        out.append(
            Modifier.toString(nested.flags() & MODIFIERS) + " class " + name + typeParameters);
        out.append(Flags.any(nested.flags(), Flags.INCOMPLETE) ? " extends " + UNKNOWN + "{" : "{");
        write(nested.content(), path + "$" + name, declared, out);
        out.append('}');
      }
    }
  }

  private static String sourceOf(GeneratedMember member, String owner) {
    String modifiers = Modifier.toString(member.flags() & MODIFIERS & ~Flags.ABSTRACT) + " ";
    String parameters =
        IntStream.range(0, member.parameterTypes().size())
            .mapToObj(i -> known(member.parameterTypes().get(i)) + " p" + i)
            .collect(Collectors.joining(",", "(", ")"));
    return modifiers
        + switch (member.kind()) {
          case CONSTRUCTOR -> owner + parameters + MethodBody.EMPTY;
          case METHOD -> known(member.type()) + " " + member.name() + parameters + MethodBody.EMPTY;
          case FIELD, TYPE -> known(member.type()) + " " + member.name() + ";";
        };
  }

  private static String known(String type) {
    return type.isEmpty() ? UNKNOWN : type;
  }
}
