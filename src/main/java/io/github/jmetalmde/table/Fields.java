package io.github.jmetalmde.table;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.util.Optional;
import java.util.function.Function;

/** The values of one row, by column. What cannot be read is recorded and comes back empty. */
@Internal
public interface Fields {
  Optional<Cell> get(Column column);

  Findings findings();

  /** Records that a value is needed in {@code column}. */
  void missing(Column column);

  default <T> Optional<T> optional(Column column, Function<Cell, T> reading) {
    return get(column).flatMap(value -> read(value, reading));
  }

  default <T> Optional<T> required(Column column, Function<Cell, T> reading) {
    if (get(column).isEmpty()) {
      missing(column);
    }
    return optional(column, reading);
  }

  default <T> Optional<T> read(Cell value, Function<Cell, T> reading) {
    try {
      return Optional.of(reading.apply(value));
    } catch (BadInputException refusal) {
      findings().error(value.where(), String.valueOf(refusal.getMessage()));
      return Optional.empty();
    }
  }
}
