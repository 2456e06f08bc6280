package io.github.jmetalmde.support;

/** A value, name or file that cannot be used. The message says where, what and how to mend it. */
public class BadInputException extends IllegalArgumentException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
