package io.github.jmetalmde.study.result;

import io.github.jmetalmde.support.BadInputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Every run of a study. The library makes these; read them by accessor.
 *
 * @param algorithms labels, in the study's order
 * @param problems labels, in the study's order
 * @param optima the known optimum of each problem that has one, by label
 * @param runs how many there are of each algorithm on each problem
 * @param baseline the label of the algorithm that improvements are measured against
 * @param successError the largest error of a successful run
 * @param settings how the study was run, in order, as name and value for a reader
 * @param records by algorithm, then problem, then run
 */
public record StudyResults(
    String name,
    List<String> algorithms,
    List<String> problems,
    Map<String, Double> optima,
    int runs,
    String baseline,
    double successError,
    Map<String, String> settings,
    List<RunRecord> records) {

  public StudyResults {
    algorithms = List.copyOf(algorithms);
    problems = List.copyOf(problems);
    optima = Map.copyOf(optima);
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    records = List.copyOf(records);
    if (records.size() != (long) algorithms.size() * problems.size() * runs) {
      throw new BadInputException("A study needs a record of every run, failed ones included.");
    }
  }

  /** The runs of one algorithm on one problem. */
  public List<RunRecord> runsOf(String algorithm, String problem) {
    int row = algorithms.indexOf(algorithm);
    int column = problems.indexOf(problem);
    if (row < 0 || column < 0) {
      throw new BadInputException("The study has no runs of " + algorithm + " on " + problem + ".");
    }
    int first = (row * problems.size() + column) * runs;
    return records.subList(first, first + runs);
  }

  /**
   * What errors on {@code problem} are measured from: its optimum, or where that is not known the
   * best feasible objective of any run. Empty if there is neither.
   */
  public OptionalDouble reference(String problem) {
    Double optimum = optima.get(problem);
    return optimum != null
        ? OptionalDouble.of(optimum)
        : algorithms.stream()
            .flatMap(algorithm -> runsOf(algorithm, problem).stream())
            .filter(RunRecord::feasible)
            .mapToDouble(RunRecord::objective)
            .filter(Double::isFinite)
            .min();
  }
}
