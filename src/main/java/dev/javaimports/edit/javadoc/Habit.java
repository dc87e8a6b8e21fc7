package dev.javaimports.edit.javadoc;

/** A question of layout that each project answers in its own {@link Way}. */
enum Habit {
  INDENTATION("indentation"),
  ASTERISKS("margin"),
  MARGIN("asterisks"),
  HTML_SPACE("HTML that starts a line"),
  TRAILING_SPACE("line ends"),
  FRAME("first and last line"),
  SHORT_COMMENT("short comments"),
  PARAGRAPH_START("<p>"),
  PARAGRAPH_GAP("before <p>"),
  PARAGRAPH_END("</p>"),
  TAG_GAP("before the tags"),
  PARAMETERS("@param descriptions"),
  HANGING("further lines of a tag");

  final String title;

  Habit(String title) {
    this.title = title;
  }
}
