package dev.javaimports.source.facts;

import java.util.Arrays;

/** Lines of a text, which end in LF, CRLF or CR. */
public final class Lines {
  private int[] starts = new int[64];
  private int count = 1;

  public Lines(String text) {
    for (int end = endOf(text, 0); end < text.length(); end = endOf(text, starts[count - 1])) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, count * 2);
      }
      starts[count++] = next(text, end);
    }
  }

  /** The line of an offset, from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(starts, 0, count, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of an offset, from 1. */
  public int column(int offset) {
    return offset - starts[line(offset) - 1] + 1;
  }

  public static String withLineFeeds(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  public static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  public static int startOf(String text, int offset) {
    int start = offset;
    while (start > 0 && !isBreak(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** Where the line's content ends, before its line break. */
  public static int endOf(String text, int offset) {
    int end = offset;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Where the following line starts, or the end of the text. */
  public static int next(String text, int offset) {
    int end = endOf(text, offset);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /** The line break in use at an offset: that of its line, else the first in the text, else LF. */
  public static String breakAt(String text, int offset) {
    int end = endOf(text, offset);
    end = end < text.length() ? end : endOf(text, 0);
    return end < text.length() ? text.substring(end, next(text, end)) : "\n";
  }
}
