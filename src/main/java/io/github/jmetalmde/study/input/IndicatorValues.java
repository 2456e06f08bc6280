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
import java.util.stream.IntStream;

/** Collects indicator values in any order, and arranges them by problem and algorithm. */
final class IndicatorValues {
  // Lab's normalisation can move the penalty by a rounding error.
  private static final double LEAST_PENALTY = RunRecord.PENALTY * (1 - 1e-6);

  private static final int MOST_GAPS_NAMED = 20;

  /** One run of one algorithm on one problem. */
  record Run(String algorithm, String problem, String id) {}

  private record Value(Run run, double number) {}

  private final Set<Run> penalised = new HashSet<>();
  private final Set<String> algorithms = new LinkedHashSet<>();
  private final Map<String, Map<String, Map<String, List<Value>>>> values = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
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

  void note(String sentence) {
    notes.add(sentence);
  }

  /** {@code source} is what an error calls the input. */
  StudyStatistics analyse(
      String name, String source, Predicate<String> maximized, double zeroError) {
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
                .map(arranged -> zeroed(arranged, zeroError))
                .ifPresent(arranged -> analyses.add(Analysis.of(arranged, 0))));
    if (analyses.isEmpty()) {
      String reason =
          values.isEmpty()
              ? " has no indicator values."
              : " has no problem with values for every algorithm. "
                  + String.join(" ", warnings)
                  + String.join(" ", notes);
      throw new BadInputException(source + reason);
    }
    if (zeroError > 0) {
      if (analyses.stream().map(Analysis::indicator).noneMatch(IndicatorValues::holdsErrors)) {
        throw new BadInputException(
            "--zero-error is for errors, where lower is better, but " + source + " has none.");
      }
      note("An error of at most " + Numbers.shortest(zeroError) + " counts as 0.");
    }
    noteMeans(analyses.get(0).indicator());
    return new StudyStatistics(
        name, analyses, Optional.empty(), List.copyOf(notes), List.copyOf(warnings));
  }

  private static boolean holdsErrors(Indicator indicator) {
    return !indicator.maximized()
        && !Words.isCost(indicator.name())
        && !indicator.name().equals(Indicator.FAILURE);
  }

  private static Indicator zeroed(Indicator indicator, double zeroError) {
    if (zeroError == 0 || !holdsErrors(indicator)) {
      return indicator;
    }
    return Indicator.of(
        indicator.name(),
        false,
        indicator.algorithms(),
        indicator.problems(),
        (p, a) -> {
          Sample sample = indicator.sample(p, a);
          if (sample.measured() > 0 && sample.fiveNumbers()[0] < -zeroError) {
            throw new BadInputException(
                "--zero-error is for errors, but %s has the negative value %s on %s. Subtract the optimum first."
                    .formatted(
                        indicator.algorithms().get(a),
                        sample.fiveNumbers()[0],
                        indicator.problems().get(p)));
          }
          return sample.zeroUpTo(zeroError);
        });
  }

  private void noteMeans(Indicator indicator) {
    List<String> single =
        IntStream.range(0, algorithms.size())
            .filter(indicator::hasOnlyMeans)
            .mapToObj(indicator.algorithms()::get)
            .toList();
    if (single.size() == algorithms.size()) {
      note(
          "There is one value, such as a mean, for each algorithm on a problem. So the rank-sum tests and box plots, which need runs, are left out.");
    } else if (!single.isEmpty()) {
      note(
          "There is one value, such as a mean, on each problem for "
              + String.join(", ", single)
              + ". The rank-sum tests need runs, so they are left out there.");
    }
  }

  private Optional<Indicator> arrange(
      String indicator,
      boolean maximized,
      List<String> names,
      Map<String, Map<String, List<Value>>> byProblem) {
    Optional<String> without =
        names.stream()
            .filter(name -> byProblem.values().stream().noneMatch(row -> row.containsKey(name)))
            .findFirst();
    if (without.isPresent()) {
      note(indicator + " is left out, since " + without.get() + " has no values of it.");
      return Optional.empty();
    }
    var complete = new LinkedHashMap<>(byProblem);
    complete.values().removeIf(row -> row.size() < names.size());
    warnOfGaps(indicator, byProblem);
    if (complete.isEmpty()) {
      return Optional.empty();
    }
    List<Map<String, List<Value>>> rows = List.copyOf(complete.values());
    // Means beside runs get a note of their own.
    IntSummaryStatistics runs =
        names.stream()
            .map(
                name ->
                    rows.stream()
                        .mapToInt(row -> row.getOrDefault(name, List.of()).size())
                        .summaryStatistics())
            .filter(own -> own.getMax() > 1 || rows.size() == 1)
            .collect(
                IntSummaryStatistics::new,
                IntSummaryStatistics::combine,
                IntSummaryStatistics::combine);
    if (runs.getMin() < runs.getMax()) {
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

  private void warnOfGaps(String indicator, Map<String, Map<String, List<Value>>> byProblem) {
    List<String> incomplete =
        byProblem.entrySet().stream()
            .filter(row -> row.getValue().size() < algorithms.size())
            .map(Map.Entry::getKey)
            .toList();
    if (incomplete.isEmpty()) {
      return;
    }
    Set<String> present = byProblem.getOrDefault(incomplete.get(0), Map.of()).keySet();
    String absent =
        algorithms.stream().filter(name -> !present.contains(name)).findFirst().orElseThrow();
    int named = Math.min(incomplete.size(), MOST_GAPS_NAMED);
    String others =
        String.join(", ", incomplete.subList(1, named))
            + (named < incomplete.size() ? " and " + (incomplete.size() - named) + " more" : "");
    warn(
        "%s: %s has no values on %s, so that problem is left out.%s"
            .formatted(
                indicator,
                absent,
                incomplete.get(0),
                others.isEmpty() ? "" : " Also left out for missing values: " + others + "."));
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
