package io.github.jmetalmde.spark;

import io.github.jmetalmde.study.StudyExecution;
import io.github.jmetalmde.study.StudyStoppedException;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.support.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.uma.jmetal.util.JMetalLogger;

/**
 * Makes a study's runs on your Spark context in place of threads, with the same results. Only the
 * driver touches the study's folder. The workers need this library, as any Spark job needs its
 * jars.
 *
 * <pre>{@code
 * try (var context = new JavaSparkContext(new SparkConf().setAppName("study"))) {
 *   StudyResults results = new SparkCluster(context).run(study.in(Path.of("results")));
 * }
 * }</pre>
 */
public final class SparkCluster {
  private final JavaSparkContext context;
  private final List<Path> classpath = new ArrayList<>();

  /** Uses {@code context}, and leaves it running. */
  public SparkCluster(JavaSparkContext context) {
    this.context = context;
  }

  /** Sends the workers a jar or a folder of classes that Spark does not already give them. */
  public SparkCluster addClasspath(Path jarOrFolder) {
    if (!Files.exists(jarOrFolder)) {
      throw new BadInputException("The classpath entry " + jarOrFolder + " does not exist.");
    }
    classpath.add(jarOrFolder);
    return this;
  }

  /**
   * Does what {@link StudyExecution#run} does, on the cluster. Lost workers go to jMetal's log.
   *
   * @throws BadInputException before any run, naming a class that cannot be sent to a worker or
   *     built there
   * @throws StudyStoppedException if Spark gives up; the finished runs are kept
   */
  public StudyResults run(StudyExecution execution) throws IOException {
    return execution
        .setExecutor(
            experiment ->
                new ExecuteOnSpark(experiment, context, classpath, JMetalLogger.logger::warning))
        .run();
  }
}
