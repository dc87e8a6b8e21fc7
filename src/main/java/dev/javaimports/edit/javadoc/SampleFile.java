package dev.javaimports.edit.javadoc;

import dev.javaimports.cache.ByteWriter;
import dev.javaimports.files.Fingerprint;
import dev.javaimports.source.facts.Lines;
import java.util.ArrayList;
import java.util.List;

/**
 * What one file shows of its project's style.
 *
 * @param comments its documentation comments of both kinds, each from the start of its first line
 * @param longestCode its longest line of code that holds no string, comment or import
 */
public record SampleFile(List<String> comments, String longestCode) {
  /** At most this many comments of a file vote, so that one file cannot outvote many. */
  static final int MOST_VOTES = 12;

  /**
   * Finds comments by how lines start, which is many times faster than the lexer. A comment in a
   * text block is thus taken for one of the project's, and does no harm as one vote among many.
   */
  public static SampleFile read(String source) {
    String text = Lines.withLineFeeds(source);
    List<String> comments = new ArrayList<>();
    String longestCode = "";
    boolean isAfterCode = false;
    for (int start = 0, end; start < text.length(); start = end + 1) {
      int first = DocText.skip(text, start, " \t");
      end = lineEnd(text, first);
      if (text.startsWith("/*", first)) {
        int close = text.indexOf(Doc.CLOSER, first + 2);
        end = close < 0 ? text.length() : close + Doc.CLOSER.length();
        // A comment above all code is skipped, because it is usually a licence.
        if (isAfterCode && close > first + 2 && text.startsWith(Doc.OPENER, first)) {
          comments.add(text.substring(start, end));
        }
        end = lineEnd(text, end);
      } else if (text.startsWith("/// ", first)) {
        while (text.startsWith(text.substring(start, first + 3), end + 1)) {
          end = lineEnd(text, end + 1);
        }
        comments.add(text.substring(start, end));
      } else if (end > first) {
        isAfterCode = true;
        if (end - start > longestCode.length() && isPlainCode(text.substring(first, end))) {
          longestCode = text.substring(start, end);
        }
      }
    }
    return new SampleFile(List.copyOf(comments), longestCode);
  }

  /** How many of its comments can show the project's habits. */
  public int votes() {
    int votes = 0;
    for (int i = 0; i < comments.size() && votes < MOST_VOTES; i++) {
      votes += showsStyle(comments.get(i)) ? 1 : 0;
    }
    return votes;
  }

  /** A hash of all that the learner reads, which tells whether a cached style still holds. */
  public long digest() {
    ByteWriter out = new ByteWriter();
    out.texts(comments);
    out.number(Width.DEFAULT.columnsOf(longestCode));
    return Fingerprint.of(out.toBytes());
  }

  static int lineEnd(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  /** A comment that is only {@code @author Ann} or inherits its text comes from a template. */
  private static boolean showsStyle(String comment) {
    int first = DocText.skip(comment, 0, " \t\n/*");
    return !comment.startsWith("@author", first) && !comment.startsWith("{@inheritDoc}", first);
  }

  private static boolean isPlainCode(String line) {
    return line.indexOf('"') < 0 && line.indexOf('/') < 0 && !line.startsWith("import");
  }
}
