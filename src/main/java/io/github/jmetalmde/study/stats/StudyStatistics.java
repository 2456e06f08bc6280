package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.study.result.Scoring;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.support.Internal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Everything that tables and reports say about a study.
 *
 * @param analyses one for each indicator, never none
 * @param measures present if the runs themselves are known, and not only their indicators
 * @param notes how the input was taken
 * @param warnings what may be wrong with it
 */
@Internal
public record StudyStatistics(
    String name,
    List<Analysis> analyses,
    Optional<Measures> measures,
    List<String> notes,
    List<String> warnings) {

  /** The name of the file in which Lab collects all indicator values. */
  public static final String SUMMARY_FILE = "QualityIndicatorSummary.csv";

  public static StudyStatistics of(StudyResults results) {
    return of(results, Scoring.PLAIN);
  }

  public static StudyStatistics of(StudyResults results, Scoring scoring) {
    var measures = new Measures(results, scoring);
    List<Analysis> analyses =
        measures.indicators().stream().map(one -> Analysis.of(one, measures.baseline())).toList();
    return new StudyStatistics(
        results.name(), analyses, Optional.of(measures), List.of(), List.of());
  }

  public StudyStatistics withWarnings(List<String> others) {
    return new StudyStatistics(name, analyses, measures, notes, List.copyOf(others));
  }

  /** Whether no algorithm has more than one value on a problem. */
  public boolean hasOnlyMeans() {
    return analyses.stream()
        .map(Analysis::indicator)
        .allMatch(one -> IntStream.range(0, one.algorithms().size()).allMatch(one::hasOnlyMeans));
  }

  public List<SuiteShares> suites() {
    return measures.map(SuiteShares::of).orElse(List.of());
  }

  public Optional<Analysis> analysis(String indicator) {
    return analyses.stream().filter(analysis -> analysis.name().equals(indicator)).findFirst();
  }
}
