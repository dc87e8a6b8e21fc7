package dev.javaimports.engine.result;

import java.nio.charset.Charset;

/** The content of a file before and after a fix. A byte-order mark is part of both. */
public final class Change {
  private final byte[] before;
  private final byte[] after;
  private final Charset charset;

  public Change(byte[] before, byte[] after, Charset charset) {
    this.before = before;
    this.after = after;
    this.charset = charset;
  }

  public byte[] before() {
    return before.clone();
  }

  public byte[] after() {
    return after.clone();
  }

  /** The encoding of both, with the byte order spelt out for UTF-16. */
  public Charset charset() {
    return charset;
  }
}
