package io.github.jmetalmde.cli;

import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.run.Plan;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Limits;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.Require;
import io.github.jmetalmde.user.Statement;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code mde solve} that say how a problem is evaluated. */
final class EvaluationOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Evaluate N points at once, each on its own copy of the problem (default: 1).")
  private int threads = 1;

  @Option(
      names = "--start",
      paramLabel = "VALUES",
      description = "A first point, such as 1,2.5,steel.")
  private @Nullable String start;

  @Option(names = "--maximize", description = "Maximise a class that cannot say so itself.")
  private boolean maximize;

  @Option(
      names = "--on-error",
      paramLabel = "MODE",
      description = "When the problem throws: stop (the default), or skip the point.")
  private String onError = "stop";

  boolean maximize() {
    return maximize;
  }

  Plan plan(Job job, Consumer<String> warnings) {
    Require.between("--threads", threads, 1, Limits.THREADS);
    String algorithm = job.algorithm().name();
    if (threads > 1 && Algorithms.own().stream().noneMatch(own -> own.name().equals(algorithm))) {
      warnings.accept(
          "--threads has no effect on " + algorithm + ", which asks for single points.");
    }
    boolean skip = Names.require("--on-error", onError, List.of("stop", "skip")).equals("skip");
    Statement statement = job.statement();
    String typed = start;
    Optional<double[]> first =
        typed == null
            ? job.terms().start()
            : Optional.of(
                BadInputException.within(
                    "--start", () -> statement.coordinates(List.of(typed.split(",", -1)))));
    return new Plan(job, statement, threads, skip, first);
  }
}
