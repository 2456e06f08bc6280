package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Column;
import io.github.jmetalmde.table.Fields;
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Line;
import java.util.Optional;
import java.util.function.Function;

/** A relay's own row, if it has one, with the case's keys behind it. */
final class RelayFields implements Fields {
  private final Optional<Line> line;
  private final Function<Column, Optional<Cell>> defaults;
  private final Findings findings;

  RelayFields(Optional<Line> line, Function<Column, Optional<Cell>> defaults, Findings findings) {
    this.line = line;
    this.defaults = defaults;
    this.findings = findings;
  }

  /** The row alone. */
  RelayFields withoutDefaults() {
    return new RelayFields(line, column -> Optional.empty(), findings);
  }

  boolean isOwn(Column column) {
    return line.flatMap(own -> own.get(column)).isPresent();
  }

  /** Whether the row has a dash or "none" there, as opposed to an empty cell. */
  boolean isStruckOut(Column column) {
    return line.filter(own -> Cell.meansNothing(own.text(column))).isPresent();
  }

  @Override
  public Optional<Cell> get(Column column) {
    return line.flatMap(row -> row.get(column)).or(() -> defaults.apply(column));
  }

  @Override
  public Findings findings() {
    return findings;
  }

  @Override
  public void missing(Column column) {
    String option = "--" + column.title().replace('_', '-');
    line.ifPresentOrElse(
        own -> own.missing(column),
        () ->
            findings.error(
                option,
                "a case without a relays table needs this option, or the key %s in case.toml."
                    .formatted(column.title())));
  }
}
