package io.github.jmetalmde.study.input;

import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.stats.Analysis;
import io.github.jmetalmde.study.stats.Indicator;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.study.stats.Sample;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.support.BadInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Collects indicator values in any order, and arranges them by problem and algorithm. */
final class IndicatorValues {
  // Lab's normalisation can move the penalty by a rounding error.
  private static final double LEAST_PENALTY = RunRecord.PENALTY * (1 - 1e-6);

  /** One run of one algorithm on one problem. */
  record Run(String algorithm, String problem, String id) {}

  private record Value(Run run, double number) {}

  private final Set<Run> penalised = new HashSet<>();
  private final Set<String> algorithms = new LinkedHashSet<>();
  private final Map<String, Map<String, Map<String, List<Value>>>> values = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private int undefined;

  void add(String indicator, Run run, double value) {
    algorithms.add(run.algorithm());
    if (value >= LEAST_PENALTY && Double.isFinite(value)) {
      penalised.add(run);
    }
    undefined += Double.isFinite(value) ? 0 : 1;
    values
        .computeIfAbsent(indicator, name -> new LinkedHashMap<>())
        .computeIfAbsent(run.problem(), name -> new LinkedHashMap<>())
        .computeIfAbsent(run.algorithm(), name -> new ArrayList<>())
        .add(new Value(run, value));
  }

  Set<String> indicators() {
    return values.keySet();
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  /** {@code source} is what an error calls the input. */
  StudyStatistics analyse(String name, String source, Predicate<String> maximized) {
    if (undefined > 0) {
      warn(
          Numbers.count(undefined, "value is", "values are")
              + " NaN or infinite. Such a run counts as failed, and ranks last.");
    }
    List<String> names = List.copyOf(algorithms);
    List<Analysis> analyses = new ArrayList<>();
    values.forEach(
        (indicator, byProblem) ->
            arrange(indicator, maximized.test(indicator), names, byProblem)
                .ifPresent(arranged -> analyses.add(Analysis.of(arranged, 0))));
    if (analyses.isEmpty()) {
      String reason =
          values.isEmpty()
              ? " has no indicator values."
              : " has no problem with values for every algorithm. " + String.join(" ", warnings);
      throw new BadInputException(source + reason);
    }
    return new StudyStatistics(name, analyses, Optional.empty(), List.copyOf(warnings));
  }

  private Optional<Indicator> arrange(
      String indicator,
      boolean maximized,
      List<String> names,
      Map<String, Map<String, List<Value>>> byProblem) {
    var complete = new LinkedHashMap<>(byProblem);
    complete.values().removeIf(row -> row.size() < names.size());
    warnOfGaps(indicator, byProblem, byProblem.size() - complete.size());
    if (complete.isEmpty()) {
      return Optional.empty();
    }
    List<Map<String, List<Value>>> rows = List.copyOf(complete.values());
    IntSummaryStatistics runs =
        rows.stream()
            .flatMap(row -> row.values().stream())
            .mapToInt(List::size)
            .summaryStatistics();
    if (runs.getMin() != runs.getMax()) {
      warn(
          indicator
              + ": the number of runs varies from "
              + runs.getMin()
              + " to "
              + runs.getMax()
              + ".");
    }
    List<String> problems = List.copyOf(complete.keySet());
    return Optional.of(
        Indicator.of(
            indicator, maximized, names, problems, (p, a) -> sample(rows.get(p), names.get(a))));
  }

  private void warnOfGaps(
      String indicator, Map<String, Map<String, List<Value>>> byProblem, int incomplete) {
    for (var row : byProblem.entrySet()) {
      for (String algorithm : algorithms) {
        if (!row.getValue().containsKey(algorithm)) {
          warn(
              indicator
                  + ": "
                  + algorithm
                  + " has no values on "
                  + row.getKey()
                  + ", so that problem is left out"
                  + (incomplete > 1 ? ", with " + (incomplete - 1) + " more like it." : "."));
          return;
        }
      }
    }
  }

  // A penalty on one indicator says that the run is invalid, so it ranks last on all.
  private Sample sample(Map<String, List<Value>> row, String algorithm) {
    List<Value> runs = Objects.requireNonNull(row.get(algorithm));
    return Sample.of(
        runs.stream()
            .mapToDouble(value -> penalised.contains(value.run()) ? Double.NaN : value.number())
            .toArray());
  }
}
