package io.github.jmetalmde.report.run;

import io.github.jmetalmde.report.TerminalTable;
import io.github.jmetalmde.run.Ending;
import io.github.jmetalmde.run.Plan;
import io.github.jmetalmde.run.Standing;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.user.Decimal;
import io.github.jmetalmde.user.Result;
import io.github.jmetalmde.user.Statement;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The runs of one algorithm on one problem, for a terminal. */
@Internal
public final class RunText {
  private final Plan plan;
  private final Table table;
  private @Nullable Ending best;
  private @Nullable Result firstFailed;
  private long evaluations;
  private long failed;
  private boolean interrupted;

  public RunText(Plan plan) {
    this.plan = plan;
    table =
        new Table(
            "%s on %s, %s variable%s (%s)"
                .formatted(
                    plan.job().algorithm().name(),
                    plan.job().terms().name(),
                    plan.job().dimension(),
                    plan.job().dimension() == 1 ? "" : "s",
                    settings(plan)),
            List.of("Seed", "Objective", "Error", "Feasible", "Evaluations", "Stop", "Seconds"));
  }

  static String settings(Plan plan) {
    return plan.job().settings().entrySet().stream()
        .map(setting -> setting.getKey() + " " + setting.getValue())
        .collect(Collectors.joining(", "));
  }

  public void add(Ending run) {
    Standing standing = run.standing();
    Result point = standing.best();
    double error = error(plan, point);
    table.row(
        String.valueOf(run.seed()),
        objective(point),
        Double.isNaN(error) ? "-" : format("%.2e", error),
        feasibility(point),
        String.valueOf(standing.evaluations()),
        run.stop(),
        format("%.3f", run.seconds()));
    if (point != null && (best == null || best.standing().isBeatenBy(point))) {
      best = run;
    }
    firstFailed = firstFailed == null ? standing.firstFailed() : firstFailed;
    evaluations += standing.evaluations();
    failed += standing.failed();
    interrupted |= run.stop().equals(Ending.INTERRUPTED);
  }

  /** The runs that were added, and the best point among them. Empty if there were none. */
  public String summary() {
    if (table.rows().isEmpty()) {
      return "";
    }
    Result point = best == null ? null : best.standing().best();
    String failures = failures();
    return TerminalTable.render(table)
        + (best == null || point == null ? "" : "\n" + point(point, best.seed(), interrupted))
        + (failures.isEmpty() ? "" : "\n" + failures);
  }

  /** A heading, and the point with all its digits. */
  public String point(Result point, long seed, boolean unfinished) {
    Statement statement = plan.statement();
    String heading =
        "%s%s (seed %s):"
            .formatted(
                point.feasible() ? "Best point" : "Least violating point",
                unfinished ? " so far" : "",
                seed);
    if (!statement.named()) {
      double[] x = point.values();
      String values =
          IntStream.range(0, x.length)
              .mapToObj(
                  j -> statement.variables().get(j).whole() ? point.text(j) : String.valueOf(x[j]))
              .collect(Collectors.joining(" "));
      return heading + "\n" + TerminalTable.paragraph(values);
    }
    return TerminalTable.paragraph(
            heading + " " + statement.objective() + " = " + Decimal.of(point.objective()))
        + TerminalTable.render(PointTables.variables(statement, point))
        + (statement.limits().isEmpty()
            ? ""
            : "\n" + TerminalTable.render(PointTables.constraints(statement, point)));
  }

  /** How many evaluations failed, and the first of them. Empty if none did. */
  public String failures() {
    return TerminalTable.paragraph(failures(new Standing(evaluations, null, failed, firstFailed)));
  }

  static String failures(Standing standing) {
    Result first = standing.firstFailed();
    if (first == null) {
      return "";
    }
    String reason = first.answer().failure();
    boolean all = standing.failed() == standing.evaluations();
    return "%s %s. The first was at %s.%s"
        .formatted(
            all
                ? "Every evaluation"
                : standing.failed() + " of " + standing.evaluations() + " evaluations",
            reason == null ? "gave NaN or an infinity" : "failed",
            first.point(),
            reason == null ? "" : " " + reason);
  }

  /** Such as "1250 evaluations, best 0.25". */
  public static String progress(Standing standing) {
    Result point = standing.best();
    return standing.evaluations()
        + (standing.evaluations() == 1 ? " evaluation" : " evaluations")
        + (standing.failed() == 0 ? "" : ", " + standing.failed() + " failed")
        + (point == null ? "" : ", best " + objective(point))
        + (point == null || point.feasible() ? "" : ", not feasible");
  }

  static String objective(@Nullable Result point) {
    return point == null ? "-" : format("%.10g", point.objective());
  }

  static String feasibility(@Nullable Result point) {
    if (point == null) {
      return "-";
    }
    return point.feasible() ? "yes" : "no, by " + format("%.3g", point.answer().violation());
  }

  static double error(Plan plan, @Nullable Result point) {
    return point != null && point.feasible()
        ? plan.job().error(point.answer().objective())
        : Double.NaN;
  }

  static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
