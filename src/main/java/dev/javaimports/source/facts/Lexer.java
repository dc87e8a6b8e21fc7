package dev.javaimports.source.facts;

/**
 * Steps through the tokens and comments of Java text. The compiler's public API shows neither. It
 * accepts any text, so it also serves for files that do not parse.
 */
public final class Lexer {
  /**
   * Operators come one character at a time, a number is a word, and a script's {@code #!} line is a
   * comment.
   */
  public enum Token {
    WORD,
    LITERAL,
    SYMBOL,
    LINE_COMMENT,
    BLOCK_COMMENT,
    END;

    public boolean isComment() {
      return this == LINE_COMMENT || this == BLOCK_COMMENT;
    }
  }

  /** Control-Z, at which the compiler stops reading. */
  private static final char END_OF_FILE = 0x1a;

  private final char[] chars;
  private int length;

  /** Offsets in the text of each of {@link #chars}; empty when the text has no Unicode escape. */
  private int[] offsets = {};

  private int start;
  private int end;

  public Lexer(String text) {
    chars = text.toCharArray();
    length = chars.length;
    if (text.contains("\\u")) {
      translateEscapes(text);
    }
  }

  /**
   * Of two backslashes in a row, the second starts no escape, unless the first was written as one.
   * A backslash that was written as an escape still counts towards the pair (JLS 3.3).
   */
  private void translateEscapes(String text) {
    int[] origins = new int[text.length() + 1];
    length = 0;
    boolean afterOddBackslash = false;
    boolean afterEscape = false;
    for (int i = 0; i < text.length(); length++) {
      origins[length] = i;
      char c = text.charAt(i++);
      boolean mayStartEscape = c == '\\' && (!afterOddBackslash || afterEscape);
      int digits = i;
      while (mayStartEscape && digits < text.length() && text.charAt(digits) == 'u') {
        digits++;
      }
      int escaped = digits > i ? hexValue(text, digits) : -1;
      afterEscape = escaped >= 0;
      chars[length] = afterEscape ? (char) escaped : c;
      afterOddBackslash = chars[length] == '\\' && !afterOddBackslash;
      i = afterEscape ? digits + 4 : i;
    }
    origins[length] = text.length();
    offsets = origins;
  }

  private static int hexValue(String text, int from) {
    int value = 0;
    for (int i = from; i < from + 4; i++) {
      int digit = i < text.length() ? Character.digit(text.charAt(i), 16) : -1;
      if (digit < 0) {
        return -1;
      }
      value = value * 16 + digit;
    }
    return value;
  }

  public void rewind() {
    start = 0;
    end = 0;
  }

  public Token next() {
    int i = end;
    while (i < length && (chars[i] == ' ' || (chars[i] >= '\t' && chars[i] <= '\r'))) {
      i++;
    }
    start = i;
    end = Math.min(i + 1, length);
    if (i == length || chars[i] == END_OF_FILE) {
      return Token.END;
    }
    char c = chars[i];
    if (isWordPart(c)) {
      while (end < length && isWordPart(chars[end])) {
        end++;
      }
      return Token.WORD;
    } else if ((c == '/' && at(i + 1, '/')) || (i == 0 && c == '#' && at(1, '!'))) {
      while (end < length && !Lines.isBreak(chars[end])) {
        end++;
      }
      return Token.LINE_COMMENT;
    } else if (c == '/' && at(i + 1, '*')) {
      end = i + 3;
      while (end < length && !(chars[end] == '/' && chars[end - 1] == '*')) {
        end++;
      }
      end = Math.min(end + 1, length);
      return Token.BLOCK_COMMENT;
    } else if (c == '"' || c == '\'') {
      end = Math.min(literalEnd(c), length);
      return Token.LITERAL;
    }
    return Token.SYMBOL;
  }

  public Token nextCode() {
    Token token = next();
    while (token.isComment()) {
      token = next();
    }
    return token;
  }

  private int literalEnd(char quote) {
    boolean textBlock = quote == '"' && at(start + 1, '"') && at(start + 2, '"');
    for (int i = start + (textBlock ? 3 : 1); i < length; i++) {
      if (chars[i] == '\\') {
        i++;
      } else if (textBlock && chars[i] == '"' && at(i + 1, '"') && at(i + 2, '"')) {
        return i + 3;
      } else if (!textBlock && (chars[i] == quote || Lines.isBreak(chars[i]))) {
        return i + 1;
      }
    }
    return length;
  }

  public static boolean isWordPart(char c) {
    if (c >= ' ' && c <= '~') {
      return (c >= 'a' && c <= 'z')
          || (c >= 'A' && c <= 'Z')
          || (c >= '0' && c <= '9')
          || c == '_'
          || c == '$';
    }
    return Character.isJavaIdentifierPart(c) || Character.isSurrogate(c);
  }

  private boolean at(int index, char c) {
    return index < length && chars[index] == c;
  }

  public int start() {
    return offsets.length == 0 ? start : offsets[start];
  }

  public int end() {
    return offsets.length == 0 ? end : offsets[end];
  }

  /** The token's text, with Unicode escapes translated. */
  public String value() {
    return new String(chars, start, end - start);
  }

  /** The token as the compiler reads a name, which drops invisible characters. */
  public String identifier() {
    if (isPlain()) {
      return value();
    }
    StringBuilder name = new StringBuilder();
    for (int i = start; i < end; i++) {
      if (!Character.isIdentifierIgnorable(chars[i])) {
        name.append(chars[i]);
      }
    }
    return name.toString();
  }

  /** The hash code of {@link #identifier}, without making that. */
  public int identifierHash() {
    int hash = 0;
    for (int i = start; i < end; i++) {
      if (chars[i] < ' ' || chars[i] > '~') {
        return identifier().hashCode();
      }
      hash = 31 * hash + chars[i];
    }
    return hash;
  }

  private boolean isPlain() {
    for (int i = start; i < end; i++) {
      if (chars[i] < ' ' || chars[i] > '~') {
        return false;
      }
    }
    return true;
  }

  public char first() {
    return start < end ? chars[start] : ' ';
  }

  public boolean is(String value) {
    return end - start == value.length() && startsWith(value);
  }

  public boolean isWord(String word) {
    return is(word)
        || (end - start > word.length()
            && first() == word.charAt(0)
            && !isPlain()
            && identifier().equals(word));
  }

  public boolean startsWith(String prefix) {
    for (int i = 0; i < prefix.length(); i++) {
      if (start + i >= end || chars[start + i] != prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** How a character changes the depth inside a pair of brackets: by 1, by -1, or not at all. */
  public static int depthChange(char c, char opening, char closing) {
    if (c == opening) {
      return 1;
    }
    return c == closing ? -1 : 0;
  }
}
