package io.github.jmetalmde.speed;

import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.algorithm.StopReason;
import io.github.jmetalmde.docr.MeshedCases;
import io.github.jmetalmde.docr.MeshedCases.Kind;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.solve.Assessment;
import io.github.jmetalmde.docr.solve.Coordination;
import io.github.jmetalmde.docr.solve.ExactSolver;
import io.github.jmetalmde.docr.solve.RelayProblem;
import io.github.jmetalmde.operator.Scheme;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * The exact solver against MDE5, and how it and the repair scale, on generated meshed cases. It
 * runs in a JVM of its own with 1 GB of heap. Arguments choose among race, scale, sweep and repair.
 */
public final class RelaySpeed {
  private static final int CASES = 5;
  private static final int MOST_GENERATIONS = 10_000;
  private static final int WARM_UP_TURNS = 3;
  private static final int TURNS = 11;
  private static final String INSIDE = "relay.speed.inside";

  private RelaySpeed() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (System.getProperty(INSIDE) == null) {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      String parts =
          arguments.length == 0 ? "race,scale,sweep,repair" : String.join(",", arguments);
      String classPath = System.getProperty("java.class.path");
      String main = RelaySpeed.class.getName();
      var process =
          new ProcessBuilder(java, "-Xmx1g", "-D" + INSIDE + "=" + parts, "-cp", classPath, main);
      System.exit(process.inheritIO().start().waitFor());
    }
    for (Kind kind : Kind.values()) {
      RelayCase warmUp = MeshedCases.of(24, kind, 0);
      seconds(1.5, () -> new ExactSolver().solve(warmUp));
      new MdeBuilder(new RelayProblem(warmUp), Scheme.MDE5)
          .setStop(Stop.afterGenerations(1000))
          .setSeed(1)
          .build()
          .run();
    }
    List<String> parts = List.of(System.getProperty(INSIDE).split(","));
    if (parts.contains("race")) {
      race();
    }
    if (parts.contains("scale")) {
      scale();
    }
    if (parts.contains("sweep")) {
      sweep();
    }
    if (parts.contains("repair")) {
      repair();
    }
  }

  private static void race() {
    print("40 relays, medians of %d cases. Ratios are MDE5's time over the solver's.", CASES);
    print(
        "kind        MDE5 ms  capped  MDE5 gap  first ms  first gap  ratio  proof ms  proved  ratio  least");
    for (Kind kind : Kind.values()) {
      double[][] figures = new double[7][CASES];
      int capped = 0;
      int proved = 0;
      for (int i = 0; i < CASES; i++) {
        RelayCase mesh = MeshedCases.of(40, kind, i + 1);
        var mde =
            new MdeBuilder(new RelayProblem(mesh), Scheme.MDE5)
                .setStop(Stop.spreadBelow(1e-4).or(Stop.afterGenerations(MOST_GENERATIONS)))
                .setSeed(1)
                .build();
        long start = System.nanoTime();
        mde.run();
        figures[0][i] = (System.nanoTime() - start) / 1e9;
        Coordination exact = new ExactSolver().solve(mesh);
        figures[1][i] = 1 - exact.lowerBound() / mde.best().objectives()[0];
        figures[2][i] = seconds(0.1, () -> new ExactSolver(0).solve(mesh));
        figures[3][i] = new ExactSolver(0).solve(mesh).gap();
        figures[4][i] = seconds(0.1, () -> new ExactSolver().solve(mesh));
        figures[5][i] = figures[0][i] / figures[2][i];
        figures[6][i] = figures[0][i] / figures[4][i];
        capped += mde.stopReason() == StopReason.SPREAD ? 0 : 1;
        proved += exact.status() == Coordination.Status.OPTIMAL ? 1 : 0;
      }
      print(
          "%-10s %8.0f %7d %9.1e %9.2f %10.1e %6.0f %9.2f %7d %6.1f %6.1f",
          kind,
          1e3 * median(figures[0]),
          capped,
          median(figures[1]),
          1e3 * median(figures[2]),
          median(figures[3]),
          median(figures[5]),
          1e3 * median(figures[4]),
          proved,
          median(figures[6]),
          Arrays.stream(figures[6]).min().orElseThrow());
    }
  }

  private static void scale() {
    print("%nFirst settings and bound, and then the default effort.");
    print("kind        1,000 ms  10,000 ms  ratio | 1,000 s      gap | 10,000 s      gap");
    for (Kind kind : Kind.values()) {
      RelayCase small = MeshedCases.of(1000, kind, 1);
      RelayCase large = MeshedCases.of(10_000, kind, 1);
      // The sizes take turns, and a turn has 10,000 relays at either size. A median of single small
      // runs would leave out the garbage collections that every large run includes.
      double[][] turns = new double[2][TURNS];
      for (int turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
        turns[0][Math.max(0, turn)] = firstBoundSeconds(small, 10);
        turns[1][Math.max(0, turn)] = firstBoundSeconds(large, 1);
      }
      double first = median(turns[0]);
      double second = median(turns[1]);
      print(
          "%-10s %9.1f %10.1f %6.1f | %s |  %s",
          kind, 1e3 * first, 1e3 * second, second / first, solved(small), solved(large));
    }
  }

  private static double firstBoundSeconds(RelayCase mesh, int runs) {
    long start = System.nanoTime();
    for (int run = 0; run < runs; run++) {
      Objects.requireNonNull(new ExactSolver(0).solve(mesh));
    }
    return (System.nanoTime() - start) / 1e9 / runs;
  }

  private static String solved(RelayCase mesh) {
    long start = System.nanoTime();
    double gap = new ExactSolver().solve(mesh).gap();
    return String.format(Locale.ROOT, "%7.2f %8.1e", (System.nanoTime() - start) / 1e9, gap);
  }

  private static void sweep() {
    print("%nThe sweep of the first settings on 10,000 relays, and the whole range on 1,000.");
    print("kind        first bound ms  sweep ms  ratio | whole range s      gap");
    for (Kind kind : Kind.values()) {
      RelayCase large = MeshedCases.of(10_000, kind, 1);
      var checked = Assessment.of(large, new ExactSolver(0).solve(large).settings());
      double[][] turns = new double[2][TURNS];
      for (int turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
        turns[0][Math.max(0, turn)] = firstBoundSeconds(large, 1);
        turns[1][Math.max(0, turn)] = seconds(0, checked::crossings);
      }
      double bound = median(turns[0]);
      double sweep = median(turns[1]);
      RelayCase small = MeshedCases.of(1000, kind, 1);
      String whole = solved(small.withRules(small.rules().withWholeRange(true)));
      print(
          "%-10s %15.1f %9.1f %6.2f |       %s",
          kind, 1e3 * bound, 1e3 * sweep, sweep / bound, whole);
    }
  }

  private static void repair() {
    print("%nOne repaired evaluation of a random point, with continuous settings.");
    print("relays   pairs  microseconds  ns per pair");
    for (int relays : new int[] {40, 400, 4000, 24_000}) {
      var problem = new RelayProblem(MeshedCases.of(relays, Kind.CONTINUOUS, 1));
      double[] constraints = new double[problem.numberOfConstraints()];
      var random = new SplittableRandom(1);
      double[] x = new double[2 * relays];
      double each =
          seconds(
              1,
              () -> {
                for (int r = 0; r < relays; r++) {
                  x[relays + r] = random.nextDouble(0.5, 2.5);
                }
                return problem.evaluate(x, constraints);
              });
      int pairs = constraints.length;
      print("%6d %7d %13.1f %12.1f", relays, pairs, 1e6 * each, 1e9 * each / pairs);
    }
  }

  /** The median time of as many calls as fit in {@code budget} seconds, and at least one. */
  private static double seconds(double budget, Supplier<Object> task) {
    var times = DoubleStream.builder();
    long deadline = System.nanoTime() + (long) (budget * 1e9);
    do {
      long start = System.nanoTime();
      Objects.requireNonNull(task.get());
      times.add((System.nanoTime() - start) / 1e9);
    } while (System.nanoTime() < deadline);
    return median(times.build().toArray());
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
