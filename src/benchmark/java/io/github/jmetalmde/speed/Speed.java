package io.github.jmetalmde.speed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
 * choose among the parts {@code peers}, {@code auto}, {@code schemes} and {@code scaling}; none
 * means all.
 */
public final class Speed {
  private static final int ROUNDS = 4;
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
    if (parts.isEmpty() || parts.contains("auto")) {
      for (Objective objective : List.of(Objective.SPHERE, Objective.RASTRIGIN)) {
        compare(
            objective, Stream.of(Contender.AUTO_MDE, Contender.JMETAL, Contender.COMMONS_CMAES));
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
    table(
        objective + ", " + DIMENSION + " variables, population " + POPULATION,
        Stream.concat(Stream.of(Contender.DE), others)
            .map(one -> new Row(one.name(), one, objective, DIMENSION, POPULATION))
            .toList());
  }

  private static void scaling() throws RunnerException {
    int[][] sizes = {{DIMENSION, POPULATION}, {100, 50}, {300, 50}, {30, 200}, {30, 1000}};
    table(
        "DE on SPHERE, variables x population",
        Stream.of(sizes)
            .map(
                size ->
                    new Row(
                        size[0] + " x " + size[1],
                        Contender.DE,
                        Objective.SPHERE,
                        size[0],
                        size[1]))
            .toList());
  }

  // A shared machine slows down for many seconds at a time, and never speeds up. So the rows take
  // turns, and each is judged by its best round.
  private static void table(String title, List<Row> rows) throws RunnerException {
    Map<Row, List<Cost>> costs = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Row row : rows) {
        costs.computeIfAbsent(row, first -> new ArrayList<>()).add(measure(row));
      }
    }
    costs.values().forEach(rounds -> rounds.sort(Comparator.comparingDouble(Cost::nanos)));
    double first = costs.get(rows.get(0)).get(0).nanos;
    System.out.printf(
        "%n%s%n%-22s %13s %11s %12s %11s%n",
        title, "", "ns/evaluation", "worst round", "x first row", "bytes/eval");
    costs.forEach(
        (row, rounds) -> {
          Cost best = rounds.get(0);
          System.out.printf(
              Locale.ROOT,
              "%-22s %13.1f %11.1f %12.2f %11.2f%n",
              row.label,
              best.nanos,
              rounds.get(ROUNDS - 1).nanos,
              best.nanos / first,
              best.bytes);
        });
  }

  private static Cost measure(Row row) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(EngineBenchmark.class.getName())
            .param("contender", row.contender.name())
            .param("objective", row.objective.name())
            .param("dimension", String.valueOf(row.dimension))
            .param("population", String.valueOf(row.population))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            // A heap that grows while measuring would charge page faults to whoever allocates.
            .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
            .warmupIterations(3)
            .warmupTime(TimeValue.milliseconds(300))
            .measurementIterations(3)
            .measurementTime(TimeValue.milliseconds(200))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    RunResult result = new Runner(options.build()).runSingle();
    double evaluations = (double) EngineBenchmark.GENERATIONS * row.population;
    return new Cost(
        result.getPrimaryResult().getScore() / evaluations,
        result.getSecondaryResults().get("gc.alloc.rate.norm").getScore() / evaluations);
  }

  private record Row(
      String label, Contender contender, Objective objective, int dimension, int population) {}

  private record Cost(double nanos, double bytes) {}
}
