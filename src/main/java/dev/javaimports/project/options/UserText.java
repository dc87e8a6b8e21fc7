package dev.javaimports.project.options;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads a settings file as editors and shells save it. */
public final class UserText {
  private UserText() {}

  /**
   * The lines without the white space around them. The text is UTF-8, unless a byte-order mark says
   * UTF-16.
   */
  public static List<String> lines(byte[] bytes) {
    boolean isWide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
    String text = new String(bytes, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    // Joined files keep their byte-order marks, DOS tools end a file with Ctrl-Z, and text from a
    // web page has no-break spaces.
    return text.replace("\uFEFF", "")
        .replace("\u001A", "")
        .replace('\u00A0', ' ')
        .lines()
        .map(String::strip)
        .toList();
  }
}
