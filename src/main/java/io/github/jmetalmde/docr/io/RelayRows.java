package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.docr.model.Decimals.exact;
import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Column;
import io.github.jmetalmde.table.Fields;
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Line;
import io.github.jmetalmde.table.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Makes relays from a relays table, or from the CT columns of a faults table. */
final class RelayRows {
  private static final int MOST_CURVES = 20;

  /** The four columns that describe one setting. */
  private record RangeColumns(CaseColumn min, CaseColumn max, CaseColumn step, CaseColumn values) {}

  private static final RangeColumns DIAL =
      new RangeColumns(
          CaseColumn.TDS_MIN, CaseColumn.TDS_MAX, CaseColumn.TDS_STEP, CaseColumn.TDS_VALUES);
  private static final RangeColumns PLUG =
      new RangeColumns(
          CaseColumn.PS_MIN, CaseColumn.PS_MAX, CaseColumn.PS_STEP, CaseColumn.PS_VALUES);

  /** The row of every relay that is named, even if the rest of that row is wrong. */
  final Map<String, Long> rows = new LinkedHashMap<>();

  final List<Relay> relays = new ArrayList<>();

  /** The columns in which some relay has a value of its own. */
  final Set<Column> overridden = new LinkedHashSet<>();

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
    sheet.require(CaseColumn.RELAY);
    refuseTooMany(sheet, sheet.lines().size());
    if (sheet.lines().isEmpty()) {
      findings.error(sheet.source(), "there are no relays under the header.");
    }
    for (Line line : sheet.lines()) {
      Optional<String> name = line.required(CaseColumn.RELAY, Cell::name);
      Long earlier = name.map(own -> rows.putIfAbsent(own, line.number())).orElse(null);
      if (earlier != null) {
        findings.error(
            line.where(CaseColumn.RELAY),
            quote(name.orElse("")) + " is in row " + earlier + " too.");
      }
      var fields = new WithDefaults(Optional.of(line));
      add(name, fields.required(CaseColumn.CT_RATIO, Amounts::ratio), fields);
    }
  }

  /** Takes a relay that a faults table names. All else about it comes from the case's keys. */
  void readInline(Sheet sheet, Line line, String name, CaseColumn ct) {
    var defaults = new WithDefaults(Optional.empty());
    Optional<Double> ratio =
        line.get(ct).isEmpty() && keys.get(CaseColumn.CT_RATIO.title()).isPresent()
            ? defaults.required(CaseColumn.CT_RATIO, Amounts::ratio)
            : line.required(ct, Amounts::ratio);
    if (rows.putIfAbsent(name, line.number()) == null) {
      refuseTooMany(sheet, rows.size());
      add(Optional.of(name), ratio, defaults);
    } else {
      compareRatio(line, name, ct);
    }
  }

  /** Records an error if a faults row gives a relay another CT ratio than it has. */
  void compareRatio(Line line, String name, CaseColumn ct) {
    Double known = ratios.get(name);
    Double here = line.optional(ct, Amounts::ratio).orElse(null);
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
    List<Curve> own = fields.optional(CaseColumn.CURVE, this::curves).orElse(List.of(Curve.IEC_SI));
    double load = fields.optional(CaseColumn.LOAD_CURRENT, Amounts::number).orElse(0.0);
    name.ifPresent(relay -> ctRatio.ifPresent(ratio -> ratios.putIfAbsent(relay, ratio)));
    if (name.isPresent() && ctRatio.isPresent() && dial.isPresent() && plug.isPresent()) {
      relays.add(new Relay(name.get(), ctRatio.get(), dial.get(), plug.get(), own, load));
    }
  }

  // "IEC SI" is one curve and "IEC_SI IEC_VI" is two.
  private List<Curve> curves(Cell value) {
    List<Curve> chosen = new ArrayList<>();
    String names = value.text().replaceAll("(?i)\\b(IEC|IEEE|US) (?=\\w{2,3}\\b)", "$1_");
    for (String name : StringUtils.split(names, ",;| \t\n")) {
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
        ? fields.required(columns.step(), step -> stepped(low, high, Amounts.number(step)))
        : Optional.of(SettingRange.continuous(low, high));
  }

  // A list needs no ends, and the case's default ends do not cut a relay's own list.
  private static Optional<Double> end(
      WithDefaults fields, CaseColumn end, boolean listed, RangeColumns columns) {
    if (!listed) {
      return fields.required(end, Amounts::positive);
    }
    boolean applies = fields.isOwn(end) || !fields.isOwn(columns.values());
    return applies ? fields.optional(end, Amounts::positive) : Optional.empty();
  }

  private static SettingRange stepped(double min, double max, double step) {
    return step == 0 ? SettingRange.continuous(min, max) : SettingRange.stepped(min, max, step);
  }

  private static SettingRange listed(Cell list, double min, double max) {
    double[] inside =
        Arrays.stream(Amounts.positives(list))
            .filter(value -> value >= Decimals.denoise(min) && value <= Decimals.denoise(max))
            .toArray();
    if (inside.length == 0) {
      throw new BadInputException("none of these values is between the minimum and the maximum.");
    }
    return SettingRange.listed(inside);
  }

  /** A relay's own row, if it has one, with the case's keys behind it. */
  private final class WithDefaults implements Fields {
    private final Optional<Line> line;

    WithDefaults(Optional<Line> line) {
      this.line = line;
    }

    boolean isOwn(CaseColumn column) {
      return line.flatMap(own -> own.get(column)).isPresent();
    }

    @Override
    public Optional<Cell> get(Column column) {
      Optional<Cell> own = line.flatMap(row -> row.get(column));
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
