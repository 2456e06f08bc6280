package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.docr.io.Findings.quote;
import static io.github.jmetalmde.docr.model.Decimals.exact;

import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes relays from a relays table, or from the CT columns of a faults table. */
final class RelayRows {
  private static final int MOST_CURVES = 20;

  /** The four columns that describe one setting. */
  private record RangeColumns(Column min, Column max, Column step, Column values) {}

  private static final RangeColumns DIAL =
      new RangeColumns(Column.TDS_MIN, Column.TDS_MAX, Column.TDS_STEP, Column.TDS_VALUES);
  private static final RangeColumns PLUG =
      new RangeColumns(Column.PS_MIN, Column.PS_MAX, Column.PS_STEP, Column.PS_VALUES);

  /** The row of every relay that is named, even if the rest of that row is wrong. */
  final Map<String, Long> rows = new LinkedHashMap<>();

  final List<Relay> relays = new ArrayList<>();

  /** The columns in which some relay has a value of its own. */
  final Set<Column> overridden = EnumSet.noneOf(Column.class);

  private final CaseKeys keys;
  private final List<Curve> curves;
  private final Findings findings;
  private final Map<String, Curve> curvesByText = new HashMap<>();
  private final Map<String, Double> ratios = new HashMap<>();

  RelayRows(CaseKeys keys, Findings findings) {
    this.keys = keys;
    this.findings = findings;
    curves = keys.curves();
  }

  static Curve curve(String name, List<Curve> known) {
    return Names.pick("curve", name, known, Curve::name);
  }

  void readTable(Sheet sheet) {
    sheet.require(Column.RELAY);
    refuseTooMany(sheet, sheet.lines().size());
    if (sheet.lines().isEmpty()) {
      findings.error(sheet.source(), "there are no relays under the header.");
    }
    for (Sheet.Line line : sheet.lines()) {
      Optional<String> name = line.required(Column.RELAY, Value::name);
      Long earlier = name.map(own -> rows.putIfAbsent(own, line.number())).orElse(null);
      if (earlier != null) {
        findings.error(
            line.where(Column.RELAY), quote(name.orElse("")) + " is in row " + earlier + " too.");
      }
      var fields = new WithDefaults(Optional.of(line));
      add(name, fields.required(Column.CT_RATIO, Value::ratio), fields);
    }
  }

  /** Takes a relay that a faults table names. All else about it comes from the case's keys. */
  void readInline(Sheet sheet, Sheet.Line line, String name, Column ct) {
    var defaults = new WithDefaults(Optional.empty());
    Optional<Double> ratio =
        line.get(ct).isEmpty() && keys.get(Column.CT_RATIO.title()).isPresent()
            ? defaults.required(Column.CT_RATIO, Value::ratio)
            : line.required(ct, Value::ratio);
    if (rows.putIfAbsent(name, line.number()) == null) {
      refuseTooMany(sheet, rows.size());
      add(Optional.of(name), ratio, defaults);
    } else {
      compareRatio(line, name, ct);
    }
  }

  /** Records an error if a faults row gives a relay another CT ratio than it has. */
  void compareRatio(Sheet.Line line, String name, Column ct) {
    Double known = ratios.get(name);
    Double here = line.optional(ct, Value::ratio).orElse(null);
    if (known != null && here != null && Decimals.denoise(here) != Decimals.denoise(known)) {
      findings.error(
          line.where(ct),
          "relay %s has a CT ratio of %s here, but %s where it is first given, in row %s."
              .formatted(quote(name), exact(here), exact(known), rows.get(name)));
    }
  }

  private static void refuseTooMany(Sheet sheet, int count) {
    if (count > RelayCase.MOST_RELAYS) {
      throw new BadInputException(
          sheet.source() + " has more than the limit of " + RelayCase.MOST_RELAYS + " relays.");
    }
  }

  private void add(Optional<String> name, Optional<Double> ctRatio, WithDefaults fields) {
    Optional<SettingRange> dial = range(fields, DIAL);
    Optional<SettingRange> plug = range(fields, PLUG);
    List<Curve> own = fields.optional(Column.CURVE, this::curves).orElse(List.of(Curve.IEC_SI));
    double load = fields.optional(Column.LOAD_CURRENT, Value::number).orElse(0.0);
    name.ifPresent(relay -> ctRatio.ifPresent(ratio -> ratios.putIfAbsent(relay, ratio)));
    if (name.isPresent() && ctRatio.isPresent() && dial.isPresent() && plug.isPresent()) {
      relays.add(new Relay(name.get(), ctRatio.get(), dial.get(), plug.get(), own, load));
    }
  }

