package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.docr.model.Decimals.exact;
import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Elements;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Column;
import io.github.jmetalmde.table.Fields;
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Line;
import io.github.jmetalmde.table.Sheet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Makes relays from a relays table, or from the CT columns of a faults table. */
final class RelayRows {
  /** The row of every relay that is named, even if the rest of that row is wrong. */
  final Map<String, Long> rows = new LinkedHashMap<>();

  final List<Relay> relays = new ArrayList<>();
  final Map<String, Ct> cts = new HashMap<>();

  /** The columns in which some relay has a value of its own. */
  final Set<CaseColumn> overridden = EnumSet.noneOf(CaseColumn.class);

  private final CaseKeys keys;
  private final Findings findings;
  private final Ranges ranges;
  private final List<Curve> formulas;
  private final CurveNames curves;
  private final Spellings spellings = new Spellings();

  RelayRows(CaseKeys keys, Ranges ranges, Findings findings) {
    this.keys = keys;
    this.ranges = ranges;
    this.findings = findings;
    List<Curve> known = keys.curves();
    formulas = known.stream().filter(curve -> !curve.isTable()).toList();
    curves = new CurveNames(known, findings);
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
      name.ifPresent(own -> spellings.warnOfOther(line, CaseColumn.RELAY, own, "relays"));
      RelayFields fields = fields(Optional.of(line));
      CaseColumn.RELAY_FIELDS.stream().filter(fields::isOwn).forEach(overridden::add);
      add(name, fields, () -> ct(fields, CaseColumn.CT_RATIO, fields));
    }
  }

  /** Whether the case's keys alone are enough for a relay that has no CT ratio in its row. */
  boolean needsNoCtColumn() {
    RelayFields defaults = fields(Optional.empty());
    return defaults.get(CaseColumn.CT_RATIO).isPresent() || ranges.needsNoCt(defaults);
  }

  /** Takes a relay that a faults table names. All else about it comes from the case's keys. */
  void readInline(Sheet sheet, Line line, String name, Column nameColumn, Column ctColumn) {
    RelayFields defaults = fields(Optional.empty());
    Optional<Ct> ct =
        line.get(ctColumn).isEmpty() && needsNoCtColumn()
            ? ct(defaults, CaseColumn.CT_RATIO, defaults)
            : ct(line, ctColumn, defaults);
    if (rows.putIfAbsent(name, line.number()) != null) {
      compareRatio(line, name, ctColumn);
      return;
    }
    refuseTooMany(sheet, rows.size());
    add(Optional.of(name), defaults, () -> ct);
    spellings
        .other(name, line.number())
        .ifPresent(
            earlier -> {
              String both = Spellings.compare(name, earlier);
              if (Spellings.mayBeMeant(name, earlier)) {
                findings.warn(
                    line.where(nameColumn) + ": " + both + " They are taken as two relays.");
              } else {
                findings.error(
                    line.where(nameColumn),
                    both + " Spell one relay one way, or list both in a relays table.");
              }
            });
  }

  /** Records an error if a faults row gives a relay another CT ratio than it has. */
  void compareRatio(Line line, String name, Column column) {
    Ct known = cts.get(name);
    Ct here = line.optional(column, Ct::of).orElse(null);
    if (known != null && here != null && !here.hasRatio(known.ratio())) {
      findings.error(
          line.where(column),
          "relay %s has a CT ratio of %s here, but %s where it is first given, in row %s."
              .formatted(
                  quote(name),
                  exact(here.ratio()),
                  known.exists() ? exact(known.ratio()) : "none",
                  rows.get(name)));
    }
  }

  private static void refuseTooMany(Sheet sheet, int count) {
    if (count > RelayCase.MOST_RELAYS) {
      throw new BadInputException(
          sheet.source() + " has more than the limit of " + RelayCase.MOST_RELAYS + " relays.");
    }
  }

  private RelayFields fields(Optional<Line> line) {
    return new RelayFields(line, column -> keys.get(column.title()), findings);
  }

  private Optional<Ct> ct(Fields from, Column column, RelayFields relay) {
    return from.get(column).isEmpty() && ranges.needsNoCt(relay)
        ? Optional.of(Ct.NONE)
        : from.required(column, Ct::of);
  }

  private void add(Optional<String> name, RelayFields fields, Supplier<Optional<Ct>> reading) {
    Optional<List<Curve>> own = fields.optional(CaseColumn.CURVE, curves::list);
    if (own.isEmpty() && fields.isOwn(CaseColumn.CURVE)) {
      // It may be a fuse, whose empty cells would be told as errors too.
      return;
    }
    Optional<Curve> table = own.map(list -> list.get(0)).filter(Curve::isTable);
    if (table.isPresent()) {
      RelayFields row = fields.withoutDefaults();
      refuseRanges(row, table.get());
      name.ifPresent(known -> finish(Relay.fixed(known, table.get()), row));
      return;
    }
    Optional<Ct> ct = reading.get();
    Optional<SettingRange> dial = ranges.dial(fields);
    Optional<SettingRange> plug = ranges.plug(fields, ct.orElse(new Ct(1, 1)));
    name.ifPresent(relay -> ct.ifPresent(known -> cts.putIfAbsent(relay, known)));
    if (name.isPresent() && ct.isPresent() && dial.isPresent() && plug.isPresent()) {
      // With no range and no curve, the case leaves all of the relay to its settings.
      boolean open = dial.get().equals(Ranges.ANY) && plug.get().equals(Ranges.ANY);
      List<Curve> offered = own.orElse(open ? formulas : List.of(Curve.IEC_SI));
      finish(new Relay(name.get(), ct.get().ratio(), dial.get(), plug.get(), offered, 0), fields);
    } else {
      fields.optional(CaseColumn.LOAD_CURRENT, Amounts::number);
    }
  }

  private void finish(Relay bare, RelayFields fields) {
    relays.add(
        new Relay(
            bare.name(),
            bare.ctRatio(),
            bare.dial(),
            bare.plug(),
            bare.curves(),
            fields.optional(CaseColumn.LOAD_CURRENT, Amounts::number).orElse(0.0),
            DeviceFields.elements(fields, Elements.NONE, bare.pickup(bare.plug().min())),
            DeviceFields.rideThrough(fields).orElse(null)));
  }

  // A table is in primary amperes and seconds already, so any other value would be ignored.
  private static void refuseRanges(RelayFields row, Curve table) {
    for (CaseColumn column : CaseColumn.RANGES) {
      row.get(column)
          .filter(cell -> !cell.text().matches("1([.,]0*)?([/:]1)?") && !column.isStep())
          .ifPresent(
              cell ->
                  row.findings()
                      .error(
                          cell.where(),
                          "%s is a table of points in primary amperes, with nothing to set. Leave the cell empty, or write 1."
                              .formatted(table.name())));
    }
  }
}
