package dev.javaimports.index;

import dev.javaimports.source.facts.Lexer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file's package and the keys of its imports from its first bytes. Every file in view goes
 * through this, so it decodes nothing and knows only the usual spelling. It leaves all else, such
 * as an escape or a name beyond ASCII, to {@link SketchReader}.
 */
public final class StartReader {
  private static final int UNKNOWN = -1;

  /** In encodings such as ISO-2022, this byte gives the ASCII bytes after it another meaning. */
  private static final byte ESCAPE = 0x1b;

  private final byte[] bytes;
  private final int length;
  private int position;

  /** The hash code of the word that was read last. */
  private int hash;

  private StartReader(byte[] bytes, int length) {
    this.length = length;
    this.bytes = bytes;
  }

  /**
   * Null unless the bytes plainly declare a package, and reach past the imports. If they do not
   * fill the array, they are the whole file.
   */
  public static @Nullable Sketch read(byte[] bytes, int length) {
    return new StartReader(bytes, length).read();
  }

  private @Nullable Sketch read() {
    // Skips the annotations of a package-info.java. One with arguments makes the read give up.
    while (skipToCode() == '@') {
      do {
        position++;
      } while (skipWord() && at(position) == '.');
    }
    if (!takes("package")) {
      return null;
    }
    int start = position;
    if (!takesName()) {
      return null;
    }
    String packageName = new String(bytes, start, position - 1 - start, StandardCharsets.US_ASCII);
    Sketch.Keys imported = new Sketch.Keys();
    while (takes("import")) {
      takes("static");
      if (!takesName()) {
        return null;
      }
      imported.add(hash);
    }
    boolean isPastImports =
        skipToCode() == '@' || takesOtherWord() || (position == length && length < bytes.length);
    return isPastImports ? Sketch.ofStart(packageName, imported) : null;
  }

  private boolean takesOtherWord() {
    return skipWord() && hash != "import".hashCode() && isSpace(at(position));
  }

  private static boolean isSpace(int c) {
    return c == ' ' || c == '\n' || c == '\r' || c == '\t';
  }

  /** Steps over a keyword and the one space after it, if they come next. */
  private boolean takes(String keyword) {
    skipToCode();
    int start = position;
    if (skipWord()
        && hash == keyword.hashCode()
        && position - start == keyword.length()
        && at(position) == ' ') {
      position++;
      return true;
    }
    position = start;
    return false;
  }

  /** Steps over a dotted name, which may end in a star, and the semicolon after it. */
  private boolean takesName() {
    while (skipWord() && at(position) == '.') {
      position++;
      if (at(position) == '*') {
        hash = Sketch.WILDCARD.hashCode();
        position++;
        break;
      }
    }
    return hash != 0 && at(position++) == ';';
  }

  private boolean skipWord() {
    int start = position;
    hash = 0;
    for (int c = at(position); isWordPart(c); c = at(++position)) {
      hash = 31 * hash + c;
    }
    return position > start;
  }

  private static boolean isWordPart(int c) {
    return c > ' ' && c <= '~' && Lexer.isWordPart((char) c);
  }

  /** Returns the byte that it stops at. */
  private int skipToCode() {
    while (true) {
      int c = at(position);
      if (isSpace(c)) {
        position++;
      } else if (c == '/' && (at(position + 1) == '*' || at(position + 1) == '/')) {
        position = endOfComment(at(position + 1) == '*');
      } else {
        return c;
      }
    }
  }

  /** The offset after the comment, or one beyond the bytes if its end cannot be told. */
  private int endOfComment(boolean isBlock) {
    for (int i = position + 2; i < length - 1; i++) {
      byte c = bytes[i];
      if (isBlock ? c == '*' && bytes[i + 1] == '/' : c == '\n' || c == '\r') {
        return isBlock ? i + 2 : i;
      } else if (c == ESCAPE || (c == '\\' && bytes[i + 1] == 'u')) {
        break;
      }
    }
    return length + 1;
  }

  private int at(int index) {
    return index < length ? bytes[index] : UNKNOWN;
  }
}
