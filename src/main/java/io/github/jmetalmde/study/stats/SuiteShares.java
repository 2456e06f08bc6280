package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.catalog.Suite;
import io.github.jmetalmde.study.result.Scoring.SuiteProblem;
import io.github.jmetalmde.study.result.Targets;
import io.github.jmetalmde.support.Internal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How much of a suite each algorithm has solved within given budgets.
 *
 * @param problems by index, all of one suite and, unless its sizes are fixed, of one dimension
 */
@Internal
public record SuiteShares(Measures measures, List<Integer> problems, Yardstick yardstick) {
  /** What is counted, and at which budgets. */
  public enum Yardstick {
    /** COCO's 51 targets, within a number of evaluations for each variable. */
    TARGETS,
    /** Successful runs within a number of evaluations, as CEC 2006 counts. */
    SUCCESSES;

    public List<Integer> budgets() {
      return this == TARGETS ? List.of(100, 1_000, 10_000) : List.of(500, 5_000, 50_000, 500_000);
    }
  }

  /** For each suite and dimension of which the study has several problems with a known optimum. */
  static List<SuiteShares> of(Measures measures) {
    Map<Suite, Map<Integer, List<Integer>>> parts = new EnumMap<>(Suite.class);
    for (int problem : measures.withKnownOptimum()) {
      SuiteProblem member =
          measures.scoring().suiteProblems().get(measures.results().problems().get(problem));
      if (member != null) {
        parts
            .computeIfAbsent(member.suite(), suite -> new TreeMap<>())
            .computeIfAbsent(
                member.suite() == Suite.CEC2006 ? 0 : member.dimension(),
                dimension -> new ArrayList<>())
            .add(problem);
      }
    }
    return parts.values().stream()
        .flatMap(byDimension -> byDimension.values().stream())
        .filter(problems -> problems.size() > 1)
        .flatMap(
            problems ->
                Stream.of(Yardstick.SUCCESSES, Yardstick.TARGETS)
                    .map(yardstick -> new SuiteShares(measures, problems, yardstick)))
        .filter(shares -> shares.isCustomary() || shares.yardstick == Yardstick.TARGETS)
        .toList();
  }

  public Suite suite() {
    return member(problems.get(0)).suite();
  }

  /** Empty for a suite whose problems have sizes of their own. */
  public OptionalInt dimension() {
    return suite() == Suite.CEC2006
        ? OptionalInt.empty()
        : OptionalInt.of(member(problems.get(0)).dimension());
  }

  /** Whether this is the yardstick by which results on the suite are published. */
  public boolean isCustomary() {
    return (suite() == Suite.CEC2006) == (yardstick == Yardstick.SUCCESSES);
  }

  /** The same for each of the suite's groups of problems, by its name. */
  public Map<String, SuiteShares> groups() {
    Map<String, SuiteShares> groups = new LinkedHashMap<>();
    problems.stream()
        .collect(
            Collectors.groupingBy(
                problem -> suite().groupOf(member(problem).name()).orElseThrow(),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (name, members) -> groups.put(name, new SuiteShares(measures, members, yardstick)));
    return groups;
  }

  /** From 0 to 1, with {@code budget} in the yardstick's unit. */
  public double share(int algorithm, double budget) {
    Targets targets =
        yardstick == Yardstick.TARGETS
            ? Targets.COCO
            : Targets.only(measures.results().successError());
    return measures.shareReached(
        targets, algorithm, problems, problem -> (long) (budget * unit(problem)));
  }

  /** The budget, in the yardstick's unit, that the longest run spent. */
  public double longestRun() {
    return problems.stream()
        .mapToDouble(problem -> (double) measures.longestRun(problem) / unit(problem))
        .max()
        .orElseThrow();
  }

  private int unit(int problem) {
    return yardstick == Yardstick.TARGETS ? member(problem).dimension() : 1;
  }

  private SuiteProblem member(int problem) {
    return Objects.requireNonNull(
        measures.scoring().suiteProblems().get(measures.results().problems().get(problem)));
  }
}
