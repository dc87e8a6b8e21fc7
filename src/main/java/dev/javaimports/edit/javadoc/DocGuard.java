package dev.javaimports.edit.javadoc;

/** Decides whether a comment may be replaced by another, whichever formatter has made that. */
final class DocGuard {
  private DocGuard() {}

  /**
   * Whether both comments have the same words and code samples, and the old one was neither laid
   * out by hand nor written for another tool.
   */
  static boolean keepsContent(String before, String after) {
    DocText lines = DocText.of(before);
    return !HandLayout.isIn(lines)
        && !ToolText.isAtRisk(lines, after)
        && DocContent.of(before).equals(DocContent.of(after));
  }

  /** Whether the change keeps the content and also leaves the generated page as it is. */
  static boolean allows(String before, String after) {
    return keepsContent(before, after) && Rendering.isSame(before, after);
  }
}
