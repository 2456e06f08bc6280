package io.github.jmetalmde.algorithm.rival;

import io.github.jmetalmde.algorithm.ImprovementListener;
import io.github.jmetalmde.algorithm.RunFailedException;
import io.github.jmetalmde.algorithm.SingleObjectiveAlgorithm;
import io.github.jmetalmde.algorithm.StopReason;
import io.github.jmetalmde.algorithm.Supervisor;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.RunRandom;
import io.github.jmetalmde.support.Internal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.algorithm.impl.AbstractEvolutionaryAlgorithm;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * Another library's algorithm, run on a {@link CountedProblem}: the evaluations are counted as they
 * happen, the budget is exact, and the result is the best point evaluated, feasible ones first,
 * whatever the algorithm itself would return. {@link RivalBuilder} and {@link JmetalRivals} build
 * it.
 *
 * <p>The seed fixes what the running thread draws from {@link JMetalRandom}, so each call of {@link
 * #run()} repeats the run, however many others go on at once. An algorithm with a generator of its
 * own must seed it from {@link CountedProblem#seed()}.
 */
public final class Rival implements SingleObjectiveAlgorithm, Supervisor.Supervised {
  private final String name;
  private final Terms terms;
  private final Map<String, Object> settings;
  private final RivalBuilder.Factory factory;
  private transient @Nullable ImprovementListener listener;
  private transient @Nullable Supervisor supervisor;
  private transient volatile @Nullable RivalRun latest;

  Rival(String name, Terms terms, Map<String, Object> ownSettings, RivalBuilder.Factory factory) {
    this.name = name;
    this.terms = terms;
    this.factory = factory;
    settings = new TreeMap<>(ownSettings);
    settings.put("population", terms.populationSize());
    settings.putAll(terms.stop().rules());
  }

  /**
   * Runs until a stopping rule is met, the algorithm ends by itself or the thread is interrupted.
   *
   * @throws RunFailedException if the problem or the algorithm throws
   */
  @Override
  public void run() {
    try {
      RunRandom.seeded(terms.seed(), this::runToEnd);
    } catch (RuntimeException cause) {
      throw new RunFailedException(name, Evaluator.nameOf(terms.problem()), terms.seed(), cause);
    }
  }

  private StopReason runToEnd() {
    var run = new RivalRun(terms, listener, supervisor == null ? Supervisor.NONE : supervisor);
    latest = run;
    var counted = new CountedProblem(terms, run);
    try {
      Runnable algorithm = factory.create(counted);
      if (algorithm instanceof AbstractEvolutionaryAlgorithm<?, ?> evolutionary) {
        counted.measureSpreadOn(() -> solutions(evolutionary.getPopulation()));
      }
      algorithm.run();
    } catch (RuntimeException thrown) {
      // The algorithm may have wrapped the signal to stop, so its type says nothing.
      if (!run.isOver()) {
        throw thrown;
      }
    }
    return run.finish();
  }

  private static List<DoubleSolution> solutions(@Nullable List<?> population) {
    return population == null
        ? List.of()
        : population.stream().map(DoubleSolution.class::cast).toList();
  }

  @Override
  public DoubleSolution best() {
    RivalRun run = latest;
    if (run == null || run.evaluations() == 0) {
      throw new IllegalStateException(name + " has no result yet. Call run() first.");
    }
    return run.bestSolution();
  }

  @Override
  public long evaluations() {
    RivalRun run = latest;
    return run == null ? 0 : run.evaluations();
  }

  /** How many of the latest run's evaluations were skipped, or gave NaN or an infinity. */
  public long failedEvaluations() {
    RivalRun run = latest;
    return run == null ? 0 : run.undefined();
  }

  @Override
  public StopReason stopReason() {
    RivalRun run = latest;
    StopReason reason = run == null ? null : run.stopReason();
    if (reason == null) {
      throw new IllegalStateException(name + " has not finished a run.");
    }
    return reason;
  }

  @Override
  public void onImprovement(ImprovementListener listener) {
    this.listener = listener;
  }

  @Internal
  @Override
  public void setSupervisor(Supervisor supervisor) {
    this.supervisor = supervisor;
  }

  @Override
  public Map<String, Object> settings() {
    return Collections.unmodifiableMap(settings);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return name + ", with its evaluations counted";
  }
}
