package dev.javaimports.source.facts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the Markdown documentation comments of a file, on any JDK. */
public final class MarkdownComments {
  private MarkdownComments() {}

  /** Each run of {@code ///} lines that stands directly before code, outside method bodies. */
  public static List<Span> in(String text, Uses uses) {
    List<Span> comments = new ArrayList<>();
    Lexer lexer = new Lexer(text);
    int start = -1;
    int end = -1;
    for (Lexer.Token token = lexer.next(); token != Lexer.Token.END; token = lexer.next()) {
      if (token.isComment() && lexer.startsWith("///")) {
        boolean continues = start >= 0 && text.substring(end, lexer.start()).matches("\\R[ \\t]*");
        start = continues ? start : lexer.start();
        end = lexer.end();
      } else if (!token.isComment() || lexer.startsWith("/**")) {
        boolean isHeader =
            lexer.is("import") || (lexer.is("package") && !uses.declared().isEmpty());
        if (start >= 0 && !token.isComment() && !isHeader && !lexer.is("}")) {
          comments.add(new Span(start, end));
        }
        start = -1;
      }
    }
    BitSet inBodies = new BitSet();
    uses.bodies().forEach(method -> inBodies.set(method.body().start(), method.body().end()));
    comments.removeIf(comment -> inBodies.get(comment.start()));
    return comments;
  }
}
