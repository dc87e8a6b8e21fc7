package dev.javaimports.source.facts;

import java.util.regex.Pattern;

/**
 * The lines that make a Java file a script: one that a shell runs, and JBang's directives. To the
 * compiler they are comments, but they work only in their place and with their exact spelling.
 */
public final class ScriptHeader {
  /** A shell reads {@code ///usr/bin/env} as a path, and {@code $0} as the script's own name. */
  private static final Pattern LAUNCHER =
      Pattern.compile("#!|//+ ?(usr|bin)/|//.*(\"\\$0\"|\\$\\{0|\\$0 .*\\$[@*])");

  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "//(DEPS|REPOS|SOURCES|FILES|JAVA|JAVAAGENT|[A-Z]+_OPTIONS|PREVIEW|MAIN|MODULE|MANIFEST"
              + "|CDS|GAV|DESCRIPTION|DOCS|NOINTEGRATIONS|KOTLIN|GROOVY|Q:CONFIG)(\\s|$)");

  /** Integrations add directives of their own. Outside a script, such a line is only a remark. */
  private static final Pattern OTHER_DIRECTIVE = Pattern.compile("//[A-Z][A-Z0-9_:]+(\\s|$)");

  private ScriptHeader() {}

  /** The offset after the last such line above the code, or 0 if the file is no script. */
  public static int end(String text) {
    int end = 0;
    Lexer lexer = new Lexer(text);
    while (lexer.next().isComment()) {
      String comment = lexer.value();
      if ((lexer.start() == 0 && LAUNCHER.matcher(comment).lookingAt())
          || isDirective(text, lexer)
          || (end > 0 && OTHER_DIRECTIVE.matcher(comment).lookingAt())) {
        end = Lines.next(text, lexer.end());
      }
    }
    return end;
  }

  /** Whether the lexer's token is a directive, which may also stand below the header. */
  public static boolean isDirective(String text, Lexer lexer) {
    return lexer.startsWith("//")
        && (lexer.start() == 0 || Lines.isBreak(text.charAt(lexer.start() - 1)))
        && DIRECTIVE.matcher(lexer.value()).lookingAt();
  }
}
