package io.github.jmetalmde.table;

import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.table.Grid.Row;
import java.util.Optional;

/** One row of a sheet's data. */
@Internal
public final class Line implements Fields {
  private final Sheet sheet;
  private final Row row;

  Line(Sheet sheet, Row row) {
    this.sheet = sheet;
    this.row = row;
  }

  /** The row's number, as a spreadsheet shows it. */
  public long number() {
    return row.number();
  }

  /** The cell's content, even if that is only a dash; empty if there is no such column. */
  public String text(Column column) {
    return stored(column).text();
  }

  /** The cell, unless it is empty or holds a dash or "n/a" where a number belongs. */
  @Override
  public Optional<Cell> get(Column column) {
    Stored stored = stored(column);
    String text = stored.text();
    if (text.isEmpty() || (!column.quantity().isText() && Cell.meansNothing(text))) {
      return Optional.empty();
    }
    return Optional.of(
        new Cell(
            stored, () -> where(column), sheet.notation, column.quantity(), sheet.unit(column)));
  }

  public String where() {
    return sheet.source() + ", row " + row.number();
  }

  public String where(Column column) {
    String title = column.title();
    return where() + ", column " + (title.isEmpty() ? sheet.header.place(column) + 1 : title);
  }

  @Override
  public Findings findings() {
    return sheet.findings;
  }

  @Override
  public void missing(Column column) {
    if (!sheet.has(column)) {
      sheet.require(column);
    } else if (text(column).isEmpty()) {
      findings().error(where(column), "the cell is empty.");
    } else {
      findings().error(where(column), Findings.quote(text(column)) + " is not a number.");
    }
  }

  String textAt(int place) {
    return row.shown(place).text();
  }

  Stored stored(Column column) {
    return row.shown(sheet.header.place(column));
  }
}
