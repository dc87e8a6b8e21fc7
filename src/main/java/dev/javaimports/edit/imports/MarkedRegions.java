package dev.javaimports.edit.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds the imports between a pair of comments such as {@code CHECKSTYLE:OFF} and {@code ON}.
 * They move as one, and no new import goes among them.
 *
 * <pre>
 * // CHECKSTYLE:OFF
 * import sun.misc.Unsafe;
 * // CHECKSTYLE:ON
 * </pre>
 */
final class MarkedRegions {
  /**
   * A run of pieces, both ends included.
   *
   * @param isOpened false if it began above the imports, and so must stay first
   * @param isClosed false if it goes on below them, and so must stay last
   */
  record Region(int first, int last, boolean isOpened, boolean isClosed) {}

  private static final Pattern OPENING =
      Pattern.compile(
          "\\b((CS)?OFF|BEGIN|START)\\b|\\w[:.-](?i:off|disable)\\b|\\btag::|<editor-fold|#if|//\\s*region\\b");
  private static final Pattern CLOSING =
      Pattern.compile(
          "\\b((CS)?ON|END)\\b|\\w[:.-](?i:on|enable)\\b|\\bend::|</editor-fold|#endif|//\\s*endregion\\b");

  private MarkedRegions() {}

  static boolean closes(String line) {
    return marks(CLOSING, line);
  }

  private static boolean marks(Pattern marker, String line) {
    int comment = line.indexOf('/');
    return comment >= 0 && marker.matcher(line.substring(comment)).find();
  }

  /** The outermost regions, in order. */
  static List<Region> in(List<Piece> pieces) {
    List<Region> found = new ArrayList<>();
    int depth = 0;
    int first = 0;
    for (int i = 0; i < pieces.size(); i++) {
      String text = pieces.get(i).text();
      if (marks(OPENING, text)) {
        first = depth++ == 0 ? i : first;
      }
      if (closes(text) && depth == 0) {
        // Nothing is open, so this extends the last region, or ends one from above the imports.
        Region previous =
            found.isEmpty() ? new Region(0, 0, false, true) : found.remove(found.size() - 1);
        found.add(new Region(previous.first(), i, previous.isOpened(), true));
      } else if (closes(text) && --depth == 0) {
        found.add(new Region(first, i, true, true));
      }
    }
    if (depth > 0) {
      found.add(new Region(first, pieces.size() - 1, true, false));
    }
    return found;
  }
}
