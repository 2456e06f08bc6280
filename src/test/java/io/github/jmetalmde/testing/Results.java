package io.github.jmetalmde.testing;

import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.result.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Made-up results of a study, on problems whose optimum is 0 unless the label starts with "?". */
public final class Results {
  public static final double SUCCESS_ERROR = 1e-3;

  /** How one run ended. */
  public record Ending(double objective, long evaluations, double violation, String failure) {
    public static final Ending FAILED =
        new Ending(Double.NaN, 0, Double.POSITIVE_INFINITY, "IllegalStateException: no licence");

    public static Ending at(double objective, long evaluations) {
      return new Ending(objective, evaluations, 0, null);
    }

    public static Ending infeasible(double objective, long evaluations) {
      return new Ending(objective, evaluations, 1, null);
    }
  }

  /** Gives the ending of a run, by indices. */
  public interface Script {
    Ending of(int algorithm, int problem, int run);
  }

  private Results() {}

  public static List<String> labels(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(index -> prefix + index).toList();
  }

  /** The first algorithm is the baseline. A successful run succeeds half-way through. */
  public static StudyResults of(
      List<String> algorithms, List<String> problems, int runs, Script script) {
    Map<String, Double> optima = new HashMap<>();
    problems.stream()
        .filter(label -> !label.startsWith("?"))
        .forEach(label -> optima.put(label, 0.0));
    List<RunRecord> records = new ArrayList<>();
    for (int a = 0; a < algorithms.size(); a++) {
      for (int p = 0; p < problems.size(); p++) {
        for (int run = 0; run < runs; run++) {
          records.add(record(algorithms.get(a), problems.get(p), run, script.of(a, p, run)));
        }
      }
    }
    return new StudyResults(
        algorithms.get(0) + " and others",
        algorithms,
        problems,
        optima,
        runs,
        algorithms.get(0),
        SUCCESS_ERROR,
        Map.of("Seed", "1"),
        records);
  }

  private static RunRecord record(String algorithm, String problem, int run, Ending ending) {
    boolean feasible = ending.violation() == 0;
    double error = feasible && !problem.startsWith("?") ? ending.objective() : Double.NaN;
    boolean success = error <= SUCCESS_ERROR;
    long half = ending.evaluations() / 2;
    Trace trace =
        feasible
            ? new Trace(new long[] {1, half}, new double[] {1000, ending.objective()})
            : Trace.EMPTY;
    return new RunRecord(
        algorithm,
        problem,
        run,
        run,
        ending.objective(),
        error,
        ending.violation(),
        ending.evaluations(),
        feasible,
        success,
        success ? half : -1,
        ending.evaluations() / 1000.0,
        trace,
        ending.failure());
  }
}
