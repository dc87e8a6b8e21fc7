package dev.javaimports.edit.javadoc;

import java.util.ArrayList;
import java.util.List;

/**
 * How the Javadoc of a file is to look: in Google's style, or by the project's habits.
 *
 * @param tallies one for each habit in turn, or none in Google's style
 */
public record DocStyle(Width width, List<DocStyle.Tally> tallies, String origin) {
  /**
   * The outcome of the vote on one habit: the way of most comments, or else Google's. New lines
   * always follow that way. Existing lines are changed to follow it only if {@code isClear}.
   *
   * @param following how many of the sampled comments follow it
   * @param showing how many of them show the habit at all
   */
  record Tally(Way way, boolean isClear, int following, int showing) {
    String description() {
      String count = following + " of " + showing + " comments";
      if (showing == 0) {
        return "as written (no comment shows it)";
      }
      return isClear
          ? way.description + " (" + count + ")"
          : "as written (no clear habit; " + way.description + " in " + count + ")";
    }
  }

  /** The {@code reason} tells users why, and continues a sentence that starts "Google's,". */
  public static DocStyle google(Width width, String reason) {
    return new DocStyle(width, List.of(), "Google's, " + reason);
  }

  public boolean isGoogle() {
    return tallies.isEmpty();
  }

  Way usual(Habit habit) {
    return tallyOf(habit).way();
  }

  @SuppressWarnings("EnumOrdinal") // The list has the order of the habits.
  private Tally tallyOf(Habit habit) {
    return tallies.get(habit.ordinal());
  }

  boolean requires(Way way) {
    Tally tally = tallyOf(way.habit);
    return tally.isClear() && tally.way() == way;
  }

  /** Whether a comment breaks a way that is required. */
  boolean fixes(Evidence comment, Way way) {
    return requires(way) && comment.breaks(way);
  }

  boolean fixesAny(Evidence comment) {
    for (Tally tally : tallies) {
      if (fixes(comment, tally.way())) {
        return true;
      }
    }
    return false;
  }

  /** A text that differs for any two styles that could write a comment differently. */
  public String key() {
    StringBuilder key = new StringBuilder(width.key());
    for (Tally tally : tallies) {
      key.append(tally.isClear() ? " !" : " ").append(tally.way());
    }
    return key.toString();
  }

  /** The lines that tell users what the style is, and where each part came from. */
  public List<String> explanation() {
    List<String> lines = new ArrayList<>();
    lines.add("Javadoc style: " + origin);
    lines.add("  width: " + width.columns() + " (" + width.origin() + ")");
    for (Tally tally : tallies) {
      lines.add("  " + tally.way().habit.title + ": " + tally.description());
    }
    return lines;
  }
}
