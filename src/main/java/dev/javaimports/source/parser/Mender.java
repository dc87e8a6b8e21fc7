package dev.javaimports.source.parser;

import dev.javaimports.source.facts.Lexer.Token;
import dev.javaimports.source.facts.Lines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Mends the faults from which javac's parser does not recover. It finds its way after a missing
 * semicolon or parenthesis, but a missing quote turns prose into code, and a missing brace makes it
 * skip or misplace the rest of a class. The mended text is only ever parsed, never written.
 *
 * <p>A mend takes the place of other characters where it can, so that offsets stay as they are.
 */
public final class Mender {
  /** A mended text, and the offsets at which a string or a brace was put in. */
  public record Mended(String text, List<Integer> mends) {}

  /**
   * An open block: the indent of the statement that it belongs to, and that of its brace's line.
   */
  private record Block(int statementIndent, int braceIndent) {}

  private static final String TEXT_BLOCK = "\"\"\"";

  private Mender() {}

  public static Mended mend(String text) {
    List<Integer> mends = new ArrayList<>();
    String code = withoutProse(text, mends);
    StringBuilder mended = new StringBuilder();
    int position = 0;
    for (Map.Entry<Integer, String> braces : missingBraces(CodeToken.allIn(code)).entrySet()) {
      int at = braces.getKey();
      boolean hasRoom = at > position && " \t".indexOf(code.charAt(at - 1)) >= 0;
      mends.add(mended.append(code, position, hasRoom ? at - 1 : at).length());
      mended.append(braces.getValue());
      position = at;
    }
    return new Mended(mended.append(code, position, code.length()).toString(), mends);
  }

  /** Blanks an unclosed string or comment, so that {@code print("List of);} has no {@code List}. */
  private static String withoutProse(String text, List<Integer> mends) {
    List<CodeToken> tokens = CodeToken.allIn(text);
    StringBuilder code = new StringBuilder(text);
    boolean isInComment = false;
    for (int i = 1; i < tokens.size() - 1; i++) {
      CodeToken token = tokens.get(i);
      if (token.startsLine()) {
        CodeToken above = tokens.get(i - 1);
        isInComment = token.is("*") && (isInComment || above.endsStatement() || above.is("/"));
      }
      if (isInComment) {
        blank(code, token.start(), token.end());
      } else if (isUnclosed(token)) {
        int from = startOfString(tokens, i).start();
        // The brackets and the semicolon that end the line are more likely code than text.
        int to = token.end();
        while (to > token.start() + 1 && " \t\r\n)]};,{+".indexOf(text.charAt(to - 1)) >= 0) {
          to--;
        }
        blank(code, from, to);
        mends.add(from);
        boolean hasRoom = to - from > 1 && code.charAt(from + 1) == ' ';
        code.replace(from, from + (hasRoom ? 2 : 1), hasRoom ? "\"\"" : "0");
      }
    }
    return code.toString();
  }

  private static void blank(StringBuilder code, int from, int to) {
    for (int i = from; i < to; i++) {
      code.setCharAt(i, Lines.isBreak(code.charAt(i)) ? code.charAt(i) : ' ');
    }
  }

  private static boolean isUnclosed(CodeToken token) {
    String value = token.value();
    String quote =
        value.startsWith(TEXT_BLOCK) ? TEXT_BLOCK : value.substring(0, Math.min(1, value.length()));
    return token.kind() == Token.LITERAL
        && (value.length() < 2 * quote.length() || !value.endsWith(quote));
  }

  /**
   * If code follows the lone quote, it is a closing one. The string may then have started anywhere
   * after the line's first call or assignment. A lone apostrophe is taken to be in such a string.
   */
  private static CodeToken startOfString(List<CodeToken> tokens, int unclosed) {
    String value = tokens.get(unclosed).value();
    if (value.startsWith(TEXT_BLOCK)) {
      return tokens.stream()
          .filter(it -> it.value().startsWith(TEXT_BLOCK))
          .findFirst()
          .orElseThrow();
    } else if (!value.matches("(?s)'.*|.\\s*+([),;+:.}].*)?")) {
      return tokens.get(unclosed);
    }
    int lineStart = unclosed;
    while (!tokens.get(lineStart).startsLine()) {
      lineStart--;
    }
    boolean mayBeProse = false;
    for (int i = lineStart; i < unclosed && tokens.get(i).kind() != Token.LITERAL; i++) {
      boolean isCall = tokens.get(i).is("(") && tokens.get(i - 1).end() == tokens.get(i).start();
      if (tokens.get(i).is("=") || (isCall && !mayBeProse)) {
        return tokens.get(i + 1);
      }
      mayBeProse |= tokens.get(i).isName() && tokens.get(i + 1).isName();
    }
    return tokens.get(lineStart);
  }

  /**
   * The braces to put in before some offsets. Their number follows from the count of those that are
   * there, and their places from the first lines whose indent does not match the open blocks.
   */
  private static SortedMap<Integer, String> missingBraces(List<CodeToken> tokens) {
    int unclosed = tokens.stream().mapToInt(CodeToken::depthChange).sum();
    SortedMap<Integer, String> missing = new TreeMap<>();
    Deque<Block> open = new ArrayDeque<>();
    CodeToken first = tokens.get(1);
    int statementIndent = first.indent();
    for (int i = 1; i < tokens.size() && unclosed != 0; i++) {
      CodeToken token = tokens.get(i);
      CodeToken previous = tokens.get(i - 1);
      // The semicolons in the head of a loop or a try statement do not end it.
      if (previous.isAnyOf(first.is("for") || first.is("try") ? "{}" : ";{}")) {
        first = token;
        statementIndent = token.indent();
      }
      statementIndent = Math.min(statementIndent, token.indent());
      for (;
          unclosed > 0 && token.startsLine() && !open.isEmpty() && isOutside(token, open.element());
          unclosed--) {
        open.pop();
        missing.merge(token.start(), "}", String::concat);
      }
      if (token.is("{")) {
        open.push(new Block(statementIndent, token.indent()));
      } else if (token.is("}")
          && unclosed < 0
          && token.startsLine()
          && (open.isEmpty() || token.indent() > open.element().braceIndent())) {
        missing.merge(startOfBody(tokens, i).start(), "{", String::concat);
        unclosed++;
      } else if (token.is("}")) {
        open.poll();
      }
    }
    return missing;
  }

  private static boolean isOutside(CodeToken token, Block block) {
    boolean mayAlign = token.is("}") || token.is("case") || token.is("default");
    return token.indent() < block.statementIndent() + (mayAlign ? 0 : 1);
  }

  /**
   * The first of the least indented lines that stand deeper than a closing brace, just above it.
   */
  private static CodeToken startOfBody(List<CodeToken> tokens, int closing) {
    CodeToken start = tokens.get(closing);
    int least = Integer.MAX_VALUE;
    for (int i = closing - 1; i > 0 && tokens.get(i).indent() > tokens.get(closing).indent(); i--) {
      if (tokens.get(i).startsLine() && tokens.get(i).indent() <= least) {
        start = tokens.get(i);
        least = start.indent();
      }
    }
    return start;
  }
}
