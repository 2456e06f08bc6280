package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.support.BadInputException;
import java.util.Optional;
import java.util.function.Function;

/** The values of one row, by column. What cannot be read is recorded and comes back empty. */
interface Fields {
  Optional<Value> get(Column column);

  Findings findings();

  /** Records that a value is needed in {@code column}. */
  void missing(Column column);

  default <T> Optional<T> optional(Column column, Function<Value, T> reading) {
    return get(column).flatMap(value -> read(value, reading));
  }

  default <T> Optional<T> required(Column column, Function<Value, T> reading) {
    if (get(column).isEmpty()) {
      missing(column);
    }
    return optional(column, reading);
  }

  default <T> Optional<T> read(Value value, Function<Value, T> reading) {
    try {
      return Optional.of(reading.apply(value));
    } catch (BadInputException refusal) {
      findings().error(value.where(), String.valueOf(refusal.getMessage()));
      return Optional.empty();
    }
  }
}
