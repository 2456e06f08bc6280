package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.uma.jmetal.lab.experiment.Experiment;

/**
 * Everything that tables and reports say about a study.
 *
 * @param analyses one for each indicator, never none
 * @param measures present if the runs themselves are known, and not only their indicators
 * @param warnings what a reader should know about the input
 */
@Internal
public record StudyStatistics(
    String name, List<Analysis> analyses, Optional<Measures> measures, List<String> warnings) {

  /** The name of the file in which Lab collects all indicator values. */
  public static final String SUMMARY_FILE = "QualityIndicatorSummary.csv";

  public static StudyStatistics of(StudyResults results) {
    var measures = new Measures(results);
    List<Analysis> analyses =
        measures.indicators().stream().map(one -> Analysis.of(one, measures.baseline())).toList();
    return new StudyStatistics(results.name(), analyses, Optional.of(measures), List.of());
  }

  /** From the files that Lab's {@code ComputeQualityIndicators} has written. */
  public static StudyStatistics of(Experiment<?, ?> experiment) {
    return LabFiles.read(experiment);
  }

  /** From a Lab summary. HV, SC and the indicators named in {@code maximize} are maximised. */
  public static StudyStatistics ofSummary(Path file, Collection<String> maximize) {
    return SummaryFile.read(file, maximize);
  }

  /** Computes the statistics of {@code results} and writes their files in {@code folder}. */
  public static StudyStatistics write(StudyResults results, Path folder) throws IOException {
    StudyStatistics statistics = of(results);
    statistics.write(folder);
    return statistics;
  }

  /** Writes the CSV and LaTeX files in {@code folder}. */
  public void write(Path folder) throws IOException {
    new GenerateRankTables(() -> this, folder).run();
    new GeneratePairwiseTables(() -> this, folder).run();
    if (measures.isPresent()) {
      new GenerateMeasureTables(measures.get(), folder).run();
    }
  }

  public Optional<Analysis> analysis(String indicator) {
    return analyses.stream().filter(analysis -> analysis.name().equals(indicator)).findFirst();
  }
}
