package io.github.jmetalmde.cli;

import io.github.jmetalmde.study.StudyExecution;
import io.github.jmetalmde.support.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --spark} option of {@code mde study}. */
final class SparkOption {
  /** Implemented beside the Spark sources, which most builds leave out. */
  interface Bridge {
    void use(
        StudyExecution execution,
        String url,
        boolean submitted,
        List<Path> classpath,
        Consumer<String> warnings);
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Make the runs on Spark: spark://HOST:PORT, or local[N] to try it out.")
  private @Nullable String master;

  /** Puts Spark in place of the threads, if the option is given or spark-submit started us. */
  void apply(StudyExecution execution, ClasspathOption classpath) throws IOException {
    String submitted =
        Boolean.getBoolean("SPARK_SUBMIT") ? System.getProperty("spark.master") : null;
    String url = master == null ? submitted : master;
    if (url == null) {
      return;
    }
    if (submitted != null && !submitted.equals(url)) {
      throw new BadInputException(
          "spark-submit has the master %s, but --spark says %s. Give only its --master."
              .formatted(submitted, url));
    }
    bridge().use(execution, url, submitted != null, classpath.entries(), this::warn);
    if (command.commandLine().getParseResult().hasMatchedOption("--threads")) {
      warn("--threads has no effect on Spark, which uses every core that it is given.");
    }
  }

  private void warn(String message) {
    command.commandLine().getErr().println("Warning: " + message);
  }

  private static Bridge bridge() {
    try {
      Class.forName("org.apache.spark.SparkConf", false, Bridge.class.getClassLoader());
      return Class.forName(SparkOption.class.getPackageName() + ".SparkBridge")
          .asSubclass(Bridge.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException absent) {
      throw new BadInputException(
          "This build of mde comes without Spark. Use ./mde in a checkout of the sources, or give"
              + " the Spark jar to spark-submit. See docs/spark.md.",
          absent);
    }
  }
}
