package io.github.jmetalmde.report;

import io.github.jmetalmde.catalog.Suite;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.report.page.Finding;
import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.Scoring;
import io.github.jmetalmde.study.stats.Analysis;
import io.github.jmetalmde.study.stats.Indicator;
import io.github.jmetalmde.study.stats.Measures;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.study.stats.Performance;
import io.github.jmetalmde.study.stats.Sample;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.study.stats.SuiteShares;
import io.github.jmetalmde.study.tables.IndicatorTables;
import io.github.jmetalmde.study.tables.SuiteTables;
import io.github.jmetalmde.support.Table.Tone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a study shows, in sentences: who wins, on what, and whether that is significant. */
final class Conclusion {
  private static final int MOST_SUITES = 3;

  private Conclusion() {}

  static List<Finding> of(StudyStatistics study) {
    List<Finding> findings = new ArrayList<>();
    study.measures().flatMap(Conclusion::beatenOptima).ifPresent(findings::add);
    List<String> algorithms = study.analyses().get(0).indicator().algorithms();
    if (algorithms.size() == 1) {
      String headline = "One algorithm is too few for a comparison.";
      findings.add(new Finding(headline, "Only " + algorithms.get(0) + " was run.", Tone.MUTED));
    } else if (study.measures().isPresent()) {
      study.suites().stream()
          .filter(SuiteShares::isCustomary)
          .limit(MOST_SUITES)
          .map(Conclusion::ofSuite)
          .forEach(findings::add);
      findings.addAll(ofRuns(study, study.measures().get()));
    } else {
      study.analyses().forEach(analysis -> findings.add(ofIndicator(analysis)));
    }
    invalidRuns(study).ifPresent(findings::add);
    study.measures().flatMap(Conclusion::unknownOptima).ifPresent(findings::add);
    return findings;
  }

  // Evaluations get no finding of their own: speed is judged by the cost of a success.
  private static List<Finding> ofRuns(StudyStatistics study, Measures measures) {
    List<Finding> findings = new ArrayList<>();
    study.analysis(Indicator.ERROR).ifPresent(error -> findings.add(accuracy(error, measures)));
    boolean anySuccess =
        IntStream.range(0, measures.results().algorithms().size())
            .anyMatch(algorithm -> measures.overall(algorithm).successRate() > 0);
    if (anySuccess) {
      study.analysis(Indicator.FAILURE).ifPresent(one -> findings.add(success(one, measures)));
      study.analysis(Indicator.RUNNING_TIME).ifPresent(one -> findings.add(speed(one, measures)));
    } else if (!measures.withKnownOptimum().isEmpty()) {
      String error = Numbers.shortest(measures.results().successError());
      findings.add(
          new Finding(
              "No run succeeded, so nothing can be said about speed.",
              "Success needs a feasible point with an error of at most " + error + ".",
              Tone.BAD));
    }
    return findings;
  }

  private static Finding ofSuite(SuiteShares shares) {
    List<String> algorithms = shares.measures().results().algorithms();
    List<Integer> budgets = shares.yardstick().budgets();
    int budget =
        budgets.stream()
            .filter(one -> one >= shares.longestRun())
            .findFirst()
            .orElse(budgets.get(budgets.size() - 1));
    double[] share =
        IntStream.range(0, algorithms.size()).mapToDouble(a -> shares.share(a, budget)).toArray();
    List<String> leaders =
        IntStream.range(0, share.length)
            .boxed()
            .sorted(Comparator.comparingDouble(a -> -share[a]))
            .map(a -> algorithms.get(a) + " " + SuiteTables.percent(share[a]))
            .toList();
    String counted =
        shares.yardstick() == SuiteShares.Yardstick.TARGETS ? "targets reached" : "successes";
    return new Finding(
        "%s, %s within %s evaluations: %s."
            .formatted(
                SuiteTables.name(shares),
                counted,
                SuiteTables.budget(shares, Math.min(budget, Math.ceil(shares.longestRun()))),
                Lead.listed(leaders)),
        "",
        Tone.PLAIN);
  }

  private static Finding ofIndicator(Analysis analysis) {
    Indicator indicator = analysis.indicator();
    if (indicator.isEffort()) {
      return new Finding(
          indicator.name() + ": no winner is named.", IndicatorTables.EFFORT_IS_NO_WIN, Tone.MUTED);
    }
    return new Lead(analysis).on(indicator.name() + " (" + indicator.direction() + ")");
  }

  private static Finding accuracy(Analysis errors, Measures measures) {
    Finding finding = new Lead(errors).on("Accuracy (final error)");
    long solved =
        measures.withKnownOptimum().stream()
            .filter(p -> measures.onProblem(p).stream().allMatch(cell -> cell.successRate() == 1))
            .filter(
                p ->
                    measures.scoring().zeroError() == 0
                        || measures.onProblem(p).stream()
                            .anyMatch(cell -> cell.error().score() > 0))
            .count();
    return solved == 0
        ? finding
        : finding.and(
            "On "
                + Numbers.count(solved, "problem")
                + " every run succeeded, so the differences there are below "
                + Numbers.shortest(measures.results().successError())
                + " and may only reflect when the runs were stopped.");
  }

