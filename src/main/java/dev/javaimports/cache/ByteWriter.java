package dev.javaimports.cache;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;

/** Writes the numbers and texts of a cache entry, for {@link ByteReader} to read. */
public final class ByteWriter {
  private byte[] bytes = new byte[256];
  private int size;

  /** Writes small non-negative numbers in few bytes. */
  public void number(int value) {
    reserve(5);
    int rest = value;
    for (; (rest & ~0x7f) != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
  }

  public void wide(long value) {
    number((int) (value >>> 32));
    number((int) value);
  }

  public void flag(boolean value) {
    number(value ? 1 : 0);
  }

  public void text(String value) {
    byte[] encoded = value.getBytes(StandardCharsets.UTF_8);
    number(encoded.length);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
  }

  public void texts(Collection<String> values) {
    number(values.size());
    for (String value : values) {
      text(value);
    }
  }

  /** Writes bytes that a reader can step over without decoding them. */
  public void block(ByteBuffer block) {
    int length = block.remaining();
    number(length);
    reserve(length);
    block.get(block.position(), bytes, size, length);
    size += length;
  }

  public int size() {
    return size;
  }

  public byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length * 2));
    }
  }
}
