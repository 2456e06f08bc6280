package io.github.jmetalmde.study.input;

import io.github.jmetalmde.study.input.Source.Value;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.study.store.StoredStudy;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Sheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The statistics of any results: study folders, Lab's folders and tables, alone or together. */
@Internal
public final class AnyResults {
  private final Reading reading;
  private final List<String> warnings = new ArrayList<>();
  private final List<StoredStudy> stored = new ArrayList<>();
  private final List<StudyResults> studies = new ArrayList<>();
  private final Set<String> headings = new LinkedHashSet<>();

  private AnyResults(Reading reading) {
    this.reading = reading;
  }

  /** Each of {@code paths} is a study's folder or a table. */
  public static StudyStatistics read(List<Path> paths, Reading reading) throws IOException {
    return new AnyResults(reading).read(paths);
  }

  private StudyStatistics read(List<Path> paths) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (Path path : paths) {
      sources.add(Files.isDirectory(path) ? study(path) : table(path));
    }
    reading.columns().forEach(column -> Names.require("column", column, headings));
    if (sources.stream().anyMatch(Source::isStudy)
        && (reading.higherIsBetter() || !reading.maximize().isEmpty())) {
      throw new BadInputException(
          (reading.higherIsBetter() ? "--higher-is-better" : "--maximize")
              + " is for a Lab summary or another table. In a study, lower is better on every indicator.");
    }
    double zeroError =
        reading.zeroError() != null
            ? reading.zeroError()
            : stored.stream()
                .mapToDouble(study -> study.manifest().study().zeroError())
                .max()
                .orElse(0);
    if (paths.size() == 1 && studies.size() == 1) {
      return StudyStatistics.of(studies.get(0), stored.get(0).scoring().withZeroError(zeroError));
    }
    String name =
        paths.stream().map(Source::nameOf).distinct().limit(5).collect(Collectors.joining(" + "));
    // Studies come first, so that theirs are the names of the problems.
    List<Source> ordered =
        sources.stream().sorted(Comparator.comparing(source -> !source.isStudy())).toList();
    var names = new CommonNames(ordered, warnings::add);
    var values = new IndicatorValues();
    List<Value> common = CommonIndicators.of(names.renamed(), reading, values::note);
    if (studies.size() == paths.size()) {
      Optional<StudyStatistics> joined = JoinedStudies.of(name, stored, studies, names, zeroError);
      if (joined.isPresent()) {
        return joined.get().withWarnings(warnings);
      }
      values.note(
          "The studies differ in their problems, runs or success_error, so there are no curves or measures.");
    }
    warnings.forEach(values::warn);
    Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Value value : common) {
      values.add(
          spellings.computeIfAbsent(value.indicator(), first -> first),
          new IndicatorValues.Run(value.algorithm(), value.problem(), value.run()),
          value.number());
    }
    Set<String> maximized = Directions.maximized(values.indicators(), reading, values::warn);
    return values.analyse(
        name,
        paths.stream().map(Path::toString).collect(Collectors.joining(" with ")),
        maximized::contains,
        zeroError);
  }

  private Source study(Path folder) throws IOException {
    StoredStudy study = StoredStudy.in(folder);
    StudyResults results = study.results();
    stored.add(study);
    studies.add(results);
    return StudyRuns.of(study, results);
  }

  private Source table(Path file) {
    var findings = new Findings(warnings::add);
    Sheet sheet = Sheet.read(file, "results", Layout.COLUMNS, findings);
    findings.throwIfAny();
    sheet.others().forEach(column -> headings.add(column.title()));
    boolean asked =
        sheet.others().stream().anyMatch(column -> Layout.isAsked(column, reading.columns()));
    return StudyRuns.isRunsFile(sheet) && !asked
        ? StudyRuns.read(file, sheet, findings)
        : ResultsTable.read(file, sheet, reading.columns(), findings);
  }
}
