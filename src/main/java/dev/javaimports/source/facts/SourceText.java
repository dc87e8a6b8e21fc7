package dev.javaimports.source.facts;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, and the way back to its bytes.
 *
 * <p>A byte that does not fit the encoding becomes a lone surrogate, which no decoder produces, and
 * turns into the same byte again on the way out. Such bytes in comments and strings survive a fix.
 *
 * @param text without the byte-order mark
 */
public record SourceText(String text, Charset charset, boolean hasByteOrderMark) {
  private static final char FIRST_ESCAPE = '\uDC00';
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** Text that has no file. */
  public static SourceText of(String text) {
    return new SourceText(text, StandardCharsets.UTF_8, false);
  }

  /** Decodes a file. A byte-order mark overrules the declared encoding. */
  public static SourceText decode(byte[] bytes, Charset declared) {
    Charset marked = markedCharset(bytes);
    int start = marked == null ? 0 : BYTE_ORDER_MARK.getBytes(marked).length;
    // Plain UTF-16 would add a mark on the way out.
    Charset unmarked =
        declared.equals(StandardCharsets.UTF_16) ? StandardCharsets.UTF_16BE : declared;
    Charset charset = marked == null ? unmarked : marked;
    String text = new String(bytes, start, bytes.length - start, charset);
    if (text.indexOf('\uFFFD') >= 0) {
      text = decodeKeepingBytes(ByteBuffer.wrap(bytes, start, bytes.length - start), charset);
    }
    return new SourceText(text, charset, marked != null);
  }

  private static @Nullable Charset markedCharset(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static String decodeKeepingBytes(ByteBuffer in, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer out =
        CharBuffer.allocate((int) (in.remaining() * Math.max(1, decoder.maxCharsPerByte())) + 1);
    for (CoderResult result = decoder.decode(in, out, true);
        result.isError();
        result = decoder.decode(in, out, true)) {
      for (int i = 0; i < result.length(); i++) {
        // The decoder may count a following quote or line end as part of the bad sequence.
        if (i > 0 && in.get(in.position()) >= 0 && !charset.name().startsWith("UTF-")) {
          break;
        }
        out.put((char) (FIRST_ESCAPE + (in.get() & 0xff)));
      }
    }
    decoder.flush(out);
    return out.flip().toString();
  }

  /** Whether the text at this offset stands for a byte that does not fit the encoding. */
  public static boolean isUndecodable(CharSequence text, int offset) {
    char c = text.charAt(offset);
    return c >= FIRST_ESCAPE
        && c <= FIRST_ESCAPE + 0xff
        && (offset == 0 || !Character.isHighSurrogate(text.charAt(offset - 1)));
  }

  /** Encodes a text as this one was. A character that the encoding lacks becomes a Java escape. */
  public byte[] encode(String newText) {
    CharsetEncoder encoder = charset.newEncoder();
    CharBuffer in = CharBuffer.wrap(newText.toCharArray());
    ByteBuffer block = ByteBuffer.allocate(8192);
    ByteArrayOutputStream out = new ByteArrayOutputStream(newText.length() + 16);
    out.writeBytes((hasByteOrderMark ? BYTE_ORDER_MARK : "").getBytes(charset));
    for (CoderResult result = CoderResult.OVERFLOW; !result.isUnderflow(); ) {
      result = encoder.encode(in, block.clear(), true);
      out.write(block.array(), 0, block.position());
      if (result.isError() && isUndecodable(newText, in.position())) {
        out.write(in.get() - FIRST_ESCAPE);
      } else if (result.isError()) {
        out.writeBytes(String.format("\\u%04x", (int) in.get()).getBytes(charset));
      }
    }
    encoder.flush(block.clear());
    out.write(block.array(), 0, block.position());
    return out.toByteArray();
  }
}
