package io.github.jmetalmde.user.program;

import io.github.jmetalmde.problem.PointFailedException;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.user.Decimal;
import io.github.jmetalmde.user.Limit;
import io.github.jmetalmde.user.StatedProblem;
import io.github.jmetalmde.user.Variable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** One copy of a {@link Program}, which takes one point at a time. */
final class ProgramProblem extends StatedProblem implements AutoCloseable {
  private static final double SECONDS_UNTIL_ADVICE = 10;

  /** How often a wait looks up, to note the program's children and see whether it has ended. */
  private static final long GLANCE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final Program program;
  private transient volatile @Nullable Child child;
  private volatile boolean closed;
  private volatile boolean busy;

  ProgramProblem(Program program) {
    super(program.name(), program.statement());
    this.program = program;
  }

  @Override
  public Optional<double[]> start() {
    return program.start();
  }

  @Override
  public synchronized double measure(double[] x, double[] quantities) {
    List<String> values = new ArrayList<>(x.length);
    for (Variable variable : statement().variables()) {
      values.add(variable.text(variable.value(x[values.size()])));
    }
    busy = true;
    try {
      return statement().signed(read(ask(values), quantities));
    } catch (InterruptedException interrupted) {
      end();
      Thread.currentThread().interrupt();
      throw new CancellationException("The evaluation was interrupted.");
    } finally {
      busy = false;
    }
  }

  private String ask(List<String> values) throws InterruptedException {
    Child veteran = child;
    Child asked = veteran == null ? start(values) : veteran;
    if (program.command().longLived()) {
      requireSilent(asked);
      asked.send(String.join(" ", values));
    }
    String line = await(asked);
    if (line != null && program.command().longLived()) {
      return line;
    }
    end();
    int code = asked.exitCode();
    Child.yieldToShutdown(code);
    if (code == 0 && line != null) {
      return line;
    }
    if (code == 0 && veteran != null) {
      // It had finished, as one does that reads a single line, so this point is not to blame.
      return ask(values);
    }
    throw failure(
        code == 0 ? "ended without an answer" : "ended with exit code " + code, asked.errors());
  }

  private Child start(List<String> values) throws InterruptedException {
    Command command = program.command();
    Child started;
    try {
      started = Child.start(command.process(values), command.longLived());
    } catch (IOException failure) {
      throw new BadInputException(
          name() + ": command cannot start: " + failure.getMessage(), failure);
    }
    child = started;
    if (closed) {
      end();
      throw new CancellationException("The run has ended.");
    }
    return started;
  }

  // A line too many would give every later point the answer to the one before.
  private void requireSilent(Child asked) {
    String surplus = asked.unasked();
    if (surplus != null) {
      end();
      throw misunderstood("printed " + AnswerLine.quoted(surplus) + " when no point was waiting");
    }
  }

  /** The answer, or null if the program ended without one. */
  private @Nullable String await(Child asked) throws InterruptedException {
    long started = System.nanoTime();
    double limit = program.timeout() > 0 ? program.timeout() : Double.POSITIVE_INFINITY;
    double waited = 0;
    while (!asked.awaitAnswer(Math.min(GLANCE_NANOS, (long) ((limit - waited) * 1e9)))) {
      waited = (System.nanoTime() - started) / 1e9;
      if (waited >= Math.min(limit, SECONDS_UNTIL_ADVICE)) {
        program.adviseFlushing();
      }
      if (waited >= limit) {
        end();
        throw failure("gave no answer within " + Decimal.of(limit) + " s", asked.errors());
      }
    }
    return asked.takeAnswer();
  }

  private double read(String line, double[] quantities) {
    OptionalDouble objective = AnswerLine.read(line, quantities);
    if (objective.isPresent()) {
      program.setUnderstood();
      return objective.getAsDouble();
    }
    // Its true answer may still follow, so only a new process is in step again.
    Child confused = child;
    end();
    String fault = "answered " + AnswerLine.quoted(line);
    if (!program.understood()) {
      throw misunderstood(fault);
    }
    throw failure(fault + ", and not " + expected(), confused == null ? "" : confused.errors());
  }

  private BadInputException misunderstood(String fault) {
    return new BadInputException(
        ("%s: command %s. For each point it must print one line of %s. Use a point for decimals,"
                + " and standard error for anything else.")
            .formatted(name(), fault, expected()));
  }

  private String expected() {
    List<String> names = new ArrayList<>(List.of(statement().objective()));
    statement().limits().stream().map(Limit::name).forEach(names::add);
    return "%s number%s (%s)"
        .formatted(
            names.size(),
            names.size() == 1 ? "" : "s",
            StringUtils.abbreviate(String.join(", ", names), 200));
  }

  private RuntimeException failure(String fault, String errors) {
    if (closed) {
      return new CancellationException("The run has ended.");
    }
    return new PointFailedException(
        "The program " + fault + (errors.isEmpty() ? "." : ". Its standard error ends: " + errors));
  }

  private void end() {
    Child running = child;
    child = null;
    if (running != null) {
      running.end();
    }
  }

  /** Any thread may call this, also during an evaluation, which is then cancelled. */
  @Override
  public void close() {
    closed = true;
    Child running = child;
    if (running != null && !busy) {
      running.dismiss();
      String surplus = running.unasked();
      if (surplus != null) {
        program.warn(
            "printed %s after its last answer. If that is one too, they were all a line behind."
                .formatted(AnswerLine.quoted(surplus)));
      }
    }
    end();
  }
}
