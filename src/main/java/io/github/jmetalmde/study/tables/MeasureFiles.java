package io.github.jmetalmde.study.tables;

import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.stats.Measures;
import io.github.jmetalmde.study.stats.Measures.Overall;
import io.github.jmetalmde.study.stats.Performance;
import io.github.jmetalmde.study.stats.Sample;
import io.github.jmetalmde.support.Csv;
import java.io.IOException;
import java.nio.file.Path;

/** Writes {@code measures.csv}, {@code totals.csv} and {@code latex/paper-measures.tex}. */
final class MeasureFiles {
  private static final String MEASURES =
      "algorithm,problem,runs,infeasible,failed,objective_mean,objective_sd,error_mean,error_sd,"
          + "evaluations_mean,evaluations_sd,seconds_mean,converged_rate,success_rate,ert";
  private static final String TOTALS =
      "algorithm,baseline,evaluations_total,evaluations_average,evaluations_improvement_percent,"
          + "acceleration_rate,seconds_total,seconds_average,seconds_improvement_percent,"
          + "converged_rate,success_rate,ert_speedup,ert_problems";

  private final Measures measures;
  private final StudyResults results;
  private final Path folder;

  MeasureFiles(Measures measures, Path folder) {
    this.measures = measures;
    this.results = measures.results();
    this.folder = folder;
  }

  void write() throws IOException {
    var cells = new Csv(MEASURES.split(",", -1));
    var totals = new Csv(TOTALS.split(",", -1));
    for (int algorithm = 0; algorithm < results.algorithms().size(); algorithm++) {
      for (int problem = 0; problem < results.problems().size(); problem++) {
        addMeasures(problem, algorithm, cells);
      }
      addTotals(algorithm, totals);
    }
    cells.write(folder.resolve("measures.csv"));
    totals.write(folder.resolve("totals.csv"));

    var latex = new LatexDocument(results.name() + ": measures");
    new MeasureTables(measures).all().forEach(latex::table);
    latex.write(folder, "paper-measures.tex");
  }

  private void addMeasures(int problem, int algorithm, Csv csv) {
    Performance cell = measures.of(problem, algorithm);
    Sample objective = cell.objective();
    Sample error = cell.error();
    Sample evaluations = cell.evaluations();
    csv.row(
        results.algorithms().get(algorithm),
        results.problems().get(problem),
        results.runs(),
        cell.infeasible(),
        cell.failed(),
        objective.score(),
        objective.deviation(),
        cell.optimumKnown() ? error.score() : Double.NaN,
        cell.optimumKnown() ? error.deviation() : Double.NaN,
        evaluations.score(),
        evaluations.deviation(),
        cell.seconds().score(),
        cell.convergedRate(),
        cell.successRate(),
        cell.expectedRunningTime());
  }

  private void addTotals(int algorithm, Csv csv) {
    Overall all = measures.overall(algorithm);
    csv.row(
        results.algorithms().get(algorithm),
        results.baseline(),
        all.evaluations().sum(),
        all.evaluations().average(),
        all.evaluations().improvementPercent(),
        all.evaluations().accelerationRate(),
        all.seconds().sum(),
        all.seconds().average(),
        all.seconds().improvementPercent(),
        all.convergedRate(),
        all.successRate(),
        all.speedUp(),
        all.solvedByBoth());
  }
}
