package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.docr.model.Decimals.exact;
import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Column;
import io.github.jmetalmde.table.Findings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads what a relay's dial and plug accept. */
final class Ranges {
  /** What a check takes where the case gives no range. */
  static final SettingRange ANY = SettingRange.continuous(1e-9, 1e9);

  /** Behind a CT, stepped pickups become a list of plugs. */
  private static final int MOST_LISTED = 20_000;

  /** The four columns that describe one setting. */
  private record Family(CaseColumn min, CaseColumn max, CaseColumn step, CaseColumn values) {
    Stream<CaseColumn> columns() {
      return Stream.of(min, max, step, values);
    }

    boolean isIn(RelayFields fields) {
      return columns().anyMatch(column -> fields.get(column).isPresent());
    }

    boolean isOwn(RelayFields fields) {
      return columns().anyMatch(fields::isOwn);
    }
  }

  private static final Family DIAL =
      new Family(
          CaseColumn.TDS_MIN, CaseColumn.TDS_MAX, CaseColumn.TDS_STEP, CaseColumn.TDS_VALUES);
  private static final Family PLUG =
      new Family(CaseColumn.PS_MIN, CaseColumn.PS_MAX, CaseColumn.PS_STEP, CaseColumn.PS_VALUES);
  private static final Family PICKUP =
      new Family(
          CaseColumn.PICKUP_MIN,
          CaseColumn.PICKUP_MAX,
          CaseColumn.PICKUP_STEP,
          CaseColumn.PICKUP_VALUES);

  private final Findings findings;
  private final boolean optional;
  private final Map<List<Object>, SettingRange> plugsOfPickups = new HashMap<>();

  /** {@code optional}: a range may be absent, since settings are only to be checked. */
  Ranges(Findings findings, boolean optional) {
    this.findings = findings;
    this.optional = optional;
  }

  /** Whether the plug's range is given in primary amperes. A row's own kind replaces a default. */
  static boolean isInAmperes(RelayFields fields) {
    return PICKUP.isOwn(fields) || (PICKUP.isIn(fields) && !PLUG.isOwn(fields));
  }

  /** Whether the relay does without a CT ratio, since nothing is given in secondary amperes. */
  boolean needsNoCt(RelayFields fields) {
    return isInAmperes(fields) || (optional && !PLUG.isIn(fields));
  }

  Optional<SettingRange> dial(RelayFields fields) {
    return range(fields, DIAL, Amounts::number, Amounts::number);
  }

  Optional<SettingRange> plug(RelayFields fields, Ct ct) {
    boolean inAmperes = isInAmperes(fields);
    Family used = inAmperes ? PICKUP : PLUG;
    Family other = inAmperes ? PLUG : PICKUP;
    if (other.isIn(fields) && other.isOwn(fields) == used.isOwn(fields)) {
      findings.error(first(fields, used).where(), "give the range as ps or as pickup, not both.");
      return Optional.empty();
    }
    Optional<SettingRange> range =
        inAmperes
            ? range(fields, PICKUP, ct::pickup, Amounts::number)
                .flatMap(r -> findings.attempt(first(fields, PICKUP).where(), () -> plugs(r, ct)))
            : inSecondaryAmperes(fields, ct);
    if (range.filter(SettingRange::isContinuous).isPresent()) {
      fields
          .get(other.step())
          .or(() -> fields.get(other.values()))
          .ifPresent(
              steps ->
                  findings.warn(
                      "%s is not applied to the relays that have a %s of their own. Give them a %s."
                          .formatted(steps.where(), used.min().title(), used.step().title())));
    }
    return range;
  }

  private Optional<SettingRange> inSecondaryAmperes(RelayFields fields, Ct ct) {
    List<Cell> own =
        PLUG.columns().filter(fields::isOwn).flatMap(c -> fields.get(c).stream()).toList();
    List<Cell> defaults =
        PLUG.columns().filter(c -> !fields.isOwn(c)).flatMap(c -> fields.get(c).stream()).toList();
    if (!isInOneUnit(fields, own) || !isInOneUnit(fields, defaults)) {
      return Optional.empty();
    }
    Optional<SettingRange> range = range(fields, PLUG, ct::plug, ct::plug);
    if (range.isPresent() && PLUG.isIn(fields)) {
      ct.warnIfImplausible(range.get().min(), first(fields, PLUG).where(), findings);
    }
    return range;
  }

