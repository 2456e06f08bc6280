package io.github.jmetalmde.report;

import io.github.jmetalmde.report.page.Figure;
import io.github.jmetalmde.report.page.Page;
import io.github.jmetalmde.report.printed.SideBySide;
import io.github.jmetalmde.study.stats.Analysis;
import io.github.jmetalmde.study.stats.Indicator;
import io.github.jmetalmde.study.stats.Measures;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.study.stats.Sample;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.study.stats.SuiteShares;
import io.github.jmetalmde.study.tables.IndicatorTables;
import io.github.jmetalmde.study.tables.MeasureTables;
import io.github.jmetalmde.study.tables.SignedRankTables;
import io.github.jmetalmde.study.tables.SuiteTables;
import io.github.jmetalmde.support.Table;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out a study's page, one method for each section. */
final class StudyPage {
  private static final int MOST_ALGORITHMS = 40;
  private static final int MOST_PROBLEMS = 200;

  /** Shared among the indicators, each of which adds tables and figures. */
  private static final int MOST_CELLS = 6000;

  private static final int MOST_SUITES = 12;
  private static final int MOST_ROWS_UNFOLDED = 10;
  private static final int MOST_FAILURES_LISTED = 20;
  private static final int LONGEST_CAUSE = 300;
  private static final List<String> METHOD =
      List.of(
          "Over all problems, algorithms are ranked by their mean on each. Friedman's test is"
              + " corrected for ties, and each algorithm is compared with the first by a two-sided"
              + " z-test with Holm's correction.",
          "Across problems, pairs are compared by the two-sided Wilcoxon signed-rank test on the differences of their means, with Holm's correction over the pairs. Before that correction, a pair's p does not depend on the other algorithms.",
          "On each problem, pairs are compared by the two-sided Wilcoxon rank-sum test: exact"
              + " without ties and below 50 runs, else the normal approximation with tie and"
              + " continuity corrections. Holm's correction covers the pairs of one problem and"
              + " indicator. The level is 5% throughout.",
          "An infeasible or failed run ranks below every feasible one. On a problem, the algorithm"
              + " with the smaller share of such runs ranks higher, whatever the means.");

  private final StudyStatistics study;
  private final Excerpt excerpt;
  private final Page page;

  private StudyPage(StudyStatistics study) {
    this.study = study;
    excerpt =
        new Excerpt(
            MOST_ALGORITHMS, MOST_PROBLEMS, MOST_CELLS / Math.max(4, study.analyses().size()));
    page = new Page(study.name(), extent(study)).script(StudyPage.class, "study.js");
  }

  static Page of(StudyStatistics study) {
    return of(study, null);
  }

  static Page of(StudyStatistics study, @Nullable SideBySide printed) {
    var sections = new StudyPage(study);
    sections.conclusion();
    sections.suites();
    study.measures().ifPresentOrElse(sections::measures, sections::means);
    if (printed != null) {
      printed.addTo(sections.page, sections.excerpt::of);
    }
    study.measures().ifPresent(sections::convergence);
    if (study.measures().isPresent() || !study.hasOnlyMeans()) {
      sections.boxPlots();
    }
    sections.significance();

    sections.method();
    return sections.page;
  }

  /** "6 algorithms, 12 problems, 30 runs each". */
  static String extent(StudyStatistics study) {
    List<Indicator> all = study.analyses().stream().map(Analysis::indicator).toList();
    IntSummaryStatistics runs =
        all.stream()
            .flatMap(indicator -> indicator.samples().stream())
            .flatMap(List::stream)
            .mapToInt(Sample::runs)
            .summaryStatistics();
    long problems = all.stream().flatMap(one -> one.problems().stream()).distinct().count();
    return Numbers.count(all.get(0).algorithms().size(), "algorithm")
        + ", "
        + Numbers.count(problems, "problem")
        + ", "
        + (runs.getMin() < runs.getMax() ? runs.getMin() + " to " : "")
        + Numbers.count(
            runs.getMax(), study.measures().isEmpty() && runs.getMin() == 1 ? "value" : "run")
        + " each";
  }

  private void conclusion() {
    page.section("Conclusion");
    List<Figure> figures = new ArrayList<>();
    study.measures().map(this::leadingCurve).ifPresent(figures::add);
    study.analyses().stream()
        .filter(
            analysis ->
                !analysis.indicator().isEffort() && analysis.ranking().tooLittleData().isEmpty())
        .findFirst()
        .ifPresent(analysis -> figures.add(IndicatorFigures.criticalDifference(analysis, excerpt)));
    page.overview(Conclusion.of(study), figures);
    page.list(Stream.concat(study.notes().stream(), study.warnings().stream()).toList());
  }

