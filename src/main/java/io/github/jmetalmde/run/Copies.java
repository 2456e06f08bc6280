package io.github.jmetalmde.run;

import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.problem.Evaluation;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Point;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Gives each thread an instance of a user's problem to itself: a class may not be safe on several,
 * and a program takes one point at a time.
 */
final class Copies implements Evaluation {
  private final Job job;
  private final Evaluator original;
  private final Deque<Evaluator> idle = new ConcurrentLinkedDeque<>();
  private final List<DoubleProblem> made = new ArrayList<>();
  private boolean released;

  Copies(Job job, Evaluator original) {
    this.job = job;
    this.original = original;
    idle.add(original);
  }

  @Override
  public void evaluate(Point point, long number) {
    Evaluator evaluator = idle.pollFirst();
    if (evaluator == null) {
      evaluator = copy();
    }
    try {
      evaluator.evaluate(point, number);
    } finally {
      idle.addFirst(evaluator);
    }
  }

  private synchronized Evaluator copy() {
    if (released) {
      throw new CancellationException("The run has ended.");
    }
    DoubleProblem copy = job.newProblem();
    made.add(copy);
    return original.on(copy);
  }

  /** Closes the copies. The run closes the original. */
  synchronized void release() {
    released = true;
    made.forEach(job::release);
    made.clear();
  }
}