  // Beside 50%, a bare 200 is more likely per cent than amperes, but it could be either.
  private boolean isInOneUnit(RelayFields fields, List<Cell> cells) {
    List<Cell> numbers =
        cells.stream()
            .flatMap(
                cell ->
                    Ct.isOfRating(cell) || !cell.text().contains("%")
                        ? Stream.of(cell)
                        : fields.read(cell, Cell::items).orElse(List.of()).stream())
            .filter(cell -> !cell.text().equals("0"))
            .toList();
    Optional<Cell> bare = numbers.stream().filter(cell -> cell.unit().isEmpty()).findFirst();
    if (bare.isPresent() && numbers.stream().anyMatch(Ct::isOfRating)) {
      findings.error(
          bare.get().where(),
          quote(bare.get().text()) + " has no unit, but other plugs are in per cent. Add % or A.");
      return false;
    }
    return true;
  }

  private static Cell first(RelayFields fields, Family family) {
    return family
        .columns()
        .flatMap(column -> fields.get(column).stream())
        .findFirst()
        .orElseThrow();
  }

  private Optional<SettingRange> range(
      RelayFields fields,
      Family columns,
      ToDoubleFunction<Cell> reading,
      ToDoubleFunction<Cell> ofStep) {
    int errors = findings.count();
    Function<Cell, Double> value = cell -> Amounts.aboveZero(reading.applyAsDouble(cell));
    boolean listed = isListed(fields, columns);
    boolean stepped = !listed && fields.get(columns.step()).isPresent();
    Optional<Double> min = end(fields, columns, columns.min(), listed, !optional || stepped, value);
    Optional<Double> max = end(fields, columns, columns.max(), listed, !optional || stepped, value);
    double low = min.orElse(ANY.min());
    double high = max.orElse(ANY.max());
    if (low > high) {
      findings.error(
          fields.get(columns.min()).orElseThrow().where(),
          "%s is above %s, which is %s.".formatted(exact(low), columns.max().title(), exact(high)));
    }
    boolean lacksAnEnd = !listed && (!optional || stepped) && (min.isEmpty() || max.isEmpty());
    if (findings.count() > errors || lacksAnEnd) {
      return Optional.empty();
    }
    if (listed) {
      return fields.required(columns.values(), list -> listed(list, value, low, high));
    }
    return stepped
        ? fields.required(columns.step(), step -> stepped(low, high, ofStep.applyAsDouble(step)))
        : Optional.of(SettingRange.continuous(low, high));
  }

  // A relay's own step or list replaces a default of the other kind.
  private boolean isListed(RelayFields fields, Family columns) {
    boolean listed = fields.get(columns.values()).isPresent();
    Optional<Cell> step = fields.get(columns.step());
    if (listed
        && step.isPresent()
        && fields.isOwn(columns.values()) == fields.isOwn(columns.step())) {
      findings.error(
          step.get().where(),
          "give " + columns.step().title() + " or " + columns.values().title() + ", not both.");
    }
    return listed && !fields.isOwn(columns.step());
  }

  // A list needs no ends, and the case's default ends do not cut a relay's own list.
  private static Optional<Double> end(
      RelayFields fields,
      Family columns,
      Column end,
      boolean listed,
      boolean needed,
      Function<Cell, Double> value) {
    if (!listed && needed) {
      return fields.required(end, value);
    }
    boolean applies = !listed || fields.isOwn(end) || !fields.isOwn(columns.values());
    return applies ? fields.optional(end, value) : Optional.empty();
  }

  private static SettingRange stepped(double min, double max, double step) {
    return step == 0 ? SettingRange.continuous(min, max) : SettingRange.stepped(min, max, step);
  }

  private static SettingRange listed(
      Cell list, Function<Cell, Double> value, double min, double max) {
    double[] inside =
        list.items().stream()
            .mapToDouble(value::apply)
            .filter(item -> item >= Decimals.denoise(min) && item <= Decimals.denoise(max))
            .toArray();
    if (inside.length == 0) {
      throw new BadInputException("none of these values is between the minimum and the maximum.");
    }
    return SettingRange.listed(inside);
  }

  private SettingRange plugs(SettingRange pickups, Ct ct) {
    return ct.ratio() == 1
        ? pickups
        : plugsOfPickups.computeIfAbsent(
            List.of(pickups, ct.ratio()), key -> divided(pickups, ct.ratio()));
  }

  // Steps of a rounded plug would drift off the pickups, so each pickup is divided on its own.
  private static SettingRange divided(SettingRange pickups, double ratio) {
    if (pickups.isContinuous()) {
      return SettingRange.continuous(pickups.min() / ratio, pickups.max() / ratio);
    }
    double[] plugs =
        DoubleStream.iterate(
                pickups.min(), Double::isFinite, last -> pickups.ceil(Math.nextUp(last)))
            .limit(MOST_LISTED + 1)
            .map(amperes -> amperes / ratio)
            .toArray();
    if (plugs.length > MOST_LISTED) {
      throw new BadInputException(
          "with a CT ratio, a pickup has at most " + MOST_LISTED + " steps. Give the range as ps.");
    }
    return SettingRange.listed(plugs);
  }
}
