package io.github.jmetalmde.table;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.table.Grid.Row;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The sheets of an .xlsx file. A sheet's name matches in any case, and with a file's ending. */
@Internal
public final class Workbook {
  private static final String ZIP = "504b0304";
  private static final String OLE = "d0cf11e0";

  private final Path file;
  private final Findings findings;
  private final WorkbookParts parts;

  public Workbook(Path file, Findings findings) {
    this.file = file;
    this.findings = findings;
    parts = new WorkbookParts(file);
  }

  /** Whether {@code file} is a workbook, whatever it is called. */
  public static boolean is(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = HexFormat.of().formatHex(in.readNBytes(4));
      if (start.equals(OLE)) {
        throw new BadInputException(
            file + " is an old .xls workbook or has a password. Save it as a plain .xlsx.");
      }
      return start.equals(ZIP);
    } catch (IOException failure) {
      throw new BadInputException(file + " cannot be read: " + failure, failure);
    }
  }

  public List<String> sheetNames() {
    return List.copyOf(parts.sheets.keySet());
  }

  public boolean has(String name) {
    return find(name).isPresent();
  }

  /** The sheet called {@code name}, or else the only one that holds anything. */
  public Sheet sheetOrOnly(String name, Columns wanted) {
    return new Sheet(find(name).map(this::grid).orElseGet(() -> only(name)), wanted, findings);
  }

  /**
   * The keys and values of the sheet called {@code name}, which has a pair in each row. A row with
   * no value, or with the word "value", is a heading.
   */
  public List<Map.Entry<String, Cell>> keys(String name) {
    List<Map.Entry<String, Cell>> keys = new ArrayList<>();
    Grid grid = find(name).map(this::grid).orElse(new Grid("", false));
    for (Row row : grid.rows) {
      int at = (int) row.cells().stream().takeWhile(String::isEmpty).count();
      String text = row.typed(at + 1);
      // A value may be merged down over several keys, but a title merged across is no value.
      Stored value = row.shown(at + 1);
      boolean title = text.isEmpty() && value.text().equals(row.typed(at));
      if (!title && !value.text().isEmpty() && !text.matches("(?i)values?")) {
        var notation = new Notation(false);
        Cell.items(value.text()).forEach(notation::observe);
        String where = grid.source + ", row " + row.number() + ", key " + row.typed(at);
        keys.add(
            Map.entry(row.typed(at), new Cell(value, () -> where, notation, Quantity.TEXT, "")));
      }
    }
    return keys;
  }

  private Optional<String> find(String name) {
    String pattern = Pattern.quote(name.strip().toLowerCase(Locale.ROOT)) + "(\\.csv|\\.toml)?";
    return sheetNames().stream()
        .filter(own -> own.strip().toLowerCase(Locale.ROOT).matches(pattern))
        .findFirst();
  }

  private Grid only(String name) {
    List<Grid> filled =
        sheetNames().stream().map(this::grid).filter(g -> !g.rows.isEmpty()).limit(2).toList();
    if (filled.size() != 1) {
      throw new BadInputException(
          "%s has no sheet called \"%s\". Its sheets are %s."
              .formatted(file, name, String.join(", ", sheetNames())));
    }
    return filled.get(0);
  }

  private Grid grid(String name) {
    return Worksheet.read(parts, name, new Grid(file + ", sheet " + name, false), findings);
  }
}
