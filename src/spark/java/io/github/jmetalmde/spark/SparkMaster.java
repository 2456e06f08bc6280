package io.github.jmetalmde.spark;

import io.github.jmetalmde.study.run.StudyExperiment;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;

/** A master that the command line names. It has a Spark context only while there are runs. */
@Internal
public final class SparkMaster {
  private static final String LOG_SETTINGS = "log4j2.configurationFile";

  /** MOEA Framework is never part of our jar, so the workers get its own. */
  private static final List<String> IN_JARS_TO_SEND =
      List.of(SparkMaster.class.getName(), "org.moeaframework.core.PRNG");

  private final String url;
  private final boolean submitted;

  /**
   * Refuses a master that cannot work.
   *
   * @param submitted whether spark-submit started this process, and so has set up jars and logging
   */
  public SparkMaster(String url, boolean submitted) {
    MasterUrl.check(url, submitted);
    this.url = url;
    this.submitted = submitted;
  }

  /** The Lab component that connects, has the pending runs made, and disconnects. */
  public ExperimentComponent executor(
      StudyExperiment experiment, List<Path> classpath, Consumer<String> warnings) {
    return () -> {
      if (!experiment.pendingRuns().isEmpty()) {
        try (JavaSparkContext context = connect(experiment.getExperimentName())) {
          new ExecuteOnSpark(experiment, context, classpath, warnings).run();
        }
      }
    };
  }

  private JavaSparkContext connect(String study) throws IOException {
    if (!submitted && System.getProperty(LOG_SETTINGS) == null) {
      URL quiet = Objects.requireNonNull(SparkMaster.class.getResource("log4j2.properties"));
      System.setProperty(LOG_SETTINGS, quiet.toString());
    }
    SparkConf settings =
        new SparkConf()
            .setMaster(url)
            .setIfMissing("spark.app.name", "mde " + study)
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    // It only carries bytes here, and Kryo would need Java options that we may not have.
    settings.set("spark.serializer", JavaSerializer.class.getName());
    if (MasterUrl.isLocal(url)) {
      settings.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    JavaSparkContext context = start(settings);
    if (!submitted && !context.isLocal()) {
      for (String name : IN_JARS_TO_SEND) {
        jarOf(name).ifPresent(context::addJar);
      }
    }
    return context;
  }

  private JavaSparkContext start(SparkConf settings) {
    try {
      return new JavaSparkContext(settings);
    } catch (Exception failure) {
      // Scala throws checked exceptions without declaring them.
      throw new BadInputException(
          "Spark cannot start with the master " + url + ": " + ExecuteOnSpark.reason(failure),
          failure);
    }
  }

  private static Optional<String> jarOf(String className) throws IOException {
    try {
      Class<?> type = Class.forName(className, false, SparkMaster.class.getClassLoader());
      return Optional.of(
              type.getProtectionDomain().getCodeSource().getLocation().toURI().toString())
          .filter(location -> location.endsWith(".jar"));
    } catch (ClassNotFoundException absent) {
      return Optional.empty();
    } catch (URISyntaxException unusable) {
      throw new IOException(unusable);
    }
  }
}
