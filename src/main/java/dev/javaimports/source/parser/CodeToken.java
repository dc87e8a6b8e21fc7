package dev.javaimports.source.parser;

import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.Lexer.Token;
import dev.javaimports.source.facts.Lines;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;

/**
 * A token of code, with what its line shows of the author's intent.
 *
 * @param indent that of the line on which it starts
 */
record CodeToken(Token kind, String value, int start, int end, int indent, boolean startsLine) {
  private static final int TAB_WIDTH = 4;

  /** The tokens of a text, between two empty ones, so that each has a neighbour on either side. */
  static List<CodeToken> allIn(String text) {
    List<CodeToken> tokens = new ArrayList<>(List.of(new CodeToken(Token.END, "", 0, 0, 0, true)));
    Lexer lexer = new Lexer(text);
    int lineEnd = -1;
    int indent = 0;
    for (Token kind = lexer.nextCode(); kind != Token.END; kind = lexer.nextCode()) {
      boolean startsLine = lexer.start() > lineEnd;
      if (startsLine) {
        lineEnd = Lines.endOf(text, lexer.start());
        indent = indentAt(text, Lines.startOf(text, lexer.start()));
      }
      tokens.add(
          new CodeToken(kind, lexer.identifier(), lexer.start(), lexer.end(), indent, startsLine));
    }
    tokens.add(new CodeToken(Token.END, "", text.length(), text.length(), -1, true));
    return tokens;
  }

  private static int indentAt(String text, int lineStart) {
    int indent = 0;
    for (int i = lineStart; text.charAt(i) == ' ' || text.charAt(i) == '\t'; i++) {
      indent += text.charAt(i) == '\t' ? TAB_WIDTH : 1;
    }
    return indent;
  }

  boolean is(String text) {
    return value.equals(text);
  }

  boolean isAnyOf(String symbols) {
    return kind == Token.SYMBOL && symbols.contains(value);
  }

  /** Whether it is a word that is neither a keyword nor a number. */
  boolean isName() {
    return kind == Token.WORD && SourceVersion.isName(value);
  }

  boolean isTypeKeyword() {
    return DeclaredType.JAVA_KEYWORDS.contains(value);
  }

  /** How it changes the number of open braces. */
  int depthChange() {
    return kind == Token.SYMBOL ? Lexer.depthChange(value.charAt(0), '{', '}') : 0;
  }

  /** Whether a statement, a declaration or the head of a block ends here. */
  boolean endsStatement() {
    return kind == Token.END || isAnyOf(";{}");
  }
}
