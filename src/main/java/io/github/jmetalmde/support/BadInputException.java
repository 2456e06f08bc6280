package io.github.jmetalmde.support;

import java.util.function.Supplier;

/** A value, name or file that cannot be used. The message says where, what and how to mend it. */
public class BadInputException extends IllegalArgumentException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Calls {@code reader}, and puts {@code place} before the message of any bad input it finds. */
  @Internal
  public static <T> T within(String place, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInputException inner) {
      throw new BadInputException(place + ": " + inner.getMessage(), inner);
    }
  }
}
