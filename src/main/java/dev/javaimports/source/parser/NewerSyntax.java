package dev.javaimports.source.parser;

import dev.javaimports.source.facts.Lexer;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Recognizes the syntax that Java has gained since version 17, where an older parser stops at it.
 */
public final class NewerSyntax {
  /** Of later versions nothing is known, so that any error may be their syntax. */
  public static final int NEWEST_KNOWN = 25;

  /** A construct as its tokens spell it, with a space between any two. */
  private record Construct(int version, String tokens) {}

  private static final String TYPE = "\\w++( \\. \\w++)*+( < [\\w .,?<>]* >)?";

  /**
   * The statement is looked for within this many characters of the error, however large the file
   * is.
   */
  private static final int REACH = 2_000;

  private static final List<Construct> CONSTRUCTS =
      List.of(
          new Construct(25, "(^| )import module \\w"),
          new Construct(21, "(^| )(case|instanceof) " + TYPE + " \\("),
          new Construct(21, "(^| )case( final)? " + TYPE + "( \\[ ])*+ \\w++ when "));

  private NewerSyntax() {}

  /**
   * The version of Java that the statement with a syntax error is written in, or 0 if it is any.
   */
  public static int versionAt(String text, int offset) {
    int start = Math.max(0, Math.min(text.length(), offset) - REACH);
    String near = text.substring(start, Math.min(text.length(), offset + REACH));
    String statement = String.join(" ", new Damage(near, List.of(offset - start)).words());
    for (Construct construct : CONSTRUCTS) {
      if (Pattern.compile(construct.tokens()).matcher(statement).find()) {
        return construct.version();
      }
    }
    return isCompactFile(text, offset) ? NEWEST_KNOWN : 0;
  }

  /** Whether a file has its {@code main} method outside all braces. */
  public static boolean isCompactFile(String text) {
    return isCompactFile(text, -1);
  }

  /** The same, and the error at {@code offset} is outside them too. */
  private static boolean isCompactFile(String text, int offset) {
    Lexer lexer = new Lexer(text);
    int depth = 0;
    boolean hasMain = false;
    for (boolean afterVoid = false;
        lexer.nextCode() != Lexer.Token.END;
        afterVoid = lexer.is("void")) {
      if (depth > 0 && lexer.start() == offset) {
        return false;
      }
      depth += Lexer.depthChange(lexer.first(), '{', '}');
      hasMain |= depth == 0 && afterVoid && lexer.is("main");
    }
    return hasMain && depth == 0;
  }
}
