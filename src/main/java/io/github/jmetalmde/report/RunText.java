package io.github.jmetalmde.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.catalog.Outcome;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.Table;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The runs of one algorithm on one problem, as JSON lines or as a table for a terminal. */
@Internal
public final class RunText {
  private final Job job;
  private final Table table;
  private @Nullable Outcome best;
  private long bestSeed;

  public RunText(Job job) {
    this.job = job;
    String settings =
        job.settings().entrySet().stream()
            .map(setting -> setting.getKey() + " " + setting.getValue())
            .collect(Collectors.joining(", "));
    table =
        new Table(
            "%s on %s, %s variables (%s)"
                .formatted(job.algorithm().name(), job.problem().name(), job.dimension(), settings),
            List.of("Seed", "Objective", "Error", "Feasible", "Evaluations", "Stop", "Seconds"));
  }

  /** One line of JSON. A value that is unknown or not finite is null. */
  public String json(long seed, Outcome run) {
    ObjectNode line = JsonNodeFactory.instance.objectNode();
    line.put("problem", job.problem().name());
    line.put("algorithm", job.algorithm().name());
    line.put("seed", seed);
    line.put("objective", finite(run.objective()));
    line.put("error", finite(error(run)));
    line.put("feasible", run.feasible());
    line.put("violation", finite(run.violation()));
    line.put("evaluations", run.evaluations());
    line.put("stop", Names.of(run.reason()));
    line.put("seconds", run.seconds());
    ArrayNode variables = line.putArray("variables");
    run.best().variables().forEach(variables::add);
    return line.toString();
  }

  public void add(long seed, Outcome run) {
    table.row(
        String.valueOf(seed),
        format("%.10g", run.objective()),
        Double.isNaN(error(run)) ? "-" : format("%.2e", error(run)),
        run.feasible() ? "yes" : "no, by " + format("%.3g", run.violation()),
        String.valueOf(run.evaluations()),
        Names.of(run.reason()),
        format("%.3f", run.seconds()));
    if (best == null || Feasibility.beats(run.best(), best.best())) {
      best = run;
      bestSeed = seed;
    }
  }

  /** The runs that were added, and the best point among them. Empty if there were none. */
  public String table() {
    if (best == null) {
      return "";
    }
    String point =
        best.best().variables().stream().map(String::valueOf).collect(Collectors.joining(" "));
    return TerminalTable.render(table)
        + (best.feasible() ? "\nBest point" : "\nLeast violating point")
        + " (seed "
        + bestSeed
        + "):\n"
        + TerminalTable.paragraph(point);
  }

  private double error(Outcome run) {
    return run.feasible() ? job.error(run.objective()) : Double.NaN;
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
