package io.github.jmetalmde.report.run;

import io.github.jmetalmde.report.page.Figure;
import io.github.jmetalmde.report.page.Page;
import io.github.jmetalmde.run.Ending;
import io.github.jmetalmde.run.History;
import io.github.jmetalmde.run.Plan;
import io.github.jmetalmde.run.Row;
import io.github.jmetalmde.run.RunFolder;
import io.github.jmetalmde.run.Standing;
import io.github.jmetalmde.support.AtomicFiles;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Tone;
import io.github.jmetalmde.user.Result;
import io.github.jmetalmde.user.Statement;
import io.github.jmetalmde.user.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a run folder's best point and its page, from all the evaluations that it holds. */
@Internal
public final class RunReport {
  private static final int MOST_CURVES = 20;
  private static final int MOST_STEPS = 500;
  private static final int MOST_DRAWN_VARIABLES = 60;

  private final Plan plan;
  private final Statement statement;
  private final History history;
  private final Map<Long, Standing> standings;
  private final Map<Long, String> stops;

  private RunReport(Plan plan, History history, Map<Long, String> stops) {
    this.plan = plan;
    this.history = history;
    this.stops = stops;
    statement = plan.statement();
    standings = history.standings();
  }

  /** {@code stops} says, by seed, how the runs of this command ended. */
  public static void write(Plan plan, RunFolder folder, Map<Long, String> stops)
      throws IOException {
    Row best = folder.history().best().orElse(null);
    if (best == null) {
      Files.deleteIfExists(folder.resolve(RunFolder.BEST));
    } else {
      AtomicFiles.write(folder.resolve(RunFolder.BEST), RunJson.best(plan, best));
    }
    new RunReport(plan, folder.history(), stops).page(best).write(folder.resolve(RunFolder.REPORT));
  }

  private Page page(@Nullable Row best) {
    long evaluations = standings.values().stream().mapToLong(Standing::evaluations).sum();
    var page =
        new Page(
                plan.job().terms().name(),
                "The search for the %s %s, in %s evaluations"
                    .formatted(extreme(), statement.objective(), evaluations))
            .script(RunReport.class, "run.js")
            .section("Result");
    if (best == null) {
      page.finding("No point has a value.", "Runs says why.", Tone.BAD);
    } else {
      addResult(page, best);
      page.section("Convergence").figure(convergence(best.result().feasible()));
    }
    addRuns(page);
    return page;
  }

  private String extreme() {
    return statement.maximizes() ? "greatest" : "least";
  }

  private void addResult(Page page, Row best) {
    Result point = best.result();
    String value = statement.objective() + " found is " + RunText.objective(point);
    boolean unfinished =
        stops.containsValue(Ending.INTERRUPTED) || stops.containsValue(Ending.FAILED);
    String origin =
        "It came from evaluation %s of seed %s.%s"
            .formatted(
                best.evaluation(),
                best.seed(),
                unfinished ? " The run did not finish: repeat its command to go on." : "");
    if (point.feasible()) {
      page.finding("The " + extreme() + " " + value + ".", origin, Tone.GOOD);
    } else {
      page.finding(
          "No point meets all constraints.", "This one breaks them least. " + origin, Tone.BAD);
    }
    page.table(PointTables.variables(statement, point));
    if (statement.variables().size() <= MOST_DRAWN_VARIABLES) {
      page.figure(ranges(point));
    }
    if (!statement.limits().isEmpty()) {
      page.section("Constraints")
          .table(
              PointTables.constraints(statement, point)
                  .note(
                      "Slack is the distance to the nearest limit, in the constraint's own units."
                          + " One near 0 holds the objective back."));
    }
  }

  private Figure ranges(Result point) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (double value : point.values()) {
      Variable variable = statement.variables().get(rows.size());
      double width = variable.upper() - variable.lower();
      rows.add(
          Map.of(
              "name", variable.name(),
              "share", width == 0 ? 0.5 : (variable.coordinate(value) - variable.lower()) / width,
              "value", label(variable, value),
              "min", label(variable, variable.value(variable.lower())),
              "max", label(variable, variable.value(variable.upper()))));
    }
    return new Figure("The best point within its ranges", "ranges", rows);
  }

  private static Object label(Variable variable, double value) {
    return variable instanceof Variable.Words ? variable.text(value) : value;
  }

  /** The best feasible objective so far or, if there never is one, the least violation. */
  private Figure convergence(boolean feasible) {
    List<Map<String, Object>> curves = new ArrayList<>();
    standings.forEach(
        (seed, standing) -> {
          List<double[]> steps =
              history.steps(seed).stream()
                  .filter(step -> !feasible || step.violation() == 0)
                  .map(
                      step ->
                          new double[] {
                            (double) step.evaluations(),
                            feasible ? step.objective() : step.violation()
                          })
                  .toList();
          if (!steps.isEmpty()) {
            curves.add(
                Map.of(
                    "name",
                    "Seed " + seed,
                    "steps",
                    thinned(steps),
                    "end",
                    standing.evaluations()));
          }
        });
    return new Figure(
        (feasible ? "The best " + statement.objective() : "The least violation")
            + " so far"
            + (curves.size() > MOST_CURVES ? ", for the first " + MOST_CURVES + " seeds" : ""),
        "best-so-far",
        Map.of(
            "axis",
            feasible ? statement.objective() : "violation",
            "curves",
            curves.stream().limit(MOST_CURVES).toList()));
  }

  private static List<double[]> thinned(List<double[]> steps) {
    int every = 1 + steps.size() / MOST_STEPS;
    return IntStream.range(0, steps.size())
        .filter(i -> i % every == 0 || i == steps.size() - 1)
        .mapToObj(steps::get)
        .toList();
  }

  private void addRuns(Page page) {
    var table =
        new Table("", List.of("Seed", "Objective", "Feasible", "Evaluations", "Failed", "Stop"));
    standings.forEach(
        (seed, standing) ->
            table.row(
                String.valueOf(seed),
                RunText.objective(standing.best()),
                RunText.feasibility(standing.best()),
                String.valueOf(standing.evaluations()),
                String.valueOf(standing.failed()),
                stops.getOrDefault(seed, "-")));
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Problem", plan.job().problem().description());
    facts.put("Latest algorithm", plan.job().algorithm().name());
    facts.put("Its settings", RunText.settings(plan));
    page.section("Runs").table(table).facts(facts);
    standings.entrySet().stream()
        .filter(run -> run.getValue().failed() > 0)
        .limit(1)
        .forEach(
            run ->
                page.paragraph("Seed " + run.getKey() + ": " + RunText.failures(run.getValue())));
  }
}
