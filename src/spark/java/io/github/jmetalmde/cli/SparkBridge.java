package io.github.jmetalmde.cli;

import io.github.jmetalmde.spark.SparkMaster;
import io.github.jmetalmde.study.StudyExecution;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The part of {@link SparkOption} that only a build with Spark can compile. */
final class SparkBridge implements SparkOption.Bridge {
  @Override
  public void use(
      StudyExecution execution,
      String url,
      boolean submitted,
      List<Path> classpath,
      Consumer<String> warnings) {
    var master = new SparkMaster(url, submitted);
    execution.setExecutor(experiment -> master.executor(experiment, classpath, warnings));
  }
}
