package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.support.Internal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observable.ObservableEntity;
import org.uma.jmetal.util.observable.impl.DefaultObservable;

/**
 * What all of this library's algorithms share: the generation loop, its results and its observers.
 *
 * <p>Each call of {@link #run()} starts afresh from the same seed, and so repeats the run.
 * Observers hear of the first population and of each generation, under jMetal's keys {@code
 * EVALUATIONS}, {@code POPULATION}, {@code BEST_SOLUTION} and {@code COMPUTING_TIME}, and {@code
 * GENERATIONS}.
 */
public abstract class DeAlgorithm
    implements SingleObjectiveAlgorithm,
        ObservableEntity<Map<String, Object>>,
        Supervisor.Supervised {
  private final Setup setup;
  private transient @Nullable Observable<Map<String, Object>> observable;
  private transient @Nullable ImprovementListener listener;
  private transient @Nullable Supervisor supervisor;
  private transient volatile @Nullable Search latest;

  DeAlgorithm(Setup setup) {
    this.setup = setup;
  }

  abstract Variant newVariant(Setup checked, Draws draws);

  /** The {@link #settings()} that only this kind of algorithm has. */
  Map<String, Object> ownSettings() {
    return Map.of();
  }

  @Override
  public final Map<String, Object> settings() {
    Map<String, Object> settings = new TreeMap<>(ownSettings());
    if (setup.populationSize() != Setup.NO_POPULATION) {
      settings.put("population", setup.populationSize());
    }
    settings.putAll(setup.stop().rules());
    if (!setup.initialPoints().isEmpty()) {
      settings.put("initial_population", Arrays.deepHashCode(setup.initialPoints().toArray()));
    }
    return settings;
  }

  /**
   * Runs until a stopping rule is met, {@link #requestStop()} is called or the thread is
   * interrupted. An interrupted thread stays interrupted.
   *
   * @throws RunFailedException if the problem or an observer throws; {@link #best()} then has the
   *     best point so far
   */
  @Override
  public final void run() {
    try {
      Search search = start();
      do {
        search.step();
        notifyObservers(search);
      } while (search.goesOn());
    } catch (RuntimeException cause) {
      throw new RunFailedException(name(), Evaluator.nameOf(setup.problem()), setup.seed(), cause);
    }
  }

  /** Begins a run for the caller to step through. */
  @Internal
  public final Search start() {
    Tally.Terms terms = terms();
    Setup started = terms.supervisor().start().map(setup::startingAt).orElse(setup);
    var search = new Search(started, terms, this::newVariant);
    latest = search;
    return search;
  }

  /** Continues a deserialized run of an algorithm that was built like this one. */
  @Internal
  public final void resume(Search checkpoint) {
    checkpoint.attach(setup, terms());
    latest = checkpoint;
  }

  /** Ends the current run before its next evaluation. Any thread or observer may call this. */
  public final void requestStop() {
    Search search = latest;
    if (search != null) {
      search.tally().requestStop();
    }
  }

  @Override
  public final DoubleSolution best() {
    return search().bestSolution();
  }

  /** A copy of the latest run's population. */
  public final List<DoubleSolution> population() {
    return search().solutions();
  }

  @Override
  public final long evaluations() {
    Search search = latest;
    return search == null ? 0 : search.evaluations();
  }

  /** How many of the latest run's evaluations were skipped, or gave NaN or an infinity. */
  public final long failedEvaluations() {
    Search search = latest;
    return search == null ? 0 : search.tally().undefined();
  }

  /** The whole generations of the latest run, the first population not counted. */
  public final long generations() {
    Search search = latest;
    return search == null ? 0 : search.generations();
  }

  @Override
  public final StopReason stopReason() {
    StopReason reason = search().stopReason();
    if (reason == null) {
      throw new IllegalStateException(name() + " has not finished a run.");
    }
    return reason;
  }

  /** The seed that was set or drawn. Setting it again repeats the run. */
  public final long seed() {
    return setup.seed();
  }

  @Override
  public final String name() {
    return setup.name();
  }

  @Override
  public final void onImprovement(ImprovementListener listener) {
    this.listener = listener;
  }

  @Override
  public final Observable<Map<String, Object>> observable() {
    if (observable == null) {
      observable = new DefaultObservable<>(name());
    }
    return observable;
  }

  @Internal
  @Override
  public final void setSupervisor(Supervisor supervisor) {
    this.supervisor = supervisor;
  }

  private Tally.Terms terms() {
    Supervisor present = supervisor == null ? Supervisor.NONE : supervisor;
    return new Tally.Terms(setup.problem(), setup.stop(), setup.handling(), listener, present);
  }

  private Search search() {
    Search search = latest;
    if (search == null) {
      throw new IllegalStateException(name() + " has no result yet. Call run() first.");
    }
    return search;
  }

  final void notifyObservers(Search search) {
    Observable<Map<String, Object>> observed = observable;
    if (observed == null || observed.numberOfRegisteredObservers() == 0) {
      return;
    }
    Map<String, Object> data = new HashMap<>();
    // jMetal's observers cast the count to Integer.
    data.put("EVALUATIONS", (int) Math.min(search.evaluations(), Integer.MAX_VALUE));
    data.put("GENERATIONS", search.generations());
    data.put("POPULATION", search.solutions());
    data.put("BEST_SOLUTION", search.bestSolution());
    data.put("COMPUTING_TIME", TimeUnit.NANOSECONDS.toMillis(search.tally().elapsedNanos()));
    observed.setChanged();
    observed.notifyObservers(data);
  }
}
