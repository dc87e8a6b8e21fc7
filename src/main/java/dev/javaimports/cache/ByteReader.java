package dev.javaimports.cache;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads what {@link ByteWriter} wrote. It trusts its input, which {@link Cache} has verified. */
public final class ByteReader {
  private final byte[] bytes;
  private int position;

  @SuppressWarnings("ByteBufferBackingArray") // The offset is accounted for.
  public ByteReader(ByteBuffer buffer) {
    bytes = buffer.array();
    position = buffer.arrayOffset() + buffer.position();
  }

  public int number() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7f) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  public long wide() {
    return (long) number() << 32 | Integer.toUnsignedLong(number());
  }

  public boolean flag() {
    return number() != 0;
  }

  public String text() {
    return text(number());
  }

  /** Reads a block's content as text. */
  public String text(int length) {
    position += length;
    return length == 0 ? "" : new String(bytes, position - length, length, StandardCharsets.UTF_8);
  }

  public List<String> texts() {
    int count = number();
    if (count == 0) {
      return List.of();
    }
    String[] values = new String[count];
    for (int i = 0; i < count; i++) {
      values[i] = text();
    }
    return List.of(values);
  }

  public void skipBlock() {
    int length = number();
    position += length;
  }

  public ByteBuffer block() {
    int length = number();
    position += length;
    return ByteBuffer.wrap(bytes, position - length, length);
  }
}
