package io.github.jmetalmde.study.input;

import io.github.jmetalmde.study.stats.StudyStatistics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/**
 * What one file or folder holds.
 *
 * @param optima of each problem of a study, with NaN where it is not known. There, the values of
 *     {@code Error} are still objectives. Empty for any other table
 * @param dimensions of the problems for which the source gives one
 */
record Source(
    Path path, List<Value> values, Map<String, Double> optima, Map<String, String> dimensions) {
  /** One run's number, or a mean. */
  record Value(String indicator, String algorithm, String problem, String run, double number) {
    Value as(String otherIndicator, double otherNumber) {
      return new Value(otherIndicator, algorithm, problem, run, otherNumber);
    }
  }

  boolean isStudy() {
    return !optima.isEmpty();
  }

  Source with(UnaryOperator<Value> change) {
    return new Source(path, values.stream().map(change).toList(), optima, dimensions);
  }

  /** Studies give their files fixed names, so those go by their folder's. */
  static String nameOf(Path path) {
    Path whole = path.toAbsolutePath().normalize();
    if (whole.getNameCount() > 1
        && Stream.of(StudyStatistics.SUMMARY_FILE, "runs.csv", "study.json")
            .anyMatch(whole::endsWith)) {
      return whole.getName(whole.getNameCount() - 2).toString();
    }
    return Files.isDirectory(whole)
        ? FilenameUtils.getName(whole.toString())
        : FilenameUtils.getBaseName(whole.toString());
  }
}
