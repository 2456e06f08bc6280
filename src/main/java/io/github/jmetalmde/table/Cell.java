package io.github.jmetalmde.table;

import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Csv;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.table.Stored.Kind;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** One cell, key or option that is not empty. A method refuses text that is not what it reads. */
@Internal
public final class Cell {
  private static final int LONGEST_NAME = 200;
  private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d+)(?:[.,]00?)?");
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern LIST_SIGN = Pattern.compile(",?[\\s;|]++(?!%)");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)'?[-+−]?(nan|inf|infinity|∞)");
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|NV|NAME\\?|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|WERT|BEZUG)!|#{2,})");

  /** What people and programs write in a cell that has no value. */
  private static final Set<String> NOTHING =
      Set.of("-", "--", "–", "—", "n/a", "na", "none", "null");

  private final Stored stored;
  private final Supplier<String> place;
  private final Notation notation;
  private final Quantity quantity;
  private final String columnsUnit;

  Cell(Stored stored, Supplier<String> place, Notation notation, Quantity quantity, String unit) {
    this.stored = stored;
    this.place = place;
    this.notation = stored.kind() == Kind.NUMBER ? Notation.POINT_ONLY : notation;
    this.quantity = quantity;
    columnsUnit = unit;
  }

  /** A value outside any table that a person typed, where 1,250 is ambiguous. */
  public static Cell typed(String text, String where, Quantity quantity) {
    return new Cell(Stored.text(Grid.tidy(text)), () -> where, new Notation(true), quantity, "");
  }

  /** A value outside any table whose format defines the decimal point, such as an option. */
  public static Cell withPoint(String text, String where, Quantity quantity) {
    return new Cell(Stored.text(Grid.tidy(text)), () -> where, Notation.POINT_ONLY, quantity, "");
  }

  /** Whether {@code text} is a dash, "n/a" or the like. */
  public static boolean meansNothing(String text) {
    return text.length() <= 4 && NOTHING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** The file, row and column, as a message names them. */
  public String where() {
    return place.get();
  }

  /** The content, trimmed. Unlike the other readings, this refuses nothing. */
  public String text() {
    return stored.text();
  }

  /** The same cell, taken as another quantity. */
  public Cell as(Quantity other) {
    return new Cell(stored, place, notation, other, columnsUnit);
  }

  /** A name, with what spreadsheets and this library's own files add to it taken off. */
  public String name() {
    String text = stored.text();
    if (stored.kind() != Kind.SCALED) {
      requireValue();
    }
    if (text.length() > LONGEST_NAME) {
      throw new BadInputException("a name has at most " + LONGEST_NAME + " characters.");
    }
    if (text.chars().anyMatch(letter -> Character.isISOControl(letter) && letter > '\r')) {
      throw new BadInputException(quote(text) + " holds a control character.");
    }
    var whole = WHOLE_NUMBER.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
    return whole.matches()
        ? whole.group(1)
        : Grid.tidy(BLANKS.matcher(Csv.unguard(text)).replaceAll(" "));
  }

  /** The number, with the digits that were written. A unit in the cell overrides the column's. */
  public BigDecimal decimal() {
    requireValue();
    return notation.read(stored.formatted(), quantity, columnsUnit);
  }

  /** A finite number of either sign. */
  public double number() {
    double value = decimal().doubleValue();
    if (Double.isInfinite(value)) {
      throw new BadInputException(quote(text()) + " is outside the range of numbers.");
    }
    return value;
  }

  /** A number, or NaN or an infinity in any language's usual spelling. */
  public double anyNumber() {
    String text = text();
    if (!NOT_FINITE.matcher(text).matches()) {
      return number();
    }
    if (text.toLowerCase(Locale.ROOT).endsWith("nan")) {
      return Double.NaN;
    }
    boolean negative = text.contains("-") || text.contains("−");
    return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  /** The number's unit in lower case, from the cell or else its column; empty if there is none. */
  public String unit() {
    String own = Notation.unitOf(stored.formatted());
    return Quantity.letters(own.isEmpty() ? columnsUnit : own);
  }

  /** The pieces between the signs, as of 1200/5 or 3.1 ± 0.2, each to be read as this cell is. */
  public List<Cell> split(Pattern sign) {
    requireValue();
    return List.of(sign.split(stored.formatted(), -1)).stream().map(this::piece).toList();
  }

  /** The numbers of a list, which has spaces, semicolons or bars between them. */
  public List<Cell> items() {
    requireValue();
    if (stored.kind() == Kind.NUMBER) {
      return List.of(this);
    }
    List<String> items = items(text());
    for (String item : items) {
      if (item.contains(",") && !notation.usesComma()) {
        throw new BadInputException(
            quote(item) + " can be one value or several. Put spaces between values.");
      }
    }
    return items.stream().map(this::piece).toList();
  }

  static List<String> items(String list) {
    return LIST_SIGN.splitAsStream(list).filter(item -> !item.isEmpty()).toList();
  }

  private Cell piece(String text) {
    return new Cell(Stored.text(text.strip()), place, notation, quantity, columnsUnit);
  }

  private void requireValue() {
    boolean error = text().startsWith("#") && SPREADSHEET_ERROR.matcher(text()).matches();
    String flaw = (error ? Kind.ERROR : stored.kind()).flaw;
    if (!flaw.isEmpty()) {
      throw new BadInputException(quote(text()) + " " + flaw);
    }
  }
}
