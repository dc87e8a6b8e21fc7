package dev.javaimports.options;

/** How much of a file is formatted. */
public enum Format {
  NONE,
  JAVADOC,
  GOOGLE,
  AOSP,
  /** Javadoc in the style that the project has written down or shows in its comments. */
  PROJECT;

  public boolean isWholeFile() {
    return this == GOOGLE || this == AOSP;
  }
}
