package dev.javaimports.edit.javadoc;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** An answer to a {@link Habit}. The first of each habit is that of Google's style. */
enum Way {
  SPACES(Habit.INDENTATION, "spaces"),
  TABS(Habit.INDENTATION, "tabs"),

  WITH_ASTERISKS(Habit.ASTERISKS, "asterisks"),
  NO_ASTERISKS(Habit.ASTERISKS, "no asterisks"),

  UNDER_ASTERISK(Habit.MARGIN, "under the first asterisk"),
  UNDER_SLASH(Habit.MARGIN, "under the slash"),
  UNDER_SECOND_ASTERISK(Habit.MARGIN, "under the second asterisk"),

  HTML_AFTER_SPACE(Habit.HTML_SPACE, "after a space"),
  HTML_AT_ASTERISK(Habit.HTML_SPACE, "directly after the asterisk"),

  TRIMMED(Habit.TRAILING_SPACE, "no trailing space"),
  UNTRIMMED(Habit.TRAILING_SPACE, "trailing space"),

  FRAME_ALONE(Habit.FRAME, "without text"),
  FRAME_WITH_TEXT(Habit.FRAME, "with text"),

  ONE_LINE(Habit.SHORT_COMMENT, "on one line"),
  THREE_LINES(Habit.SHORT_COMMENT, "on three lines"),

  P_BEFORE_TEXT(Habit.PARAGRAPH_START, "at the start of its text"),
  P_ALONE(Habit.PARAGRAPH_START, "on a line of its own"),
  P_AFTER_TEXT(Habit.PARAGRAPH_START, "after the text before it"),

  BLANK_BEFORE_P(Habit.PARAGRAPH_GAP, "a blank line"),
  NO_BLANK_BEFORE_P(Habit.PARAGRAPH_GAP, "no blank line"),

  UNCLOSED(Habit.PARAGRAPH_END, "left out"),
  CLOSED_ALONE(Habit.PARAGRAPH_END, "on a line of its own"),
  CLOSED_AFTER_TEXT(Habit.PARAGRAPH_END, "at the end of its text"),

  BLANK_BEFORE_TAGS(Habit.TAG_GAP, "a blank line"),
  NO_BLANK_BEFORE_TAGS(Habit.TAG_GAP, "no blank line"),

  UNALIGNED(Habit.PARAMETERS, "after one space"),
  ALIGNED(Habit.PARAMETERS, "aligned"),

  BY_FOUR(4),
  UNDER_DESCRIPTION(Habit.HANGING, "under the description"),
  UNDER_NAME(Habit.HANGING, "under the word after the tag"),
  FLUSH(Habit.HANGING, "not indented"),
  BY_ONE(1),
  BY_TWO(2),
  BY_THREE(3),
  BY_SIX(6),
  BY_EIGHT(8),
  BY_ELEVEN(11),
  BY_TAB(Habit.HANGING, "indented by a tab");

  private static final Map<Habit, List<Way>> BY_HABIT = byHabit();

  final Habit habit;
  final String description;
  private final int indent;

  Way(Habit habit, String description) {
    this.habit = habit;
    this.description = description;
    this.indent = 0;
  }

  Way(int indent) {
    this.habit = Habit.HANGING;
    this.description = "indented by " + indent;
    this.indent = indent;
  }

  static List<Way> of(Habit habit) {
    return BY_HABIT.getOrDefault(habit, List.of());
  }

  /** The white space between a comment's indent and its asterisks, for a way of the margin. */
  String offset() {
    return this == UNDER_SLASH ? "" : this == UNDER_SECOND_ASTERISK ? "  " : " ";
  }

  /** The white space between the margin and a further line of a tag, for a way of hanging. */
  String hanging(TagLine tag) {
    int columns =
        this == UNDER_DESCRIPTION
            ? tag.descriptionColumn()
            : this == UNDER_NAME ? tag.nameColumn() : indent;
    return tag.line().space() + (this == BY_TAB ? "\t" : " ".repeat(columns));
  }

  private static Map<Habit, List<Way>> byHabit() {
    Map<Habit, List<Way>> ways = new EnumMap<>(Habit.class);
    for (Way way : values()) {
      ways.computeIfAbsent(way.habit, habit -> new ArrayList<>()).add(way);
    }
    return ways;
  }
}
