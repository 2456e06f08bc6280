package io.github.jmetalmde.study.run;

import io.github.jmetalmde.study.lab.GenerateOptimumReferences;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.store.StoredStudy;
import io.github.jmetalmde.support.AtomicFiles;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;
import org.uma.jmetal.lab.experiment.component.impl.ComputeQualityIndicators;
import org.uma.jmetal.lab.experiment.component.impl.GenerateBoxplotsWithR;
import org.uma.jmetal.lab.experiment.component.impl.GenerateFriedmanTestTables;
import org.uma.jmetal.lab.experiment.component.impl.GenerateLatexTablesWithStatistics;
import org.uma.jmetal.lab.experiment.component.impl.GenerateWilcoxonTestTablesWithR;
import org.uma.jmetal.qualityindicator.QualityIndicator;
import org.uma.jmetal.util.errorchecking.JMetalException;

/** Has Lab compute the indicators and write its LaTeX tables and R scripts. */
@Internal
public final class LabTables {
  private static final int PLOT_ROWS = 3;
  private static final int PLOT_COLUMNS = 4;

  private LabTables() {}

  public static void write(StudyExperiment experiment, StoredStudy stored, StudyResults results)
      throws IOException {
    Map<String, OptionalDouble> references = new HashMap<>();
    for (String problem : results.problems()) {
      references.put(stored.manifest().problemTag(problem), results.reference(problem));
    }
    // Lab's Friedman component counts the algorithms before it drops their repeated runs.
    experiment.removeDuplicatedAlgorithms();
    List<ExperimentComponent> steps = new ArrayList<>();
    steps.add(
        new GenerateOptimumReferences(
            experiment,
            problem -> references.getOrDefault(problem.getTag(), OptionalDouble.empty())));
    steps.add(new ComputeQualityIndicators<>(experiment));
    steps.add(new GenerateLatexTablesWithStatistics(experiment));
    steps.add(new GenerateBoxplotsWithR<>(experiment).setRows(PLOT_ROWS).setColumns(PLOT_COLUMNS));
    if (results.algorithms().size() > 1) {
      steps.add(new GenerateWilcoxonTestTablesWithR<>(experiment));
    }
    if (results.algorithms().size() > 1 && results.problems().size() > 1) {
      steps.add(new GenerateFriedmanTestTables<>(experiment));
    }
    deleteComparisons(experiment, stored.folder());
    try {
      for (ExperimentComponent step : steps) {
        QuietLab.withoutPrinting(step);
      }
    } catch (JMetalException unwritable) {
      throw new IOException("jMetal Lab could not write its tables: " + unwritable, unwritable);
    }
    mend(experiment, stored.folder());
  }

  // A study that has shrunk to one algorithm or problem must not keep its old comparisons.
  private static void deleteComparisons(StudyExperiment experiment, Path folder)
      throws IOException {
    for (QualityIndicator indicator : experiment.getIndicatorList()) {
      Files.deleteIfExists(folder.resolve("R/" + indicator.name() + ".Wilcoxon.R"));
      Files.deleteIfExists(folder.resolve("latex/FriedmanTest" + indicator.name() + ".tex"));
    }
  }

  /** Lab signs the tables with its own author, and lets each page of plots replace the last. */
  private static void mend(StudyExperiment experiment, Path folder) throws IOException {
    String author = "author\\{[^}]*}";
    replace(folder.resolve("latex/" + experiment.getExperimentName() + ".tex"), author, "author{}");
    for (QualityIndicator indicator : experiment.getIndicatorList()) {
      replace(folder.resolve("R/" + indicator.name() + ".Wilcoxon.R"), author, "author{}");
      if (experiment.getProblemList().size() > PLOT_ROWS * PLOT_COLUMNS) {
        replace(folder.resolve("R/" + indicator.name() + ".Boxplot.R"), "\\.eps", "%d.eps");
      }
    }
  }

  private static void replace(Path file, String pattern, String replacement) throws IOException {
    if (Files.exists(file)) {
      AtomicFiles.write(file, Files.readString(file).replaceFirst(pattern, replacement));
    }
  }
}
