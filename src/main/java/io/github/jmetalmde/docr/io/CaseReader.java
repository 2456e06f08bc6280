package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.support.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds the parts of a case in a folder, a workbook or one table, and puts them together. */
final class CaseReader {
  static final List<String> TABLE_ENDINGS = List.of(".csv", ".tsv", ".txt", ".xlsx");
  static final String KEYS_FILE = "case.toml";

  /** What an editor or a slip of the hand makes of that name. */
  private static final List<String> NEAR_KEYS_FILE =
      List.of(
          "case.toml.txt",
          "case.toml.toml",
          "case.txt",
          "case.tml",
          "case.tom",
          "case.csv",
          "cases.toml");

  private final Map<String, String> options;
  private final Findings findings;
  private final CaseKeys keys;

  CaseReader(Map<String, String> options, Consumer<String> warnings) {
    this.options = options;
    findings = new Findings(warnings);
    keys = new CaseKeys(findings);
  }

  RelayCase read(Path path) {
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
    Optional<Supplier<Grid>> relays = Optional.empty();
    Supplier<Grid> faults = () -> DelimitedText.read(path, Column.FAULTS, findings::warn);
    Optional<Grid> keySheet = Optional.empty();
    if (Workbook.is(path)) {
      var workbook = new Workbook(path);
      relays = workbook.sheet("relays").map(grid -> () -> grid);
      faults = () -> workbook.sheetOrOnly("faults");
      keySheet = workbook.sheet("case");
    }
    keySheet.ifPresent(keys::readSheet);
    if (keySheet.isEmpty() && Files.exists(path.resolveSibling(KEYS_FILE))) {
      findings.warn(path.resolveSibling(KEYS_FILE) + " is not read, since the case is one file.");
    }
    return assemble(name, relays, faults);
  }

  /** A built-in case under the options. */
  RelayCase adjust(RelayCase builtIn) {
    keys.readOptions(options);
    Column.RELAY_FIELDS.forEach(this::warnOfOwnValues);
    Rules rules = keys.rules(builtIn.rules());
    findings.throwIfAny();
    return builtIn.withRules(rules);
  }

  /** A table that is a file of its own. */
  static Grid grid(Path file, String sheet, List<Column> expected, Consumer<String> warnings) {
    return Workbook.is(file)
        ? new Workbook(file).sheetOrOnly(sheet)
        : DelimitedText.read(file, expected, warnings);
  }

  /** The files in {@code folder} that have one of {@code names} in any case, in that order. */
  static List<Path> find(Path folder, List<String> names) {
    try (Stream<Path> listing = Files.list(folder)) {
      List<Path> files = listing.sorted().toList();
      return names.stream()
          .flatMap(n -> files.stream().filter(f -> n.equalsIgnoreCase("" + f.getFileName())))
          .toList();
    } catch (IOException failure) {
      throw new BadInputException(folder + " cannot be read: " + failure, failure);
    }
  }

  static List<String> tableNames(String stem) {
    return TABLE_ENDINGS.stream().map(ending -> stem + ending).toList();
  }

  private RelayCase readFolder(Path folder) {
    Supplier<Grid> faults =
        table(folder, "faults", Column.FAULTS)
            .orElseThrow(() -> new BadInputException(folder + " has no faults.csv."));
    List<Path> keyFiles = find(folder, List.of(KEYS_FILE));
    keyFiles.forEach(keys::readToml);
    if (keyFiles.isEmpty()) {
      for (Path misnamed : find(folder, NEAR_KEYS_FILE)) {
        findings.warn(
            misnamed + " is not read, so the limits are the defaults. Call it " + KEYS_FILE + ".");
      }
    }
    Path name = folder.toAbsolutePath().normalize().getFileName();
    return assemble(
        name == null ? "case" : name.toString(), table(folder, "relays", Column.RELAYS), faults);
  }

  private Optional<Supplier<Grid>> table(Path folder, String stem, List<Column> expected) {
    List<Path> files = find(folder, tableNames(stem));
    if (files.size() > 1) {
      findings.warn(files.get(0) + " is read, and " + files.get(1) + " is not.");
    }
    return files.stream().findFirst().map(file -> () -> grid(file, stem, expected, findings::warn));
  }

  private RelayCase assemble(String name, Optional<Supplier<Grid>> relayGrid, Supplier<Grid> grid) {
    keys.readOptions(options);
    Rules rules = keys.rules(Rules.DEFAULT);
    var relays = new RelayRows(keys, findings);
    Optional<Sheet> relaySheet = relayGrid.flatMap(table -> sheet(table, Column.RELAYS));
    relaySheet.ifPresent(relays::readTable);
    List<Fault> faults = List.of();
    Optional<Sheet> faultSheet = sheet(grid, Column.FAULTS);
    if (faultSheet.isPresent()) {
      Sheet sheet = faultSheet.get();
      FaultRows.RelayUse use =
          relayGrid.isPresent() ? lookUp(relaySheet, relays) : inline(sheet, relays);
      faults = new FaultRows(sheet, relays.rows.keySet(), use, findings).read();
    }
    findings.throwIfAny();
    relays.overridden.forEach(this::warnOfOwnValues);
    if (faults.stream().flatMap(f -> f.backups().stream()).anyMatch(b -> b.cti() != null)) {
      warnOfOwnValues(Column.CTI);
    }
    return new RelayCase(
        keys.text("name", name), keys.text("source", ""), relays.relays, faults, rules);
  }

  private Optional<Sheet> sheet(Supplier<Grid> grid, List<Column> expected) {
    return findings.attempt("", grid).flatMap(read -> Sheet.of(read, expected, findings));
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
    if (!sheet.has(Column.PRIMARY_CT) && keys.get(Column.CT_RATIO.title()).isEmpty()) {
      findings.error(
          sheet.source(),
          "the relays are not described. Give a folder that also has relays.csv, a workbook with a"
              + " sheet called relays, or add the columns primary_ct and backup_ct.");
      return (line, name, nameColumn, ctColumn) -> {};
    }
    return (line, name, nameColumn, ctColumn) -> relays.readInline(sheet, line, name, ctColumn);
  }

  private void warnOfOwnValues(Column column) {
    if (options.containsKey(column.title())) {
      findings.warn(
          "--%s does not change the rows that have a %s of their own."
              .formatted(column.title().replace('_', '-'), column.title()));
    }
  }
}
