package dev.javaimports.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.javaimports.support.PlainText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** The standard streams. Output carries data alone; every message goes to standard error. */
record Streams(InputStream in, OutputStream out, OutputStream err) {
  public byte[] readInput() {
    try {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read standard input", e);
    }
  }

  /** Fails loudly, because an editor would take a part of a file for the whole. */
  void write(byte[] data) {
    try {
      out.write(data);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write to standard output", e);
    }
  }

  void writeLine(String line) {
    write((line + System.lineSeparator()).getBytes(UTF_8));
  }

  /** Prints one line, in which no file name can act as a command to a terminal or a CI runner. */
  void say(String message) {
    sayRaw(PlainText.line(message) + System.lineSeparator());
  }

  void sayRaw(String text) {
    try {
      err.write(text.getBytes(UTF_8));
    } catch (IOException ignored) {
      // There is nowhere left to complain, and the exit code still tells the outcome.
    }
  }
}
