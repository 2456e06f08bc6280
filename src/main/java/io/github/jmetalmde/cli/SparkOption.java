package io.github.jmetalmde.cli;

import io.github.jmetalmde.study.Study;
import io.github.jmetalmde.study.StudyExecution;
import io.github.jmetalmde.support.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --spark} option of {@code mde study}. */
final class SparkOption {
  @Option(names = "--spark", paramLabel = "MASTER", hidden = true)
  private @Nullable String master;

  /** Puts Spark in place of the threads, if the option is given. */
  void apply(StudyExecution execution, Study study, ClasspathOption classpath) {
    if (master != null) {
      throw new BadInputException("This build has no Spark support.");
    }
  }
}
