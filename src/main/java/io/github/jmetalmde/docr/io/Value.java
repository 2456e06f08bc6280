package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.docr.io.Findings.quote;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Csv;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * One cell, key or option that is not empty. A method refuses text that is not what it reads.
 *
 * @param place says where it stands; only an error needs that
 * @param powerOfTen what its column's unit asks for
 */
record Value(
    String text, Supplier<String> place, Notation notation, Quantity quantity, int powerOfTen) {
  private static final int LONGEST_NAME = 200;
  private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d+)(?:[.,]00?)?");
  private static final Pattern RATIO_SIGN = Pattern.compile("[/:]");
  private static final Pattern LIST_SIGN = Pattern.compile(",?[\\s;|]+");

  String where() {
    return place.get();
  }

  /** A name, with what spreadsheets and this library's own files add to it taken off. */
  String name() {
    if (text.length() > LONGEST_NAME) {
      throw new BadInputException("a name has at most " + LONGEST_NAME + " characters.");
    }
    if (text.chars().anyMatch(letter -> Character.isISOControl(letter) && letter > '\r')) {
      throw new BadInputException(quote(text) + " holds a control character.");
    }
    var whole = WHOLE_NUMBER.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
    return whole.matches() ? whole.group(1) : Grid.tidy(Csv.unguard(text).replaceAll("\\s+", " "));
  }

  double number() {
    return notation.read(text, quantity, powerOfTen);
  }

  double positive() {
    return positive(text);
  }

  /** A CT ratio: 240, 1200/5 or 1200:5. */
  double ratio() {
    List<String> sides = sides(text);
    if (sides.size() > 2) {
      throw new BadInputException(
          quote(text) + " is not a ratio. If a spreadsheet made it a time, type it as 1200/5.");
    }
    return positive(sides.get(0)) / (sides.size() == 2 ? positive(sides.get(1)) : 1);
  }

  double[] positives() {
    List<String> items = items(text);
    for (String item : items) {
      if (item.contains(",") && !notation.usesComma()) {
        throw new BadInputException(
            quote(item) + " can be one value or several. Put spaces between values.");
      }
    }
    return items.stream().mapToDouble(this::positive).toArray();
  }

  static List<String> sides(String ratio) {
    return List.of(RATIO_SIGN.split(ratio, -1));
  }

  static List<String> items(String list) {
    return LIST_SIGN.splitAsStream(list).filter(item -> !item.isEmpty()).toList();
  }

  private double positive(String part) {
    double value = notation.read(part.strip(), quantity, powerOfTen);
    if (value == 0) {
      throw new BadInputException("it must be above 0.");
    }
    return value;
  }
}
