package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.docr.model.Decimals.exact;
import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Line;
import io.github.jmetalmde.table.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gathers the rows of a faults table into faults, each with its backups. */
final class FaultRows {
  /** Told of each relay that a row names, so that it can be looked up or made. */
  interface RelayUse {
    void accept(Line line, String name, CaseColumn nameColumn, CaseColumn ctColumn);
  }

  private record Key(String scenario, String fault, String primary) {}

  /** A number, and the row that first gave it. */
  private record Given(double value, long row) {}

  private static final class Gathered {
    final Map<CaseColumn, Given> numbers = new HashMap<>();
    final Set<Backup> backups = new LinkedHashSet<>();
    final Map<String, Long> backupRows = new HashMap<>();

    double number(CaseColumn column, double otherwise) {
      Given given = numbers.get(column);
      return given == null ? otherwise : given.value();
    }
  }

  private final Sheet sheet;
  private final Set<String> relayNames;
  private final RelayUse use;
  private final Findings findings;
  private final Map<Key, Gathered> faults = new LinkedHashMap<>();
  private final Spellings scenarios = new Spellings();
  private final Map<List<String>, Spellings> faultNames = new HashMap<>();

  FaultRows(Sheet sheet, Set<String> relayNames, RelayUse use, Findings findings) {
    this.sheet = sheet;
    this.relayNames = relayNames;
    this.use = use;
    this.findings = findings;
  }

  List<Fault> read() {
    List.of(
            CaseColumn.PRIMARY,
            CaseColumn.PRIMARY_CURRENT,
            CaseColumn.BACKUP,
            CaseColumn.BACKUP_CURRENT)
        .forEach(sheet::require);
    if (sheet.lines().isEmpty()) {
      findings.error(sheet.source(), "there are no faults under the header.");
    }
    warnOfLoneUnit(CaseColumn.PRIMARY_CURRENT, CaseColumn.BACKUP_CURRENT);
    warnOfLoneUnit(CaseColumn.BACKUP_CURRENT, CaseColumn.PRIMARY_CURRENT);
    sheet.lines().forEach(this::readRow);
    List<Fault> read = new ArrayList<>();
    faults.forEach(
        (key, gathered) ->
            read.add(
                new Fault(
                    key.scenario(),
                    key.fault(),
                    key.primary(),
                    gathered.number(CaseColumn.PRIMARY_CURRENT, 0),
                    gathered.number(CaseColumn.WEIGHT, 1),
                    List.copyOf(gathered.backups))));
    return read;
  }

  private void warnOfLoneUnit(CaseColumn scaled, CaseColumn bare) {
    int powerOfTen = Units.CURRENT.powerOfTen(sheet.unit(scaled)).orElse(0);
    if (powerOfTen != 0 && sheet.has(bare) && sheet.unit(bare).isEmpty()) {
      findings.warn(
          "%s: %s is in kA, but %s names no unit, so it was read in A."
              .formatted(sheet.source(), scaled.title(), bare.title()));
    }
  }

  private void readRow(Line line) {
    String scenario = line.optional(CaseColumn.SCENARIO, Cell::name).orElse("");
    scenarios.warnOfOther(line, CaseColumn.SCENARIO, scenario, "scenarios");
    Optional<String> primary = line.required(CaseColumn.PRIMARY, Cell::name);
    Optional<Double> current = line.required(CaseColumn.PRIMARY_CURRENT, Amounts::number);
    Optional<String> fault =
        sheet.has(CaseColumn.FAULT)
            ? named(line, List.of(scenario, primary.orElse("")))
            : primary.flatMap(
                name ->
                    current.map(
                        amperes -> name + " at " + exact(Decimals.denoise(amperes)) + " A"));
    primary.ifPresent(name -> use.accept(line, name, CaseColumn.PRIMARY, CaseColumn.PRIMARY_CT));
    Gathered gathered =
        fault.isPresent() && primary.isPresent()
            ? faults.computeIfAbsent(
                new Key(scenario, fault.get(), primary.get()), key -> new Gathered())
            : new Gathered();
    current.ifPresent(amperes -> agree(line, gathered, CaseColumn.PRIMARY_CURRENT, amperes));
    line.optional(CaseColumn.WEIGHT, Amounts::number)
        .ifPresent(weight -> agree(line, gathered, CaseColumn.WEIGHT, weight));
    readBackup(line, primary.orElse("")).ifPresent(backup -> add(line, gathered, backup));
  }

  // In two spellings, one fault would count twice in the objective.
  private Optional<String> named(Line line, List<String> scenarioAndPrimary) {
    Optional<String> fault = line.required(CaseColumn.FAULT, Cell::name);
    Spellings others = faultNames.computeIfAbsent(scenarioAndPrimary, first -> new Spellings());
    fault.ifPresent(name -> others.warnOfOther(line, CaseColumn.FAULT, name, "faults"));
    return fault;
  }

  private void agree(Line line, Gathered gathered, CaseColumn column, double value) {
    Given first = gathered.numbers.putIfAbsent(column, new Given(value, line.number()));
    if (first != null && Decimals.denoise(first.value()) != Decimals.denoise(value)) {
      findings.error(
          line.where(column),
          "it is %s here, but %s in row %s, for the same fault and primary."
                  .formatted(exact(value), exact(first.value()), first.row())
              + " Give another fault a name or a scenario of its own.");
    }
  }

  private Optional<Backup> readBackup(Line line, String primary) {
    Optional<String> name =
        line.optional(CaseColumn.BACKUP, Cell::name)
            .filter(text -> relayNames.contains(text) || !Cell.meansNothing(text));
    Double cti = line.optional(CaseColumn.CTI, Amounts::number).orElse(null);
    if (name.isEmpty()) {
      double current = line.optional(CaseColumn.BACKUP_CURRENT, Amounts::number).orElse(0.0);
      if (current > 0 && sheet.has(CaseColumn.BACKUP)) {
        findings.error(
            line.where(CaseColumn.BACKUP), "the row has a backup current, but no backup.");
      }
      return Optional.empty();
    }
    // A dash says that the backup sees nothing in its direction. An empty cell may be an oversight.
    Optional<Double> current =
        Cell.meansNothing(line.text(CaseColumn.BACKUP_CURRENT))
            ? Optional.of(0.0)
            : line.required(CaseColumn.BACKUP_CURRENT, Amounts::number);
    if (name.get().equals(primary)) {
      findings.error(
          line.where(CaseColumn.BACKUP), "relay " + quote(primary) + " is its own backup.");
      return Optional.empty();
    }
    use.accept(line, name.get(), CaseColumn.BACKUP, CaseColumn.BACKUP_CT);
    return current.map(amperes -> new Backup(name.get(), amperes, cti));
  }

  private void add(Line line, Gathered gathered, Backup backup) {
    Long earlier = gathered.backupRows.putIfAbsent(backup.relay(), line.number());
    if (gathered.backups.add(backup) && earlier != null) {
      findings.warn(
          "%s: rows %s and %s give one fault the backup %s with different values. Both are kept."
              .formatted(sheet.source(), earlier, line.number(), quote(backup.relay())));
    }
  }
}
