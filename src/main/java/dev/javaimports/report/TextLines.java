package dev.javaimports.report;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Splits text into lines that keep their line ends, so that joining them gives the text back. */
final class TextLines {
  private static final Pattern GIT_LINE = Pattern.compile("[^\n]*+\n|[^\n]+");
  private static final Pattern JAVA_LINE = Pattern.compile("[^\r\n]*+(\r\n?|\n)|[^\r\n]+");

  private TextLines() {}

  /** Only a line feed ends a line. */
  static List<String> asGitSees(String text) {
    return GIT_LINE.matcher(text).results().map(MatchResult::group).toList();
  }

  /** A lone carriage return ends a line too, and a byte-order mark belongs to no line. */
  static List<String> asJavaSees(String text) {
    String unmarked = text.startsWith("\ufeff") ? text.substring(1) : text;
    return JAVA_LINE.matcher(unmarked).results().map(MatchResult::group).toList();
  }

  static boolean isEnded(String line) {
    return line.endsWith("\n") || line.endsWith("\r");
  }
}