  // "IEC SI" is one curve and "IEC_SI IEC_VI" is two.
  private List<Curve> curves(Value value) {
    List<Curve> chosen = new ArrayList<>();
    String names = value.text().replaceAll("(?i)\\b(IEC|IEEE|US) (?=\\w{2,3}\\b)", "$1_");
    for (String name : Value.items(names.replace(',', ' '))) {
      chosen.add(curvesByText.computeIfAbsent(name, typed -> curve(typed, curves)));
    }
    if (chosen.isEmpty() || chosen.size() > MOST_CURVES) {
      throw new BadInputException("name from 1 to " + MOST_CURVES + " curves.");
    }
    return chosen;
  }

  private Optional<SettingRange> range(WithDefaults fields, RangeColumns columns) {
    int errors = findings.count();
    // A relay's own step or list replaces a default of the other kind.
    boolean listed = fields.get(columns.values()).isPresent();
    boolean stepped = fields.get(columns.step()).isPresent();
    if (listed && stepped && fields.isOwn(columns.values()) == fields.isOwn(columns.step())) {
      findings.error(
          fields.get(columns.step()).orElseThrow().where(),
          "give " + columns.step().title() + " or " + columns.values().title() + ", not both.");
    }
    listed &= !(stepped && fields.isOwn(columns.step()));
    Optional<Double> min = end(fields, columns.min(), listed, columns);
    Optional<Double> max = end(fields, columns.max(), listed, columns);
    if (min.isPresent() && max.isPresent() && min.get() > max.get()) {
      findings.error(
          fields.get(columns.min()).orElseThrow().where(),
          "%s is above %s, which is %s."
              .formatted(exact(min.get()), columns.max().title(), exact(max.get())));
    }
    double low = min.orElse(0.0);
    double high = max.orElse(Double.POSITIVE_INFINITY);
    if (findings.count() > errors || (!listed && (min.isEmpty() || max.isEmpty()))) {
      return Optional.empty();
    }
    if (listed) {
      return fields.required(columns.values(), list -> listed(list, low, high));
    }
    return stepped
        ? fields.required(columns.step(), step -> stepped(low, high, step.number()))
        : Optional.of(SettingRange.continuous(low, high));
  }

  // A list needs no ends, and the case's default ends do not cut a relay's own list.
  private static Optional<Double> end(
      WithDefaults fields, Column end, boolean listed, RangeColumns columns) {
    if (!listed) {
      return fields.required(end, Value::positive);
    }
    boolean applies = fields.isOwn(end) || !fields.isOwn(columns.values());
    return applies ? fields.optional(end, Value::positive) : Optional.empty();
  }

  private static SettingRange stepped(double min, double max, double step) {
    return step == 0 ? SettingRange.continuous(min, max) : SettingRange.stepped(min, max, step);
  }

  private static SettingRange listed(Value list, double min, double max) {
    double[] inside =
        Arrays.stream(list.positives())
            .filter(value -> value >= Decimals.denoise(min) && value <= Decimals.denoise(max))
            .toArray();
    if (inside.length == 0) {
      throw new BadInputException("none of these values is between the minimum and the maximum.");
    }
    return SettingRange.listed(inside);
  }

  /** A relay's own row, if it has one, with the case's keys behind it. */
  private final class WithDefaults implements Fields {
    private final Optional<Sheet.Line> line;

    WithDefaults(Optional<Sheet.Line> line) {
      this.line = line;
    }

    boolean isOwn(Column column) {
      return line.flatMap(own -> own.get(column)).isPresent();
    }

    @Override
    public Optional<Value> get(Column column) {
      Optional<Value> own = line.flatMap(row -> row.get(column));
      own.ifPresent(value -> overridden.add(column));
      return own.or(() -> keys.get(column.title()));
    }

    @Override
    public Findings findings() {
      return findings;
    }

    @Override
    public void missing(Column column) {
      String option = "--" + column.title().replace('_', '-');
      line.ifPresentOrElse(
          own -> own.missing(column),
          () ->
              findings.error(
                  option,
                  "a case without a relays table needs this option, or the key %s in case.toml."
                      .formatted(column.title())));
    }
  }
}
