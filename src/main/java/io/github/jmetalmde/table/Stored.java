package io.github.jmetalmde.table;

/**
 * What a file holds in one cell.
 *
 * @param text its content; a number has every digit and nothing of its format
 * @param formatted a number with what its format shows beside it, as in 50% or 150/5
 */
record Stored(Kind kind, String text, String formatted) {
  enum Kind {
    TEXT(""),
    /** Written by a program, so its decimal mark is a point. */
    NUMBER(""),
    DATE("is a date or a time to the spreadsheet. Format the cell as text, and type it again."),
    ERROR("is a spreadsheet's error, not a value."),
    UNCALCULATED("was never calculated. Open the workbook in a spreadsheet, and save it."),
    SCALED("is shown in thousands by the cell's format. Give the cell a plain format.");

    /** Why such a cell is neither a name nor a number. */
    final String flaw;

    Kind(String flaw) {
      this.flaw = flaw;
    }
  }

  static Stored text(String text) {
    return of(Kind.TEXT, text);
  }

  static Stored of(Kind kind, String text) {
    return new Stored(kind, text, text);
  }
}
