package io.github.jmetalmde.table;

import io.github.jmetalmde.table.Grid.Row;
import io.github.jmetalmde.table.Stored.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of a workbook into a grid. */
final class Worksheet {
  private static final int MOST_COLUMNS = 1 << 14;
  private static final int MOST_ROWS = 1 << 24;
  private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,7})");

  private final WorkbookParts parts;
  private final Grid grid;
  private int rowNumber;
  private int widest;
  private boolean trustedFormula;

  private Worksheet(WorkbookParts parts, Grid grid) {
    this.parts = parts;
    this.grid = grid;
  }

  static Grid read(WorkbookParts parts, String name, Grid grid, Findings findings) {
    var sheet = new Worksheet(parts, grid);
    parts.read(parts.sheets.getOrDefault(name, ""), sheet::readElement);
    if (sheet.trustedFormula && parts.awaitsCalculation) {
      findings.warn(
          grid.source
              + ": the workbook asks for its formulas to be calculated again, so their stored"
              + " results may be old. To be sure, open it in a spreadsheet and save it.");
    }
    return grid;
  }

  private void readElement(Xml element) throws XMLStreamException {
    if (element.is("row")) {
      readRow(element);
    } else if (element.is("col") && element.flag("hidden")) {
      int last = Math.min(element.number("max", 1), MOST_COLUMNS);
      grid.hiddenColumns.set(element.number("min", 1) - 1, last);
    } else if (element.is("mergeCell") && element.attribute("ref").contains(":")) {
      String[] corners = element.attribute("ref").split(":", 2);
      merge(address(corners[0]), address(corners[1]));
    }
  }

  private void readRow(Xml xml) throws XMLStreamException {
    rowNumber = xml.number("r", rowNumber + 1);
    if (xml.flag("hidden") && rowNumber < MOST_ROWS) {
      grid.hiddenRows.set(rowNumber);
    }
    List<String> cells = new ArrayList<>();
    Map<Integer, Stored> stored = new HashMap<>();
    int place = -1;
    while (xml.nextWithin("row")) {
      if (xml.is("c")) {
        place = xml.attribute("r").isEmpty() ? place + 1 : address(xml.attribute("r")).place();
        Stored cell = readCell(xml);
        if (!cell.text().isEmpty()) {
          cells.addAll(Collections.nCopies(Math.max(0, place + 1 - cells.size()), ""));
          cells.set(place, cell.text());
        }
        if (cell.kind() != Kind.TEXT) {
          stored.put(place, cell);
        }
      }
    }
    widest = Math.max(widest, cells.size());
    grid.add(rowNumber, cells, stored);
  }

  private Stored readCell(Xml xml) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    String formula = null;
    String value = null;
    while (xml.nextWithin("c")) {
      if (xml.is("f")) {
        formula = xml.text();
      } else if (xml.is("v")) {
        value = xml.text();
      } else if (xml.is("is")) {
        value = xml.richText();
      }
    }
    if (formula != null && isPlaceholder(type, value)) {
      return Stored.of(Kind.UNCALCULATED, "=" + formula);
    }
    trustedFormula |= formula != null;
    return value == null || value.isBlank() ? Stored.text("") : typed(type, value, style);
  }

  // Libraries that write a formula cannot calculate it. They store nothing or 0, and ask the
  // spreadsheet to do so. Only a formula of text can have the empty text as its true result.
  private boolean isPlaceholder(String type, @Nullable String value) {
    if (value == null || (value.isEmpty() && !type.equals("str"))) {
      return true;
    }
    return parts.awaitsCalculation && value.matches("(0(\\.0*)?)?");
  }

  private Stored typed(String type, String value, int style) {
    return switch (type) {
      case "s" -> Stored.text(parts.strings.get(Integer.parseInt(value.strip())));
      case "str", "inlineStr" -> Stored.text(value);
      case "b" -> Stored.text(String.valueOf(value.equals("1") || value.equals("true")));
      case "e" -> Stored.of(Kind.ERROR, value);
      case "d" -> Stored.of(Kind.DATE, value);
      default ->
          (style < parts.formats.size() ? parts.formats.get(style) : NumberFormat.PLAIN)
              .show(Double.parseDouble(value));
    };
  }

  /** Lets every cell of a range show its first. Rows with nothing of their own stay left out. */
  private void merge(Address first, Address last) {
    var key = new Row(first.row(), List.of(), Map.of());
    int found = Collections.binarySearch(grid.rows, key, Comparator.comparingLong(Row::number));
    Stored shown = found < 0 ? Stored.text("") : grid.rows.get(found).shown(first.place());
    int end = Math.min(last.place() + 1, widest);
    for (int at = found < 0 ? -found - 1 : found;
        at < grid.rows.size() && grid.rows.get(at).number() <= last.row();
        at++) {
      grid.count(Math.max(1, end - first.place()));
      for (int place = first.place(); place < end; place++) {
        grid.rows.get(at).stored().put(place, shown);
      }
    }
  }

  private record Address(int row, int place) {}

  private static Address address(String text) throws XMLStreamException {
    Matcher address = ADDRESS.matcher(text);
    if (!address.matches()) {
      throw new XMLStreamException(text + " is not the address of a cell");
    }
    int column = address.group(1).chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1);
    return new Address(Integer.parseInt(address.group(2)), column - 1);
  }
}
