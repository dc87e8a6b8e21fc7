package dev.javaimports.source.recovery;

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

  private static final List<Construct> CONSTRUCTS =
      List.of(
          new Construct(25, "(^| )import module \\w"),
          new Construct(22, "(^| )_( |$)"),
          new Construct(21, "(^| )(case|instanceof)( final)? \\p{Lu}[\\w .<>?,]*+\\("),
          new Construct(
              21, "(^| )(case|instanceof)( final)?( \\w++ \\.)++ \\p{Lu}[\\w .<>?,]*+\\("),
          new Construct(21, "(^| )case .* when "));

  private NewerSyntax() {}

  /**
   * The version of Java that the statement with a syntax error is written in, or 0 if it is any.
   */
  public static int versionAt(String text, int offset) {
    String statement = new Damage(text, List.of(offset)).statements();
    for (Construct construct : CONSTRUCTS) {
      if (Pattern.compile(construct.tokens()).matcher(statement).find()) {
        return construct.version();
      }
    }
    return isCompactFile(text, offset) ? NEWEST_KNOWN : 0;
  }

  /** Whether the error is outside all braces, in a file that has its {@code main} method there. */
  private static boolean isCompactFile(String text, int offset) {
    List<CodeToken> tokens = CodeToken.allIn(text);
    int depth = 0;
    boolean hasMain = false;
    for (int i = 1; i < tokens.size() - 1; i++) {
      CodeToken token = tokens.get(i);
      if (depth > 0 && token.start() == offset) {
        return false;
      }
      depth += token.depthChange();
      hasMain |= depth == 0 && token.is("main") && tokens.get(i - 1).is("void");
    }
    return hasMain && depth == 0;
  }
}
