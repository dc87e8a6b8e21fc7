package dev.javaimports.git;

import dev.javaimports.support.PlainText;

/** Git cannot answer. The message is one line that gives the cause and the remedy. */
public final class GitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  GitException(String message) {
    super(PlainText.line(message));
  }

  GitException(String message, Throwable cause) {
    super(PlainText.line(message), cause);
  }
}
