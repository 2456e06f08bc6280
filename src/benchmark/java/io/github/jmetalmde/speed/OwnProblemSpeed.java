package io.github.jmetalmde.speed;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.user.FunctionProblem;
import io.github.jmetalmde.user.FunctionProblemBuilder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Times what a user's own problem costs. Arguments choose among the parts {@code lambdas}, {@code
 * pipe}, {@code replay} and {@code threads}; none means all. Peers take turns, and each is judged
 * by its best round.
 */
public final class OwnProblemSpeed {
  private static final int ROUNDS = 7;
  private static final int EVALUATIONS = 1_000_000;
  private static final int ROUND_TRIPS = 50_000;
  private static final int STORED = 100_000;
  private static final int SLEEPS = 2000;

  /** {@code cat} does nothing, and its echo of five variables is a whole answer. */
  private static final String ECHO =
      """
      command = ["cat"]
      minimize = "f"
      timeout = 60
      variables.a = { min = 0, max = 1 }
      variables.b = { min = 0, max = 1 }
      variables.c = { min = 0, max = 1 }
      variables.d = { min = 0, max = 1 }
      variables.e = { min = 0, max = 1 }
      constraints = { p.max = 1, q.max = 1, r.max = 1, s.max = 1 }
      """;

  private OwnProblemSpeed() {}

  public static void main(String[] arguments) throws Exception {
    List<String> parts = List.of(arguments);
    Path scratch = Files.createTempDirectory("mde-speed");
    try {
      Path echo = Files.writeString(scratch.resolve("echo.toml"), ECHO);
      if (parts.isEmpty() || parts.contains("lambdas")) {
        lambdas(30);
        lambdas(2);
      }
      if (parts.isEmpty() || parts.contains("pipe")) {
        compare(
            "A long-lived program against a bare pipe",
            ROUND_TRIPS,
            () -> solve(echo, "--algorithm", "MDE5", "--evaluations", ROUND_TRIPS),
            OwnProblemSpeed::barePipe);
      }
      if (parts.isEmpty() || parts.contains("replay")) {
        replay(echo, scratch.resolve("run"));
      }
      if (parts.isEmpty() || parts.contains("threads")) {
        threads("MDE5");
        threads("AutoMDE");
      }
    } finally {
      FileUtils.deleteDirectory(scratch.toFile());
    }
  }

  private static void lambdas(int dimension) throws Exception {
    FunctionProblemBuilder builder = FunctionProblem.named("bowl");
    for (int j = 0; j < dimension; j++) {
      builder.real("x" + j, -5, 5);
    }
    DoubleProblem lambdas =
        builder.minimize(OwnProblemSpeed::bowl).atLeast("first", x -> x[0], 1).build();
    compare(
        "Lambdas against an ArrayProblem, " + dimension + " variables",
        EVALUATIONS,
        () -> run(lambdas),
        () -> run(new Bowl(dimension)));
  }

  private static void compare(String what, int count, Callable<Double> ours, Callable<Double> peer)
      throws Exception {
    double ourBest = Double.POSITIVE_INFINITY;
    double peerBest = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      ourBest = Math.min(ourBest, ours.call());
      peerBest = Math.min(peerBest, peer.call());
    }
    print(
        "%s: %.0f ns against %.0f ns, %.2f times",
        what, ourBest / count * 1e9, peerBest / count * 1e9, ourBest / peerBest);
  }

  private static double run(DoubleProblem problem) {
    var builder = new MdeBuilder(problem, Scheme.DE).setSeed(1);
    long start = System.nanoTime();
    builder.setStop(Stop.afterEvaluations(EVALUATIONS)).build().run();
    return since(start);
  }

  /** Sends one ready line and reads its echo, over and over. */
  private static double barePipe() throws IOException {
    byte[] line = ("0.1234567890123456 ".repeat(5).strip() + "\n").getBytes(StandardCharsets.UTF_8);
    Process cat = new ProcessBuilder("cat").start();
    try (OutputStream to = cat.getOutputStream();
        BufferedReader from = cat.inputReader()) {
      long start = System.nanoTime();
      for (int i = 0; i < ROUND_TRIPS; i++) {
        to.write(line);
        to.flush();
        from.readLine();
      }
      return since(start);
    }
  }

  private static void replay(Path problem, Path folder) throws Exception {
    Object[] command = {"solve", problem, "--evaluations", STORED, "--out", folder};
    Cli.run(command);
    long start = System.nanoTime();
    Process again = Cli.process(List.of(), command).redirectErrorStream(true).start();
    String said = new String(again.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (again.waitFor() != 0 || !said.contains(STORED + " stored")) {
      throw new IllegalStateException(said);
    }
    print("Replaying %s evaluations in a new JVM, up to the report: %.1f s", STORED, since(start));
  }

  private static void threads(String algorithm) throws IOException {
    for (int dimension : new int[] {5, 20}) {
      String options = "%s --algorithm %s --dimension %s --evaluations %s --threads ";
      String command = options.formatted(Sleeper.class.getName(), algorithm, dimension, SLEEPS);
      double one = solve((Object[]) (command + 1).split(" "));
      double four = solve((Object[]) (command + 4).split(" "));
      print("%s, %s variables, on 4 threads: %.2f times as fast", algorithm, dimension, one / four);
    }
  }

  /** The seconds of the run itself. */
  private static double solve(Object... arguments) throws IOException {
    Cli result =
        Cli.run(Stream.concat(Stream.of("solve", "--json"), Stream.of(arguments)).toArray());
    if (result.exitCode() != 0) {
      throw new IllegalStateException(result.err());
    }
    return new ObjectMapper().readTree(result.out()).get("seconds").asDouble();
  }

  private static double since(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private static double bowl(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += value * value;
    }
    return sum;
  }

  /** The problem of the lambdas, written by hand. */
  public static class Bowl extends ArrayProblem {
    public Bowl(int dimension) {
      super("bowl", box(dimension, -5, 5), 1);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      constraints[0] = x[0] - 1;
      return bowl(x);
    }
  }

  /** The same, after 5 ms of sleep. */
  public static final class Sleeper extends Bowl {
    public Sleeper(int dimension) {
      super(dimension);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      LockSupport.parkNanos(5_000_000);
      return super.evaluate(x, constraints);
    }
  }
}
