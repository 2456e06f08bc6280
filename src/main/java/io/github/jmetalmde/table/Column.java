package io.github.jmetalmde.table;

import io.github.jmetalmde.support.Internal;
import java.util.List;

/** A column that a reader wants. Headings match whatever their case, spacing and punctuation. */
@Internal
public interface Column {
  /** The name in files and messages. */
  String title();

  Quantity quantity();

  /** The other names that it goes by. */
  List<String> aliases();

  /** Whether a cell may hold several numbers. */
  default boolean isList() {
    return false;
  }

  static Column of(String title, Quantity quantity, String... aliases) {
    record Plain(String title, Quantity quantity, List<String> aliases) implements Column {}
    return new Plain(title, quantity, List.of(aliases));
  }
}
