package dev.javaimports.edit.javadoc;

import dev.javaimports.options.Options;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How long a line may be.
 *
 * @param exempt finds the lines that the project allows at any length
 * @param origin tells users where the width comes from, such as a file's name
 */
public record Width(int columns, int tabWidth, @Nullable Pattern exempt, String origin) {
  public static final int USUAL_TAB = 4;
  public static final Width DEFAULT = of(Options.DEFAULT_LINE_LENGTH, "the default");

  public static Width of(int columns, String origin) {
    return new Width(columns, USUAL_TAB, null, origin);
  }

  public boolean admits(String line) {
    return fits(line) || (exempt != null && exempt.matcher(line).find());
  }

  public boolean fits(String line) {
    return columnsOf(line) <= columns;
  }

  public int columnsOf(String line) {
    int column = 0;
    int from = 0;
    for (int tab; (tab = line.indexOf('\t', from)) >= 0; from = tab + 1) {
      column += line.codePointCount(from, tab);
      column += tabWidth - column % tabWidth;
    }
    return column + line.codePointCount(from, line.length());
  }

  /** A text that differs for any two widths that could break a line differently. */
  public String key() {
    return columns + " " + tabWidth + " " + exempt;
  }
}
