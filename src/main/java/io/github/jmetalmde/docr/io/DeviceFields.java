package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.docr.model.Decimals.brief;
import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.docr.model.Elements;
import io.github.jmetalmde.docr.model.TimePoint;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Column;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads what a relay has beside its curve, from the relays table or from settings. */
final class DeviceFields {
  private static final Pattern OFF = Pattern.compile("(?i)off|no|disabled|blocked|inf(inity)?|∞");

  /** Seconds that few delays reach, and that most do if they were meant as milliseconds. */
  private static final double LONG_DELAY = 10;

  private DeviceFields() {}

  /**
   * {@code base}, with what the fields give instead.
   *
   * @param pickup the amperes that a high-set must be above, lest it be in other units
   */
  static Elements elements(RelayFields fields, Elements base, double pickup) {
    warnIfMilliseconds(fields, CaseColumn.ADDED_DELAY);
    warnIfMilliseconds(fields, CaseColumn.HIGH_SET_TIME);
    double delay = amount(fields, CaseColumn.ADDED_DELAY).orElse(base.addedDelay());
    Optional<Double> current = amount(fields, CaseColumn.HIGH_SET_A);
    if (current.isPresent() ? current.get() == 0 : !base.hasHighSet()) {
      if (current.isEmpty()) {
        refuseLoneTime(fields, CaseColumn.HIGH_SET_TIME, CaseColumn.HIGH_SET_A);
      }
      return Elements.NONE.withAddedDelay(delay);
    }
    double amperes = current.orElse(base.highSetCurrent());
    if (amperes <= pickup && amperes != base.highSetCurrent()) {
      fields
          .findings()
          .error(
              fields.get(CaseColumn.HIGH_SET_A).orElseThrow().where(),
              "%s A is not above the pickup of %s A. Give the high-set in primary amperes."
                  .formatted(brief(amperes), brief(pickup)));
    }
    Optional<Double> seconds =
        base.hasHighSet()
            ? fields.optional(CaseColumn.HIGH_SET_TIME, Amounts::number)
            : fields.required(CaseColumn.HIGH_SET_TIME, Amounts::number);
    return new Elements(amperes, seconds.orElse(base.highSetTime()), delay);
  }

  static Optional<TimePoint> rideThrough(RelayFields fields) {
    Optional<Double> current = amount(fields, CaseColumn.RIDE_THROUGH_CURRENT);
    if (current.isEmpty()) {
      refuseLoneTime(fields, CaseColumn.RIDE_THROUGH_TIME, CaseColumn.RIDE_THROUGH_CURRENT);
    }
    return current
        .filter(amperes -> amperes > 0)
        .flatMap(
            amperes ->
                fields
                    .required(CaseColumn.RIDE_THROUGH_TIME, Amounts::positive)
                    .map(seconds -> new TimePoint(amperes, seconds)));
  }

  /** 0 where the element is switched off. */
  private static Optional<Double> amount(RelayFields fields, Column column) {
    return fields.isStruckOut(column)
        ? Optional.of(0.0)
        : fields.optional(
            column, cell -> OFF.matcher(cell.text()).matches() ? 0 : Amounts.number(cell));
  }

  private static void warnIfMilliseconds(RelayFields fields, Column column) {
    Optional<Cell> bare = fields.get(column).filter(cell -> cell.unit().isEmpty());
    if (bare.flatMap(Amounts::ifNumber).filter(seconds -> seconds >= LONG_DELAY).isPresent()) {
      String advice = " is read as seconds. If it is milliseconds, write ms after it.";
      fields.findings().warn(bare.get().where() + ": " + quote(bare.get().text()) + advice);
    }
  }

  private static void refuseLoneTime(RelayFields fields, Column time, Column current) {
    boolean given = fields.isOwn(time) && amount(fields, time).orElse(0.0) > 0;
    if (given && fields.get(current).isEmpty()) {
      fields.missing(current);
    }
  }
}
