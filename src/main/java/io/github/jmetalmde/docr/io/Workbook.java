package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.support.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The sheets of an .xlsx file. */
final class Workbook {
  static final long MOST_UNPACKED_BYTES = 128 << 20;

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]hH][^\\]]*\\]");
  private static final Pattern DATE_PARTS = Pattern.compile("[dDhHmMyY]");

  private interface Reading<T> {
    T from(ReadableWorkbook workbook) throws IOException;
  }

  private final Path file;
  private final List<String> names;

  Workbook(Path file) {
    this.file = file;
    refuseIfTooLarge();
    names = read(workbook -> workbook.getSheets().map(Sheet::getName).toList());
  }

  /** Whether {@code file} is a workbook, whatever it is called. */
  static boolean is(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(8);
      if (start.length == 8 && ReadableWorkbook.isOLE2Header(start)) {
        throw new BadInputException(
            file + " is an old .xls workbook or has a password. Save it as a plain .xlsx.");
      }
      return start.length == 8 && ReadableWorkbook.isOOXMLZipHeader(start);
    } catch (IOException failure) {
      throw new BadInputException(file + " cannot be read: " + failure, failure);
    }
  }

  /** The sheet called {@code name}, in any case and with or without a file's ending. */
  Optional<Grid> sheet(String name) {
    return names.stream()
        .filter(own -> own.strip().toLowerCase(Locale.ROOT).matches(name + "(\\.csv|\\.toml)?"))
        .findFirst()
        .map(this::grid);
  }

  /** The sheet called {@code name}, or else the only one that holds anything. */
  Grid sheetOrOnly(String name) {
    return sheet(name)
        .orElseGet(
            () -> {
              List<Grid> filled =
                  names.stream().map(this::grid).filter(g -> !g.rows.isEmpty()).limit(2).toList();
              if (filled.size() != 1) {
                throw new BadInputException(
                    "%s has no sheet called \"%s\". Its sheets are %s."
                        .formatted(file, name, String.join(", ", names)));
              }
              return filled.get(0);
            });
  }

  private Grid grid(String name) {
    var grid = new Grid(file + ", sheet " + name, false);
    return read(
        workbook -> {
          try (Stream<Row> rows = workbook.findSheet(name).orElseThrow().openStream()) {
            rows.forEach(row -> add(grid, row));
          }
          return grid;
        });
  }

  private static void add(Grid grid, Row row) {
    List<String> cells = new ArrayList<>();
    var numeric = new BitSet();
    for (Cell cell : row) {
      if (cell != null && cell.getValue() instanceof BigDecimal number) {
        boolean plain = !isDate(cell) && Double.isFinite(number.doubleValue());
        numeric.set(cells.size(), plain);
        // A spreadsheet turns a CT ratio typed as 1200:5 into a time, which it stores as 50.003.
        cells.add(plain ? Decimals.exact(number.doubleValue()) : "date or time " + number);
      } else {
        cells.add(text(cell));
      }
    }
    grid.add(row.getRowNum(), cells, numeric);
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
      return "uncalculated formula " + cell.getFormula();
    }
    return Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
  }

  private static boolean isDate(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format = Objects.toString(cell.getDataFormatString(), "");
    return (id >= 14 && id <= 22)
        || (id >= 45 && id <= 47)
        || DATE_PARTS.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }

  // The parser reports damage through whatever unchecked exception it runs into.
  private <T> T read(Reading<T> reading) {
    try (var workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
      return reading.from(workbook);
    } catch (BadInputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damage) {
      throw damaged(damage);
    }
  }

  // The sizes that an archive declares can be wrong, so the bytes are counted.
  private void refuseIfTooLarge() {
    long left = MOST_UNPACKED_BYTES;
    byte[] buffer = new byte[1 << 16];
    try (var zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = 0; read >= 0 && left >= 0; read = in.read(buffer)) {
            left -= read;
          }
        }
      }
    } catch (IOException damage) {
      throw damaged(damage);
    }
    if (left < 0) {
      throw new BadInputException(
          file + " unpacks to more than the limit of " + MOST_UNPACKED_BYTES + " bytes.");
    }
  }

  private BadInputException damaged(Exception cause) {
    return new BadInputException(
        file + " is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV.", cause);
  }
}
