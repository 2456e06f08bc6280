package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.docr.model.Decimals.brief;
import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Findings;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A current transformer, as a file gives it.
 *
 * @param secondary its rated secondary amperes, or 0 if the file has only the ratio
 */
@Internal
public record Ct(double ratio, double secondary) {
  /** For a device that is set in primary amperes. No file can give this. */
  public static final Ct NONE = new Ct(1, -1);

  private static final Pattern RATIO_SIGN = Pattern.compile("[/:]");
  private static final Pattern OF_RATING = Pattern.compile(Units.PER_CENT + "|" + Units.OF_RATING);

  /** No phase relay picks up below this share of its CT's rating. */
  private static final double LEAST_PICKUP = 0.045;

  /** No plug range begins at so many secondary amperes. */
  private static final double GREATEST_PLUG = 25;

  /** Reads 240, 1200/5 or 1200:5. */
  static Ct of(Cell cell) {
    List<Cell> sides = cell.split(RATIO_SIGN);
    if (sides.size() > 2) {
      throw new BadInputException(
          quote(cell.text())
              + " is not a ratio. If a spreadsheet made it a time, type it as 1200/5.");
    }
    double secondary = sides.size() == 2 ? Amounts.positive(sides.get(1)) : 0;
    return new Ct(Amounts.positive(sides.get(0)) / (secondary > 0 ? secondary : 1), secondary);
  }

  /** Whether a plug is given as a share of the CT's rating. */
  static boolean isOfRating(Cell plug) {
    return OF_RATING.matcher(plug.unit()).matches();
  }

  public boolean exists() {
    return secondary >= 0;
  }

  /** A plug setting in secondary amperes, which may be 0. */
  double plug(Cell cell) {
    double value = Amounts.number(cell);
    if (!isOfRating(cell)) {
      return value;
    }
    if (secondary <= 0) {
      throw new BadInputException(
          "a plug in per cent or in multiples of the CT's rating needs that rating."
              + " Write the ct_ratio as in 400/5, or the plug in secondary amperes.");
    }
    return Decimals.denoise(value * secondary);
  }

  /** A pickup in primary amperes. */
  double pickup(Cell cell) {
    double amperes = Amounts.positive(cell);
    if (ratio > 1 && amperes < LEAST_PICKUP * ratio * (secondary > 0 ? secondary : 1)) {
      throw new BadInputException(
          "%s A is too low for primary amperes on a CT of %s. Give secondary amperes as ps."
              .formatted(brief(amperes), this));
    }
    return amperes;
  }

  void warnIfImplausible(double plug, String where, Findings findings) {
    if (plug >= GREATEST_PLUG && ratio >= 5) {
      findings.warn(
          "%s: a plug of %s is read as secondary amperes. For per cent write %s%%, and give primary amperes as a pickup."
              .formatted(where, brief(plug), brief(plug)));
    }
  }

  boolean hasRatio(double other) {
    return Decimals.denoise(ratio) == Decimals.denoise(other);
  }

  /** As it was written: 1200/5, 240, or a dash. */
  @Override
  public String toString() {
    if (!exists()) {
      return "-";
    }
    return secondary > 0 ? brief(ratio * secondary) + "/" + brief(secondary) : brief(ratio);
  }
}