  private Figure leadingCurve(Measures measures) {
    List<String> algorithms = excerpt.algorithms(measures.results().algorithms());
    if (isOfSuites(measures)) {
      return TargetsFigure.of(study.suites().get(0), "", algorithms);
    }
    return measures.withKnownOptimum().isEmpty()
        ? ConvergenceFigure.of(
            measures.results().problems().get(0),
            algorithms,
            excerpt.algorithms(measures.onProblem(0)))
        : TargetsFigure.of(measures, algorithms);
  }

  private boolean isOfSuites(Measures measures) {
    return !study.suites().isEmpty()
        && measures
            .scoring()
            .suiteProblems()
            .keySet()
            .containsAll(measures.results().optima().keySet());
  }

  private void suites() {
    List<SuiteShares> suites = study.suites();
    if (suites.isEmpty()) {
      return;
    }
    List<String> all = suites.get(0).measures().results().algorithms();
    List<String> algorithms = excerpt.algorithms(all);
    page.section("Suites");
    page.paragraph(
        "Each run has COCO's 51 targets: errors from 100 down to 1e-8, five to a decade. A share counts those reached over all runs, without simulated restarts; n is the dimension."
            + excerpt.cutFromFigure(all));
    for (SuiteShares shares : suites.subList(0, Math.min(suites.size(), MOST_SUITES))) {
      page.table(excerpt.of(SuiteTables.overall(shares)));
      page.table(excerpt.of(SuiteTables.byGroup(shares)));
      List<Figure> figures = new ArrayList<>(List.of(TargetsFigure.of(shares, "", algorithms)));
      shares
          .groups()
          .forEach((name, group) -> figures.add(TargetsFigure.of(group, name, algorithms)));
      page.figures(figures);
    }
    if (suites.size() > MOST_SUITES) {
      page.paragraph("The other dimensions are in suites.csv.");
    }
  }

  private void measures(Measures measures) {
    var tables = new MeasureTables(measures);
    page.section("Results");
    page.table(excerpt.of(tables.overall()));
    page.paragraph("Under each mean is its standard deviation. The best of a row is bold.");
    table(tables.errors());
    table(tables.evaluations());
    if (!measures.withKnownOptimum().isEmpty()) {
      table(tables.success());
      table(tables.runningTimes());
    }
    folded(tables.objectives());
    folded(tables.converged());
    folded(tables.seconds());
    failures(measures);
  }

  private void failures(Measures measures) {
    var failed =
        measures.results().records().stream().filter(run -> run.failure() != null).toList();
    if (failed.isEmpty()) {
      return;
    }
    var table = new Table("Failed runs", List.of("Algorithm", "Problem", "Run", "Cause"));
    for (var run : failed.subList(0, Math.min(failed.size(), MOST_FAILURES_LISTED))) {
      String cause = String.valueOf(run.failure());
      table.row(
          run.algorithm(),
          run.problem(),
          Integer.toString(run.run()),
          cause.length() > LONGEST_CAUSE ? cause.substring(0, LONGEST_CAUSE) + "…" : cause);
    }
    int more = failed.size() - table.rows().size();
    page.table(table.textColumns(4).note(more > 0 ? "And " + more + " more." : ""));
  }

  private void means() {
    page.section("Results");
    page.paragraph(
        (study.hasOnlyMeans() ? "" : "Under each mean is its standard deviation. ")
            + "The best of a row is bold.");
    study.analyses().forEach(analysis -> table(IndicatorTables.means(analysis.indicator())));
  }

  private void convergence(Measures measures) {
    List<String> algorithms = measures.results().algorithms();
    List<String> problems = measures.results().problems();
    page.section("Convergence");
    page.paragraph(
        "The line is the median error of the runs, and the band lies between their quartiles. A run"
            + " that has stopped keeps its last error; a curve ends with its longest run, and"
            + " starts once most runs are feasible. Click a name to hide its curve."
            + excerpt.cutFromFigures(problems, algorithms));
    List<Figure> figures = new ArrayList<>();
    for (String problem : excerpt.problems(problems, algorithms.size())) {
      var cells = excerpt.algorithms(measures.onProblem(figures.size()));
      figures.add(ConvergenceFigure.of(problem, excerpt.algorithms(algorithms), cells));
    }
    page.figures(figures);
  }

