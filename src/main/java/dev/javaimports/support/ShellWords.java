package dev.javaimports.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.util.List;
import java.util.stream.Collectors;

/** Quotes text for a shell, so that a printed command is safe both to show and to paste. */
public final class ShellWords {
  private static final String PLAIN_PUNCTUATION = "_-+=.,/:@%";

  private static final boolean IS_WINDOWS = File.separatorChar == '\\';

  private ShellWords() {}

  /** A build tool's command, for the shells of this system. */
  public static String line(List<String> words) {
    return words.stream()
        .map(IS_WINDOWS ? ShellWords::quoteForWindows : ShellWords::quote)
        .collect(Collectors.joining(" "));
  }

  /**
   * Whether a file can be named in a list. A comma would split its name, and Windows' shells expand
   * some names.
   */
  public static boolean canBeListed(String file) {
    return !file.contains(",") && (!IS_WINDOWS || isLiteralOnWindows(file));
  }

  /** The text as one word of a POSIX shell. Text that needs no quotes gets none. */
  public static String quote(String text) {
    boolean plain = !text.isEmpty() && text.charAt(0) != '=';
    for (int i = 0; i < text.length(); i++) {
      if (needsEscape(text, i)) {
        return throughPrintf(text);
      }
      char c = text.charAt(i);
      plain &= Character.isLetterOrDigit(c) || PLAIN_PUNCTUATION.indexOf(c) >= 0;
    }
    return plain ? text : inSingleQuotes(text);
  }

  /** The text as one word of cmd, PowerShell and Git Bash, which share only double quotes. */
  public static String quoteForWindows(String text) {
    // PowerShell splits -Da.b at the dot, and reads a leading @ as an operator.
    if (text.matches("-[\\w-]*|[\\w./][\\w./:@-]*")) {
      return text;
    }
    // A Windows program reads backslashes before a quote as escapes, so they are doubled.
    String doubled = text.replaceAll("(\\\\+)(?=\"|\\z)", "$1$1");
    return PlainText.line('"' + doubled.replace("\"", "\"\"") + '"');
  }

  /** Whether all of Windows' shells take the text as it is between double quotes. */
  public static boolean isLiteralOnWindows(String text) {
    return text.chars().noneMatch(c -> "%$`!\"\u201c\u201d\u201e".indexOf(c) >= 0);
  }

  private static boolean needsEscape(String text, int index) {
    return text.charAt(index) == '\t'
        || PlainText.isUnprintable(text, index)
        || PlainText.opensLogCommand(text, index);
  }

  /** Not every {@code sh} knows {@code $'...'}, but every one has {@code printf}. */
  private static String throughPrintf(String text) {
    // A command substitution drops its last line feeds, so those have to stay literal.
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == '\n') {
      end--;
    }
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      if (c == '\\' || needsEscape(text, i)) {
        for (byte b : String.valueOf(c).getBytes(UTF_8)) {
          escaped.append("\\0").append(Integer.toOctalString(0x200 | (b & 0xff)).substring(1));
        }
      } else {
        escaped.append(c);
      }
    }
    String word = "\"$(printf %b " + inSingleQuotes(escaped.toString()) + ")\"";
    return end == text.length() ? word : word + inSingleQuotes(text.substring(end));
  }

  private static String inSingleQuotes(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
