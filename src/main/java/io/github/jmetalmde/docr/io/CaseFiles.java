package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.docr.model.PaperCases;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.solve.Assessment;
import io.github.jmetalmde.docr.solve.RelayProblem;
import io.github.jmetalmde.docr.solve.RepairMode;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads a relay case from a folder, an .xlsx workbook or a single faults table. Bad input throws a
 * {@link BadInputException} that lists every error, a line each, with its file, row and column.
 */
public final class CaseFiles {
  private CaseFiles() {}

  /** Reads a case, and tells {@code warnings} what it left out or had to assume. */
  public static RelayCase read(Path path, Consumer<String> warnings) {
    return read(path, Map.of(), warnings);
  }

  /**
   * Reads a case with some keys of case.toml given or replaced.
   *
   * @param keys such as {@code cti} to {@code 0.2}, or {@code ps_values} to {@code 0.5 1 2}
   */
  public static RelayCase read(Path path, Map<String, String> keys, Consumer<String> warnings) {
    return warned(new CaseReader(keys, false, warnings).read(path), warnings).relayCase();
  }

  /** The case at {@code path} as a jMetal problem. */
  public static RelayProblem problem(Path path, RepairMode mode, Consumer<String> warnings) {
    return new RelayProblem(read(path, warnings), mode);
  }

  /**
   * Whether {@code path} is a folder, or is named like a table or a case.toml. It may not exist.
   */
  public static boolean looksLikeCase(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    return Files.isDirectory(path)
        || name.equals(CaseReader.KEYS_FILE)
        || CaseReader.TABLE_ENDINGS.stream().anyMatch(name::endsWith);
  }

  /**
   * The case at that path, or else the built-in case of that name.
   *
   * @param toCheck whether settings are only to be checked, which needs no ranges
   */
  @Internal
  public static OpenedCase open(
      String name, Map<String, String> keys, boolean toCheck, Consumer<String> warnings) {
    List<RelayCase> builtIn = List.of(PaperCases.threeBus(), PaperCases.fourBus());
    List<String> names = builtIn.stream().map(RelayCase::name).toList();
    Path path;
    try {
      path = Path.of(name);
    } catch (InvalidPathException notAPath) {
      throw new BadInputException(name + " is not a path.", notAPath);
    }
    var reader = new CaseReader(keys, toCheck, warnings);
    if (Files.exists(path)) {
      return warned(reader.read(path), warnings);
    }
    String found =
        Names.find(name, names)
            .orElseThrow(
                () ->
                    new BadInputException(
                        name
                            + " does not exist, and is not a built-in case."
                            + Names.suggestion(name, names)));
    return warned(OpenedCase.of(reader.adjust(builtIn.get(names.indexOf(found)))), warnings);
  }

  private static OpenedCase warned(OpenedCase opened, Consumer<String> warnings) {
    Assessment.warnings(opened.relayCase()).forEach(warnings);
    return opened;
  }
}
