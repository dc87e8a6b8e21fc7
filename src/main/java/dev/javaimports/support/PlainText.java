package dev.javaimports.support;

/**
 * Keeps file names and source text from acting as commands when they are printed. A character that
 * a terminal or a CI runner would obey is shown as a Java Unicode escape.
 */
public final class PlainText {
  private PlainText() {}

  /** The text as one harmless line. */
  public static String line(String text) {
    int command = workflowCommandStart(text);
    StringBuilder line = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (i == command || isUnprintable(text, i) || opensLogCommand(text, i)) {
        line.append(escape(text.charAt(i)));
      } else {
        line.append(text.charAt(i));
      }
    }
    return line.toString();
  }

  /** The text with each unprintable character escaped, apart from line ends. */
  public static String printable(String text) {
    StringBuilder printable = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      printable.append(isUnprintable(text, i) && c != '\n' && c != '\r' ? escape(c) : c);
    }
    return printable.toString();
  }

  private static String escape(char c) {
    return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
  }

  /**
   * Whether a character is a control other than the tab, a line separator, a change of writing
   * direction, a lone surrogate or a non-character.
   */
  static boolean isUnprintable(String text, int index) {
    char c = text.charAt(index);
    if (Character.isHighSurrogate(c)) {
      return index + 1 == text.length() || !Character.isLowSurrogate(text.charAt(index + 1));
    }
    if (Character.isLowSurrogate(c)) {
      return index == 0 || !Character.isHighSurrogate(text.charAt(index - 1));
    }
    return (Character.isISOControl(c) && c != '\t')
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069)
        || c >= 0xfffe;
  }

  /**
   * Whether this is the bracket of {@code ##[}, {@code ##vso[} or {@code ##teamcity[}, which
   * GitHub, Azure Pipelines and TeamCity obey anywhere in a line.
   */
  public static boolean opensLogCommand(String text, int index) {
    if (text.charAt(index) != '[') {
      return false;
    }
    int start = index;
    while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    return text.startsWith("##", start - 2);
  }

  /** GitHub obeys {@code ::name::} at the start of a line, also after white space. */
  private static int workflowCommandStart(String text) {
    int start = 0;
    while (start < text.length()
        && (text.charAt(start) == '\t' || Character.isSpaceChar(text.charAt(start)))) {
      start++;
    }
    return text.startsWith("::", start) && text.indexOf("::", start + 2) >= 0 ? start : -1;
  }
}
