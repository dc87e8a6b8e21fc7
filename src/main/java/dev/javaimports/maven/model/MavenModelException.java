package dev.javaimports.maven.model;

/** A POM or settings file that cannot be used. The message names the file, cause and remedy. */
public final class MavenModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public MavenModelException(String message) {
    super(message);
  }

  public MavenModelException(String message, Throwable cause) {
    super(message, cause);
  }
}
