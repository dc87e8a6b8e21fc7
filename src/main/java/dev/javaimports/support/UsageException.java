package dev.javaimports.support;

/** A wrong option or argument. The message names it and says what is allowed. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
