package dev.javaimports.edit.javadoc;

import java.util.List;

/**
 * A Javadoc comment as {@link DocLexer} reads it. Nothing is lost: {@link #text} gives back the
 * characters that were read.
 *
 * @param lines the first line has the opening delimiter as its margin. The closing delimiter
 *     follows the last line, which is empty if that delimiter stands alone
 */
public record Doc(List<DocLine> lines) {
  public static final String OPENER = "/**";
  public static final String CLOSER = "*/";

  public DocLine first() {
    return lines.get(0);
  }

  public DocLine last() {
    return lines.get(lines.size() - 1);
  }

  public String indent() {
    return first().indent();
  }

  /** The comment from the start of its first line, with LF line ends. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (DocLine line : lines) {
      text.append(text.isEmpty() ? "" : "\n").append(line.text()).append(line.trailing());
    }
    return text.append(CLOSER).toString();
  }
}
