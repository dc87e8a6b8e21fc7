package dev.javaimports.source.parser;

import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.Lexer.Token;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Tells from the tokens alone which names a text declares, however broken it is. */
public final class DeclaredNames {
  private static final Set<String> KEYWORD_TYPES =
      Set.of("void", "boolean", "byte", "short", "int", "long", "char", "float", "double");
  private static final Set<String> ACCESS = Set.of("public", "protected", "private");

  private DeclaredNames() {}

  /** A name as {@link #in} lists it. A method and a variable of one name do not hide each other. */
  public static String spelling(Member.Kind kind, String name) {
    return kind == Member.Kind.METHOD ? name + "()" : name;
  }

  /** Includes the code that a comment or a text block has swallowed, because it is not closed. */
  public static Set<String> in(String text) {
    Set<String> names = inCode(text);
    Lexer lexer = new Lexer(text);
    for (Token token = lexer.next(); token != Token.END; token = lexer.next()) {
      String inside =
          token == Token.BLOCK_COMMENT || lexer.startsWith("\"\"\"")
              ? lexer.value().substring(2)
              : "";
      boolean isClosed =
          token == Token.LITERAL
              ? inside.endsWith("\"\"\"")
              : inside.endsWith("*/") && !inside.contains("/*");
      if (!inside.isEmpty() && !isClosed) {
        names.addAll(inCode(inside));
      }
    }
    return names;
  }

  private static Set<String> inCode(String text) {
    List<CodeToken> tokens = CodeToken.allIn(text);
    Set<String> names = new LinkedHashSet<>();
    for (int i = 2; i < tokens.size() - 1; i++) {
      if (isDeclaredAt(tokens, i)) {
        String name = tokens.get(i).value();
        boolean isMethod = tokens.get(i + 1).is("(") && !Names.isCapitalized(name);
        names.add(isMethod ? spelling(Member.Kind.METHOD, name) : name);
      } else if (tokens.get(i).is("enum")) {
        addConstants(tokens, i, names);
      }
    }
    return names;
  }

  /** An enum's constants follow its brace or a comma, or else start a line as deep as the first. */
  private static void addConstants(List<CodeToken> tokens, int keyword, Set<String> names) {
    int first = keyword + 1;
    while (!tokens.get(first - 1).endsStatement()) {
      first++;
    }
    int depth = 0;
    for (int i = first;
        i < tokens.size() - 1 && depth >= 0 && !(depth == 0 && tokens.get(i).is(";"));
        i++) {
      CodeToken token = tokens.get(i);
      boolean isInPlace =
          token.startsLine()
              ? token.indent() == tokens.get(first).indent()
              : depth == 0 && tokens.get(i - 1).isAnyOf("{,");
      if (token.isName() && isInPlace) {
        names.add(token.value());
      }
      depth += token.depthChange() + (token.is("(") ? 1 : 0) - (token.is(")") ? 1 : 0);
    }
  }

  /** Whether a name follows a type's keyword or a type on its line, or starts a constructor. */
  static boolean isDeclaredAt(List<CodeToken> tokens, int index) {
    CodeToken name = tokens.get(index);
    CodeToken before = tokens.get(index - 1);
    CodeToken beforeThat = tokens.get(Math.max(0, index - 2));
    CodeToken after = tokens.get(index + 1);
    if (!name.isName()) {
      return false;
    } else if (after.is("(")
        && Names.isCapitalized(name.value())
        && (before.endsStatement() || ACCESS.contains(before.value()))) {
      return true;
    } else if (name.startsLine() || beforeThat.is("@")) {
      return before.is("interface");
    }
    boolean endsTypeArguments =
        before.is(">")
            && before.start() == beforeThat.end()
            && !beforeThat.is("-")
            && before.end() < name.start();
    boolean followsType =
        before.isName()
            || before.is("]")
            || endsTypeArguments
            || KEYWORD_TYPES.contains(before.value());
    return before.isTypeKeyword()
        || (followsType && (after.startsLine() || after.isAnyOf("=,;():")));
  }
}
