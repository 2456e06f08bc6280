package io.github.jmetalmde.study.input;

import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.TextFiles;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Quantity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.qualityindicator.QualityIndicator;

/** Reads {@code data/<algorithm>/<problem>/<indicator>}, as Lab's own table generators do. */
@Internal
public final class LabFiles {
  private static final int MOST_BYTES = 16 << 20;

  private LabFiles() {}

  public static StudyStatistics read(Experiment<?, ?> experiment) {
    // Until Lab removes duplicates, the list has an entry for every run.
    List<String> algorithms =
        experiment.getAlgorithmList().stream()
            .map(ExperimentAlgorithm::getAlgorithmTag)
            .distinct()
            .toList();
    List<String> problems =
        experiment.getProblemList().stream().map(ExperimentProblem::getTag).distinct().toList();
    Path data = Path.of(experiment.getExperimentBaseDirectory(), "data");
    var values = new IndicatorValues();
    Set<String> maximized = new HashSet<>();
    for (QualityIndicator indicator : experiment.getIndicatorList()) {
      String name = indicator.name();
      if (values.indicators().contains(name)) {
        throw new BadInputException("The experiment has two indicators named " + name + ".");
      }
      if (!indicator.isTheLowerTheIndicatorValueTheBetter()) {
        maximized.add(name);
      }
      for (String problem : problems) {
        for (String algorithm : algorithms) {
          Path file = data.resolve(algorithm).resolve(problem).resolve(name);
          double[] runs = readValues(file, experiment.getIndependentRuns());
          for (int run = 0; run < runs.length; run++) {
            values.add(
                name,
                new IndicatorValues.Run(algorithm, problem, Integer.toString(run)),
                runs[run]);
          }
        }
      }
    }
    return values.analyse(experiment.getExperimentName(), "The experiment", maximized::contains, 0);
  }

  private static double[] readValues(Path file, int runs) {
    String mend = " Run ComputeQualityIndicators first.";
    if (!Files.exists(file)) {
      throw new BadInputException(file + " does not exist." + mend);
    }
    List<String> lines = TextFiles.read(file, MOST_BYTES, warning -> {}).strip().lines().toList();
    if (lines.size() != runs) {
      throw new BadInputException(
          file + " has " + Numbers.count(lines.size(), "value") + " for " + runs + " runs." + mend);
    }
    try {
      return lines.stream()
          .mapToDouble(line -> Cell.withPoint(line, "", Quantity.NUMBER).anyNumber())
          .toArray();
    } catch (BadInputException unreadable) {
      throw new BadInputException(file + ": " + unreadable.getMessage() + mend, unreadable);
    }
  }
}
