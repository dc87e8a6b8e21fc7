package dev.javaimports.files;

import java.nio.charset.StandardCharsets;

/** Reads a list or a settings file as editors and shells save it. */
public final class UserText {
  private UserText() {}

  /**
   * The text is UTF-8, unless a byte-order mark says UTF-16. Bytes that do not fit become U+FFFD.
   */
  public static String decode(byte[] bytes) {
    boolean isWide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
    String text = new String(bytes, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    // Files that were joined keep their byte-order marks, and DOS tools end a file with Ctrl-Z.
    return text.replace("\uFEFF", "").replace("\u001A", "");
  }

  /** Whether a part of a decoded text shows that its file is in some other encoding. */
  public static boolean isGarbled(String text) {
    return text.contains("\0") || text.contains("\uFFFD");
  }
}
