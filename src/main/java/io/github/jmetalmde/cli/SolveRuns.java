package io.github.jmetalmde.cli;

import io.github.jmetalmde.algorithm.AllFailedException;
import io.github.jmetalmde.algorithm.RunFailedException;
import io.github.jmetalmde.catalog.Suite;
import io.github.jmetalmde.problem.Feasibility;
import io.github.jmetalmde.report.run.RunJson;
import io.github.jmetalmde.report.run.RunReport;
import io.github.jmetalmde.report.run.RunText;
import io.github.jmetalmde.run.Ending;
import io.github.jmetalmde.run.History;
import io.github.jmetalmde.run.Plan;
import io.github.jmetalmde.run.RunFolder;
import io.github.jmetalmde.run.Solver;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.user.Result;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the runs of one {@code mde solve}, and prints how each ends. */
final class SolveRuns {
  private final Plan plan;
  private final PrintWriter out;
  private final SolveProgress err;
  private final boolean json;
  private final RunText text;
  private final Map<Long, String> stops = new HashMap<>();
  private int exitCode = ExitCode.DONE;

  SolveRuns(Plan plan, PrintWriter out, SolveProgress err, boolean json) {
    this.plan = plan;
    this.out = out;
    this.err = err;
    this.json = json;
    text = new RunText(plan);
  }

  /** Returns the exit code. */
  @SuppressWarnings("try")
  int make(long firstSeed, int runs, @Nullable RunFolder folder) throws IOException {
    History history = folder == null ? null : folder.history();
    if (history != null && history.storedAtOpening() > 0) {
      err.tell("Going on from " + history.storedAtOpening() + " stored evaluations.");
    }
    var solver = new Solver(plan, history, err);
    try (var ctrlC = new CtrlC(solver::interrupt)) {
      boolean goesOn = true;
      for (int run = 0; run < runs && goesOn; run++) {
        Ending ending = solver.run(firstSeed + run);
        goesOn = show(ending) && !ending.stop().equals(Ending.INTERRUPTED);
      }
      err.clear();
      if (!json) {
        out.print(text.summary());
        out.flush();
      } else if (!text.failures().isEmpty()) {
        err.tell(text.failures());
      }
      if (folder != null) {
        RunReport.write(plan, folder, stops);
        err.tell("The report is " + folder.resolve(RunFolder.REPORT));
      }
      if (stops.containsValue(Ending.INTERRUPTED)) {
        err.tell(
            folder == null
                ? "Interrupted. With --out DIR, a run can go on later."
                : "Interrupted. Repeat the command to go on.");
        return ExitCode.INTERRUPTED;
      }
    }
    return exitCode;
  }

  /** Says whether further runs are worth making. */
  private boolean show(Ending run) {
    stops.put(run.seed(), run.stop());
    RunFailedException failure = run.failure();
    if (failure != null || !run.standing().feasible()) {
      exitCode = ExitCode.NO;
    }
    if (failure != null) {
      return showFailure(run, failure);
    }
    warnOfDoubts(run);
    text.add(run);
    if (json) {
      err.clear();
      out.println(RunJson.line(plan, run));
    }
    return true;
  }

  private boolean showFailure(Ending run, RunFailedException failure) {
    Throwable cause = failure.getCause();
    boolean badInput = cause instanceof BadInputException && plan.statement().named();
    boolean hopeless =
        badInput
            || cause instanceof AllFailedException
            || cause instanceof History.HistoryException;
    exitCode = badInput ? ExitCode.BAD_INPUT : exitCode;
    err.tell(
        cause != null && hopeless
            ? String.valueOf(cause.getMessage())
            : failure.run() + " failed: " + failure.causes());
    showWhere(run, cause);
    Result best = run.standing().best();
    // A program that was misunderstood may have had its answers put to the wrong points.
    if (best != null && !badInput) {
      err.tell("Until then: " + RunText.progress(run.standing()) + ".");
      err.tell(text.point(best, run.seed(), true));
    }
    return !hopeless;
  }

  private void showWhere(Ending run, @Nullable Throwable cause) {
    Result firstFailed = run.standing().firstFailed();
    if (cause instanceof AllFailedException && firstFailed != null) {
      err.tell("That was at " + firstFailed.point() + ". If few points work, give one as --start.");
    } else if (!run.failedAt().isEmpty()) {
      boolean skippable = cause instanceof Exception && !(cause instanceof BadInputException);
      err.tell(
          "That was at "
              + run.failedAt()
              + (skippable ? ". To go on past such points, add --on-error skip." : "."));
    }
  }

  private void warnOfDoubts(Ending run) {
    Result best = run.standing().best();
    double optimum = plan.job().optimum().orElse(Double.NaN);
    if (best != null
        && best.feasible()
        && !Suite.isOptimumOutdated(plan.job().problem().identity())
        && Feasibility.disproves(best.answer().objective(), optimum)) {
      err.warning(
          "seed %s reached %s, %s the stated optimum %s. Its error is shown as 0."
              .formatted(
                  run.seed(),
                  best.objective(),
                  plan.statement().maximizes() ? "above" : "below",
                  plan.statement().signed(optimum)));
    }
    if (best != null
        && run.stop().equals("generations")
        && plan.job().settings().containsKey("spread")
        && !plan.statement().limits().isEmpty()
        && plan.job().problem().userClass() != null) {
      err.warning(
          "The run ended without converging, and may have stalled along a constraint. AutoMDE,"
              + " LSHADE, or DE with --cr 0.9 follow constraints better. Declare any equality as"
              + " one, with declareEquality or equalTo.");
    }
  }
}
