package dev.javaimports.engine.result;

import java.nio.charset.Charset;

/**
 * The content of a file before and after a fix. A byte-order mark is part of both.
 *
 * @param charset the encoding of both, with the byte order spelt out for UTF-16
 */
@SuppressWarnings("ArrayRecordComponent") // Only copies are handed out.
public record Change(byte[] before, byte[] after, Charset charset) {
  @Override
  public byte[] before() {
    return before.clone();
  }

  @Override
  public byte[] after() {
    return after.clone();
  }
}
