package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.table.Column;
import io.github.jmetalmde.table.Columns;
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Sheet;
import io.github.jmetalmde.table.Workbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the parts of a case in a folder, a workbook or one table, and puts them together. */
final class CaseReader {
  static final List<String> TABLE_ENDINGS = List.of(".csv", ".tsv", ".txt", ".xlsx");
  static final String KEYS_FILE = "case.toml";

  /** Any other TOML file, and what an editor or a slip of the hand makes of that name. */
  private static final Pattern MAY_HOLD_KEYS =
      Pattern.compile("(?i)[^.].*\\.toml(\\.txt)?|case\\.(txt|tml|tom|csv)");

  private final Map<String, String> options;
  private final Findings findings;
  private final CaseKeys keys;
  private final Ranges ranges;

  /** {@code toCheck}: the case need not give ranges, since no settings are to be chosen. */
  CaseReader(Map<String, String> options, boolean toCheck, Consumer<String> warnings) {
    this.options = options;
    findings = new Findings(warnings);
    keys = new CaseKeys(findings);
    ranges = new Ranges(findings, toCheck);
  }

  OpenedCase read(Path path) {
    if (Files.isDirectory(path)) {
      return readFolder(path);
    }
    if (!Files.exists(path)) {
      throw new BadInputException(path + " does not exist.");
    }
    String file = String.valueOf(path.getFileName());
    if (file.equalsIgnoreCase(KEYS_FILE)) {
      return readFolder(path.resolveSibling("."));
    }
    String name = file.replaceFirst("(?<=.)\\.[^.]*$", "");
    Optional<Supplier<Sheet>> relays = Optional.empty();
    Supplier<Sheet> faults = () -> Sheet.read(path, "faults", CaseColumn.FAULTS, findings);
    boolean hasKeys = false;
    if (Workbook.is(path)) {
      var workbook = new Workbook(path, findings);
      if (workbook.has("relays")) {
        relays = Optional.of(() -> workbook.sheetOrOnly("relays", CaseColumn.RELAYS));
      }
      faults = () -> workbook.sheetOrOnly("faults", CaseColumn.FAULTS);
      hasKeys = workbook.has("case");
      keys.readSheet(workbook.keys("case"));
    }
    if (!hasKeys && Files.exists(path.resolveSibling(KEYS_FILE))) {
      findings.warn(path.resolveSibling(KEYS_FILE) + " is not read, since the case is one file.");
    }
    return assemble(name, relays, faults);
  }

  /** A built-in case under the options. */
  RelayCase adjust(RelayCase builtIn) {
    keys.readOptions(options);
    CaseColumn.RELAY_FIELDS.forEach(this::warnOfOwnValues);
    Rules rules = keys.rules(builtIn.rules());
    findings.throwIfAny();
    return builtIn.withRules(rules);
  }

