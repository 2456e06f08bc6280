package io.github.jmetalmde.report.printed;

import io.github.jmetalmde.report.printed.PrintedTable.Row;
import io.github.jmetalmde.study.Study;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The figures that a paper prints, as a file gives them. */
@Internal
public final class PrintedFigures {
  private static final int MOST_BYTES = 250_000;

  private final Path file;
  private final List<String> algorithms;
  private final List<PrintedTable> tables;

  PrintedFigures(Path file, List<String> algorithms, List<PrintedTable> tables) {
    this.file = file;
    this.algorithms = algorithms;
    this.tables = tables;
  }

  /**
   * Reads {@code file}.
   *
   * @throws BadInputException naming the row that is wrong
   */
  public static PrintedFigures read(Path file, Consumer<String> warnings) {
    if (file.toFile().length() > MOST_BYTES) {
      throw new BadInputException(file + " is larger than the limit of " + MOST_BYTES + " bytes.");
    }
    return PrintedFile.read(file, warnings);
  }

  /** Refuses a study whose file of printed figures cannot be used, before anything is run. */
  public static void check(Study study, Consumer<String> warnings) {
    study
        .printedFigures()
        .map(file -> read(file, warnings))
        .ifPresent(
            figures ->
                figures.requireMatch(
                    study.design().algorithms(), study.design().problems(), warnings));
  }

  /**
   * Warns of each name that a study with these labels lacks. A study may well run only a part of
   * the paper, so only one that has no printed cell at all is refused.
   */
  void requireMatch(
      List<String> studyAlgorithms, List<String> studyProblems, Consumer<String> warnings) {
    List<Row> rows = tables.stream().flatMap(table -> table.problemRows().stream()).toList();
    List<String> absences =
        Stream.concat(
                absences("algorithm", algorithms.stream(), studyAlgorithms),
                absences("problem", rows.stream().map(Row::problem), studyProblems))
            .toList();
    boolean anyCell =
        rows.stream()
            .filter(row -> label(row.problem(), studyProblems).isPresent())
            .flatMap(row -> row.figures().keySet().stream())
            .anyMatch(algorithm -> label(algorithm, studyAlgorithms).isPresent());
    if (!anyCell) {
      throw new BadInputException(
          file
              + " has no figure for any run of this study."
              + absences.stream().findFirst().map(absence -> " " + absence).orElse(""));
    }
    absences.forEach(absence -> warnings.accept(file + ": " + absence));
  }

  /** Judges every printed cell against {@code results}. */
  public SideBySide beside(StudyResults results) {
    return new SideBySide(
        algorithms, tables.stream().map(table -> new Comparison(table, results)).toList());
  }

  List<PrintedTable> tables() {
    return tables;
  }

  /** The study's label that a printed {@code name} means. */
  static Optional<String> label(String name, List<String> labels) {
    return labels.contains(name) ? Optional.of(name) : Names.find(name, labels);
  }

  private static Stream<String> absences(String kind, Stream<String> names, List<String> labels) {
    return names
        .distinct()
        .filter(name -> label(name, labels).isEmpty())
        .map(
            name ->
                "The study has no %s labelled \"%s\".%s"
                    .formatted(kind, name, Names.suggestion(name, labels)));
  }
}