  private void boxPlots() {
    page.section("Box plots");
    page.paragraph(
        "A box spans the quartiles, with a line at the median, and its whiskers reach the lowest and highest run. Where some runs were infeasible or failed, the name is followed by the number of the others, in square brackets.");
    for (Analysis analysis : study.analyses()) {
      Indicator indicator = analysis.indicator();
      // Failure is 0 or 1, and ERT is one number for all runs.
      if (!List.of(Indicator.FAILURE, Indicator.RUNNING_TIME).contains(indicator.name())
          || study.measures().isEmpty()) {
        page.subsection(indicator.name());
        page.paragraph(
            meaning(indicator)
                + excerpt.cutFromFigures(indicator.problems(), indicator.algorithms()));
        page.figures(IndicatorFigures.boxes(indicator, excerpt));
      }
    }
  }

  private void significance() {
    page.section("Significance");
    if (study.analyses().get(0).indicator().algorithms().size() == 1) {
      page.paragraph("One algorithm is too few for a comparison.");
      return;
    }
    page.paragraph(
        "In a critical-difference diagram, a bar joins algorithms that Nemenyi's test of all pairs"
            + " cannot tell apart at 5%. It is more cautious than Holm's test against the first,"
            + " on which the conclusion rests.");
    for (Analysis analysis : study.analyses()) {
      page.subsection(analysis.name());
      page.paragraph(
          meaning(analysis.indicator()) + excerpt.cutFromFigure(analysis.indicator().algorithms()));
      table(IndicatorTables.ranks(analysis));
      if (analysis.ranking().tooLittleData().isEmpty()) {
        page.figure(IndicatorFigures.criticalDifference(analysis, excerpt));
      }
      analysis
          .signedRanks()
          .tooLittleData()
          .ifPresentOrElse(page::paragraph, () -> pairs(SignedRankTables.table(analysis)));
      Optional<String> obstacle = analysis.pairwise().tooLittleData();
      if (obstacle.isPresent()) {
        page.paragraph(obstacle.get());
      } else {
        table(IndicatorTables.wins(analysis));
        folded(IndicatorTables.tests(analysis));
      }
    }
  }

  private void method() {
    page.section("Method");
    page.list(METHOD);
    study
        .measures()
        .filter(measures -> !measures.withKnownOptimum().isEmpty() && !isOfSuites(measures))
        .ifPresent(
            measures ->
                page.paragraph(
                    TargetsFigure.explanation(measures)
                        + excerpt.cutFromFigure(measures.results().algorithms())));
    study.measures().ifPresent(measures -> settings(measures.results().settings()));
  }

  private void settings(Map<String, String> all) {
    Map<String, String> shown = new LinkedHashMap<>();
    all.entrySet().stream()
        .limit(MOST_ALGORITHMS + MOST_PROBLEMS)
        .forEach(one -> shown.put(one.getKey(), one.getValue()));
    page.subsection("Settings").facts(shown);
    if (shown.size() < all.size()) {
      page.paragraph("The other settings are in study.json.");
    }
  }

  private String meaning(Indicator indicator) {
    if (study.measures().isEmpty()) {
      return indicator.maximized() ? "Higher is better." : "Lower is better.";
    }
    return switch (indicator.name()) {
      case Indicator.ERROR ->
          "The final objective minus the optimum, or minus the best run's where none is known.";
      case Indicator.EVALUATIONS -> "What a run spent before it stopped, whatever it found.";
      case Indicator.FAILURE -> "0 for a successful run, and 1 for any other.";
      default ->
          "Expected evaluations per success. On a single problem the test compares each run's"
              + " evaluations to success, with unsuccessful runs last.";
    };
  }

  private void table(Table table) {
    foldIfLong(excerpt.of(table));
  }

  /** A table with a row for each pair of algorithms, whose columns are never cut. */
  private void pairs(Table table) {
    foldIfLong(new Excerpt(table.header().size(), MOST_PROBLEMS, Integer.MAX_VALUE).of(table));
  }

  private void foldIfLong(Table table) {
    if (table.rows().size() > MOST_ROWS_UNFOLDED) {
      page.foldedTable(table);
    } else {
      page.table(table);
    }
  }

  private void folded(Table table) {
    page.foldedTable(excerpt.of(table));
  }
}