  /** The files in {@code folder} that have one of {@code names} in any case, in that order. */
  static List<Path> find(Path folder, List<String> names) {
    List<Path> files = list(folder);
    return names.stream()
        .flatMap(n -> files.stream().filter(f -> n.equalsIgnoreCase("" + f.getFileName())))
        .toList();
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing.sorted().toList();
    } catch (IOException failure) {
      throw new BadInputException(folder + " cannot be read: " + failure, failure);
    }
  }

  static List<String> tableNames(String stem) {
    return TABLE_ENDINGS.stream().map(ending -> stem + ending).toList();
  }

  private OpenedCase readFolder(Path folder) {
    Supplier<Sheet> faults =
        table(folder, "faults", CaseColumn.FAULTS)
            .orElseThrow(() -> new BadInputException(folder + " has no faults.csv."));
    List<Path> keyFiles = find(folder, List.of(KEYS_FILE));
    keyFiles.forEach(keys::readToml);
    if (keyFiles.isEmpty()) {
      for (Path file : list(folder)) {
        if (MAY_HOLD_KEYS.matcher("" + file.getFileName()).matches()) {
          findings.warn(
              "%s is not read, so the limits are the defaults. If it holds them, call it %s."
                  .formatted(file, KEYS_FILE));
        }
      }
    }
    Path name = folder.toAbsolutePath().normalize().getFileName();
    return assemble(
        name == null ? "case" : name.toString(),
        table(folder, "relays", CaseColumn.RELAYS),
        faults);
  }

  private Optional<Supplier<Sheet>> table(Path folder, String stem, Columns wanted) {
    List<Path> files = find(folder, tableNames(stem));
    if (files.size() > 1) {
      findings.warn(files.get(0) + " is read, and " + files.get(1) + " is not.");
    }
    return files.stream().findFirst().map(file -> () -> Sheet.read(file, stem, wanted, findings));
  }

  private OpenedCase assemble(
      String name, Optional<Supplier<Sheet>> relayTable, Supplier<Sheet> faultTable) {
    keys.readOptions(options);
    Rules rules = keys.rules(Rules.DEFAULT);
    var relays = new RelayRows(keys, ranges, findings);
    Optional<Sheet> relaySheet = relayTable.flatMap(table -> sheet(table, CaseColumn.RELAYS));
    relaySheet.ifPresent(relays::readTable);
    List<Fault> faults = List.of();
    Optional<Sheet> faultSheet = sheet(faultTable, CaseColumn.FAULTS);
    if (faultSheet.isPresent()) {
      Sheet sheet = faultSheet.get();
      FaultRows.RelayUse use =
          relayTable.isPresent() ? lookUp(relaySheet, relays) : inline(sheet, relays);
      faults = new FaultRows(sheet, relays.rows.keySet(), use, findings).read();
    }
    findings.throwIfAny();
    relays.overridden.forEach(this::warnOfOwnValues);
    if (faults.stream().flatMap(f -> f.backups().stream()).anyMatch(b -> b.cti() != null)) {
      warnOfOwnValues(CaseColumn.CTI);
    }
    if (keys.text("format", "").equals("1")
        && CaseColumn.DEVICES.stream().anyMatch(relays.overridden::contains)) {
      findings.warn(
          "The case says format = 1, which has no high-set, added delay or ride-through. Write"
              + " format = 2, so that an older version refuses the case and does not skip them.");
    }
    warnOfOpenRanges(relays.relays);
    return new OpenedCase(
        new RelayCase(
            keys.text("name", name), keys.text("source", ""), relays.relays, faults, rules),
        relays.cts);
  }

  private void warnOfOpenRanges(List<Relay> relays) {
    long open =
        relays.stream()
            .filter(r -> r.dial().equals(Ranges.ANY) || r.plug().equals(Ranges.ANY))
            .count();
    if (open > 0) {
      findings.warn(
          "The case lacks a range for %s of its %s relays, so there any value passes as one that the relay accepts."
              .formatted(open, relays.size()));
    }
  }

  private Optional<Sheet> sheet(Supplier<Sheet> table, Columns wanted) {
    Optional<Sheet> sheet = findings.attempt("", table);
    sheet.ifPresent(read -> UnusedColumns.review(read, wanted, findings));
    return sheet;
  }

  // Without a readable list of relays every name would be an error, and none of them the cause.
  private FaultRows.RelayUse lookUp(Optional<Sheet> relaySheet, RelayRows relays) {
    Optional<String> list = relaySheet.filter(sheet -> !relays.rows.isEmpty()).map(Sheet::source);
    return (line, name, nameColumn, ctColumn) -> {
      if (list.isPresent() && !relays.rows.containsKey(name)) {
        findings.error(
            line.where(nameColumn),
            "%s is not in %s.%s"
                .formatted(
                    Findings.quote(name),
                    list.get(),
                    findings.suggestion(name, relays.rows.keySet())));
      } else {
        relays.compareRatio(line, name, ctColumn);
      }
    };
  }

  private FaultRows.RelayUse inline(Sheet sheet, RelayRows relays) {
    if (!sheet.has(CaseColumn.PRIMARY_CT) && !relays.needsNoCtColumn()) {
      findings.error(
          sheet.source(),
          "the relays are not described. Give a folder that also has relays.csv, a workbook with a"
              + " sheet called relays, or add the columns primary_ct and backup_ct.");
      return (line, name, nameColumn, ctColumn) -> {};
    }
    return (line, name, nameColumn, ctColumn) ->
        relays.readInline(sheet, line, name, nameColumn, ctColumn);
  }

  private void warnOfOwnValues(Column column) {
    if (options.containsKey(column.title())) {
      findings.warn(
          "--%s does not change the rows that have a %s of their own."
              .formatted(column.title().replace('_', '-'), column.title()));
    }
  }
}
