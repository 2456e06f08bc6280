package io.github.jmetalmde.speed;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Measures every contender with JMH, each in a JVM of its own, and prints the ratios. Arguments
 * choose among the parts {@code peers}, {@code schemes} and {@code scaling}; none means all.
 */
public final class Speed {
  private static final int DIMENSION = 30;
  private static final int POPULATION = 50;
  private static final List<Contender> PEERS =
      List.of(Contender.JMETAL, Contender.MOEA, Contender.BARE_LOOP);

  private Speed() {}

  public static void main(String[] arguments) throws RunnerException {
    List<String> parts = List.of(arguments);
    if (parts.isEmpty() || parts.contains("peers")) {
      for (Objective objective : Objective.values()) {
        compare(objective, Stream.concat(PEERS.stream(), Stream.of(Contender.DE_ORDINARY_PROBLEM)));
      }
    }
    if (parts.isEmpty() || parts.contains("schemes")) {
      compare(
          Objective.SPHERE,
          Stream.of(Contender.values()).dropWhile(contender -> contender != Contender.MDE1));
    }
    if (parts.isEmpty() || parts.contains("scaling")) {
      scaling();
    }
  }

  private static void compare(Objective objective, Stream<Contender> others)
      throws RunnerException {
    heading(objective + ", " + DIMENSION + " variables, population " + POPULATION);
    Cost ours = measure(Contender.DE, objective, DIMENSION, POPULATION);
    ours.print("DE", ours);
    for (Contender other : others.toList()) {
      measure(other, objective, DIMENSION, POPULATION).print(other.name(), ours);
    }
  }

  private static void scaling() throws RunnerException {
    heading("DE on SPHERE, variables x population");
    int[][] sizes = {{DIMENSION, POPULATION}, {100, 50}, {300, 50}, {30, 200}, {30, 1000}};
    Cost first = null;
    for (int[] size : sizes) {
      Cost cost = measure(Contender.DE, Objective.SPHERE, size[0], size[1]);
      first = first == null ? cost : first;
      cost.print(size[0] + " x " + size[1], first);
    }
  }

  private static void heading(String title) {
    System.out.printf(
        "%n%s%n%-22s %18s %14s %12s%n", title, "", "ns/evaluation", "x first row", "bytes/eval");
  }

  private static Cost measure(Contender contender, Objective objective, int dimension, int size)
      throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(EngineBenchmark.class.getName())
            .param("contender", contender.name())
            .param("objective", objective.name())
            .param("dimension", String.valueOf(dimension))
            .param("population", String.valueOf(size))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(Integer.getInteger("forks", 2))
            // A heap that grows while measuring would charge page faults to whoever allocates.
            .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
            .warmupIterations(3)
            .warmupTime(TimeValue.milliseconds(400))
            .measurementIterations(4)
            .measurementTime(TimeValue.milliseconds(300))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    RunResult result = new Runner(options.build()).runSingle();
    double evaluations = (double) EngineBenchmark.GENERATIONS * size;
    return new Cost(
        result.getPrimaryResult().getScore() / evaluations,
        result.getPrimaryResult().getStatistics().getStandardDeviation() / evaluations,
        result.getSecondaryResults().get("gc.alloc.rate.norm").getScore() / evaluations);
  }

  private record Cost(double nanos, double deviation, double bytes) {
    void print(String label, Cost first) {
      System.out.printf(
          Locale.ROOT,
          "%-22s %9.1f sd %5.1f %14.2f %12.2f%n",
          label,
          nanos,
          deviation,
          nanos / first.nanos,
          bytes);
    }
  }
}