  private static Finding success(Analysis failures, Measures measures) {
    List<String> rates =
        bySuccess(measures).stream()
            .map(
                a ->
                    failures.algorithm(a)
                        + " "
                        + Numbers.percent(measures.overall(a).successRate()))
            .toList();
    String subject = "Reliability (success rate)";
    // An algorithm that never succeeds can rank first where its rivals have invalid runs.
    Finding finding =
        measures.overall(failures.ranking().best()).successRate() > 0
            ? new Lead(failures).on(subject)
            : new Finding(subject + ": no winner is named.", "", Tone.BAD);
    return finding.and("Runs that succeeded: " + Lead.listed(rates) + ".");
  }

  private static List<Integer> bySuccess(Measures measures) {
    return IntStream.range(0, measures.results().algorithms().size())
        .boxed()
        .sorted(Comparator.comparingDouble(a -> -measures.overall(a).successRate()))
        .toList();
  }

  private static Finding speed(Analysis times, Measures measures) {
    Finding finding = new Lead(times).on("Speed (expected evaluations per success)");
    int best = times.ranking().best();
    Measures.Overall overall = measures.overall(best);
    int surest = bySuccess(measures).get(0);
    String rate = Numbers.percent(overall.successRate());
    String highest = Numbers.percent(measures.overall(surest).successRate());
    if (!rate.equals(highest)) {
      // Speed bought with reliability belongs in the headline, which may be all that is read.
      String price =
          " However, "
              + times.algorithm(best)
              + " succeeds in "
              + rate
              + " of its runs, and "
              + times.algorithm(surest)
              + " in "
              + highest
              + ".";
      finding =
          new Finding(
              finding.headline() + (overall.successRate() > 0 ? price : ""),
              finding.grounds(),
              finding.tone());
    }
    if (best == measures.baseline() || overall.solvedByBoth() == 0) {
      return finding;
    }
    return finding.and(
        times.algorithm(best)
            + " succeeds "
            + Numbers.fixed(overall.speedUp(), 2)
            + " times as fast as "
            + measures.results().baseline()
            + " on the "
            + Numbers.count(overall.solvedByBoth(), "problem")
            + " that both solve.");
  }

  private static Optional<Finding> invalidRuns(StudyStatistics study) {
    Indicator indicator = study.analyses().get(0).indicator();
    List<String> counts = new ArrayList<>();
    long total = 0;
    for (int a = 0; a < indicator.algorithms().size(); a++) {
      long invalid = 0;
      for (List<Sample> row : indicator.samples()) {
        invalid += row.get(a).invalid();
      }
      if (invalid > 0) {
        counts.add(indicator.algorithms().get(a) + " (" + Numbers.count(invalid, "run") + ")");
        total += invalid;
      }
    }
    if (total == 0) {
      return Optional.empty();
    }
    String runs = Numbers.count(total, "run");
    return Optional.of(
        new Finding(
            study.measures().map(Conclusion::causes).orElse(runs + " failed or ended infeasible."),
            "This concerns "
                + Lead.listed(counts)
                + ". On a problem, the algorithm with fewer such runs ranks higher, whatever the means.",
            Tone.BAD));
  }

  private static String causes(Measures measures) {
    List<Performance> cells =
        IntStream.range(0, measures.results().problems().size())
            .boxed()
            .flatMap(problem -> measures.onProblem(problem).stream())
            .toList();
    long failed = cells.stream().mapToLong(Performance::failed).sum();
    long infeasible = cells.stream().mapToLong(Performance::infeasible).sum();
    List<String> causes = new ArrayList<>();
    if (failed > 0) {
      causes.add(Numbers.count(failed, "run") + " failed");
    }
    if (infeasible > 0) {
      causes.add(Numbers.count(infeasible, "run") + " ended infeasible");
    }
    return String.join(" and ", causes) + ".";
  }

  private static Optional<Finding> beatenOptima(Measures measures) {
    Map<String, Double> optima = measures.results().optima();
    Map<String, Double> lowest = new LinkedHashMap<>();
    for (RunRecord run : measures.results().records()) {
      Scoring.SuiteProblem member = measures.scoring().suiteProblems().get(run.problem());
      if (run.feasible()
          && (member == null || !Suite.isOptimumOutdated(member.name()))
          && Feasibility.disproves(
              run.objective(), optima.getOrDefault(run.problem(), Double.NaN))) {
        lowest.merge(run.problem(), run.objective(), Math::min);
      }
    }
    List<String> beaten = new ArrayList<>();
    lowest.forEach(
        (problem, best) ->
            beaten.add(problem + " (" + best + " against " + optima.get(problem) + ")"));
    return beaten.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Finding(
                "Runs went below the stated optimum of " + Lead.listed(beaten) + ".",
                "All such runs count as successes with an error of 0, so the comparison there is"
                    + " wrong. Correct the optimum, or leave it out.",
                Tone.BAD));
  }

  private static Optional<Finding> unknownOptima(Measures measures) {
    List<String> unknown =
        measures.results().problems().stream()
            .filter(problem -> !measures.results().optima().containsKey(problem))
            .toList();
    return unknown.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Finding(
                "No optimum is known for " + Lead.listed(unknown) + ".",
                "There, errors are measured from the best feasible run, and there is no success"
                    + " rate, no expected running time and no claim about speed.",
                Tone.MUTED));
  }
}
