package io.github.jmetalmde.catalog;

import io.github.jmetalmde.algorithm.ImprovementListener;
import io.github.jmetalmde.algorithm.RunFailedException;
import io.github.jmetalmde.algorithm.SingleObjectiveAlgorithm;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.algorithm.Supervisor;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.RunRandom;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.ClassFiles;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Memory;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.user.Statement;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.util.JMetalLogger;

/**
 * One algorithm on one problem with all settings checked, ready to run from any seed on any thread.
 */
@Internal
public final class Job implements Serializable {
  private final AlgorithmEntry algorithm;
  private final ProblemEntry problem;
  private final Settings settings;
  private final @Nullable Stop stop;
  private final @Nullable DoubleProblem shared;
  private final UserTerms terms;
  private final double optimum;
  private final int dimension;
  private final int boundsChecksum;
  private final long classChecksum;
  private final Map<String, Object> resolved = new TreeMap<>();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  /**
   * Builds the problem and the algorithm once, so that whatever cannot work is refused now.
   *
   * @param stop null for the algorithm's own default
   */
  public Job(
      AlgorithmEntry algorithm, ProblemEntry problem, Settings settings, @Nullable Stop stop) {
    this(algorithm, problem, settings, stop, false);
  }

  /**
   * The same, and with {@code maximize} for the greatest value of a problem that cannot say so. For
   * either kind of maximum, a given optimum or target is in the user's sign.
   */
  public Job(
      AlgorithmEntry algorithm,
      ProblemEntry problem,
      Settings settings,
      @Nullable Stop stop,
      boolean maximize) {
    this.algorithm = algorithm;
    this.problem = problem;
    this.settings = settings;
    DoubleProblem instance = build();
    try {
      boundsChecksum = Evaluator.searchableBox(instance).checksum();
      shared = problem.userClass() == null ? instance : null;
      dimension = instance.numberOfVariables();
      classChecksum =
          ClassFiles.checksum(
              problem.userClass() == null || problem.userClass().isInterface()
                  ? instance.getClass()
                  : problem.userClass());
      terms = new UserTerms(problem, instance, maximize);
      optimum =
          terms.optimum(settings.only(problem.parameters()).number(Parameter.OPTIMUM), instance);
      this.stop = stop == null ? null : terms.minimizing(stop).aimedAt(instance, this::optimum);
      SingleObjectiveAlgorithm built = algorithm(instance, 0);
      resolved.putAll(built.settings());
      if (!algorithm.name().equals(built.name())) {
        resolved.put("method", built.name());
      }
    } catch (RuntimeException | LinkageError thrown) {
      throw unusable(thrown);
    } finally {
      release(instance);
    }
    if (stop != null && (stop.rules().containsKey("target_error") || terms.maximizes())) {
      resolved.remove("target_objective");
      resolved.putAll(stop.rules());
    }
    if (problem.parameters().contains(Parameter.REPAIR)) {
      resolved.put(Parameter.REPAIR.key(), Names.of(Problems.repair(settings)));
    }
  }

  public UserTerms terms() {
    return terms;
  }

  public Statement statement() {
    return terms.statement(this);
  }

  /** What tells the problem from others and from its earlier self. Run folders store it. */
  public Map<String, String> problemFacts() {
    Map<String, String> facts = new TreeMap<>();
    for (Parameter parameter : problem.parameters()) {
      Object value = resolved.getOrDefault(parameter.key(), settings.values().get(parameter));
      if (value != null && parameter != Parameter.DIMENSION && parameter != Parameter.OPTIMUM) {
        facts.put(parameter.key(), value.toString());
      }
    }
    facts.put("identity", problem.identity());
    facts.put("bounds_checksum", String.valueOf(boundsChecksum));
    if (problem.userClass() != null && !problem.userClass().isInterface()) {
      facts.put(ClassFiles.KEY, String.valueOf(classChecksum));
    }
    return facts;
  }

  public AlgorithmEntry algorithm() {
    return algorithm;
  }

  public ProblemEntry problem() {
    return problem;
  }

  public int dimension() {
    return dimension;
  }

  public long classChecksum() {
    return classChecksum;
  }

  public int boundsChecksum() {
    return boundsChecksum;
  }

  /** A sentence for each given setting that neither the algorithm nor the problem reads. */
  public List<String> unusedSettings() {
    Stream<String> parameters =
        settings.values().keySet().stream()
            .filter(given -> given != Parameter.DIMENSION)
            .filter(
                given ->
                    !algorithm.parameters().contains(given)
                        && !problem.parameters().contains(given))
            .map(Parameter::key);
    Stream<String> rules =
        stop != null && stop.rules().containsKey("spread") && !resolved.containsKey("spread")
            ? Stream.of("spread")
            : Stream.empty();
    return Stream.concat(parameters, rules)
        .map(
            key ->
                "%s has no effect on %s with %s.".formatted(key, algorithm.name(), problem.name()))
        .toList();
  }

  public OptionalDouble optimum() {
    return Double.isNaN(optimum) ? OptionalDouble.empty() : OptionalDouble.of(optimum);
  }

  /** The settings in force, defaults included, under the keys of a study file. */
  public Map<String, Object> settings() {
    return Collections.unmodifiableMap(resolved);
  }

  /**
   * How far {@code objective} is above the optimum, or NaN if that is not known. Rounding can put
   * an objective a little below the optimum, which counts as 0.
   */
  public double error(double objective) {
    return Math.max(0, objective - optimum);
  }

  /** An instance that one run may use. */
  public DoubleProblem newProblem() {
    return shared != null ? shared : build();
  }

  /** Closes an instance of a user's problem that holds something, such as a process. */
  public void release(@Nullable DoubleProblem instance) {
    if (problem.userClass() != null) {
      close(instance, problem.name());
    }
  }

  static void close(@Nullable DoubleProblem instance, String name) {
    if (instance instanceof AutoCloseable closeable) {
      try {
        closeable.close();
      } catch (Exception failure) {
        JMetalLogger.logger.warning("Closing " + name + " threw " + failure);
      }
    }
  }

  /** The algorithm for one run, not yet started. */
  public SingleObjectiveAlgorithm algorithm(DoubleProblem instance, long seed) {
    return algorithm.factory().build(instance, settings.only(algorithm.parameters()), stop, seed);
  }

  /**
   * Runs on this thread. The seed also fixes what the run draws from jMetal's global generator.
   *
   * @throws RunFailedException if the problem or the algorithm throws
   */
  public Outcome run(long seed, ImprovementListener listener) {
    return run(seed, listener, new Unattended());
  }

  /** The same under a supervisor, if the algorithm takes one, as all in the catalog do. */
  public Outcome run(long seed, ImprovementListener listener, Supervisor supervisor) {
    return inContext(seed, () -> timed(seed, listener, supervisor));
  }

  private DoubleProblem build() {
    try {
      // Every instance gets the same draws, so that a problem with random data is one problem.
      return inContext(0, () -> problem.build(settings));
    } catch (RuntimeException | LinkageError thrown) {
      throw unusable(thrown);
    }
  }

  private BadInputException unusable(Throwable thrown) {
    return thrown instanceof BadInputException named
        ? named
        : new BadInputException(
            "Setting up " + algorithm.name() + " on " + problem.name() + " threw " + thrown,
            thrown);
  }

  // A user's class finds its resources and services through the thread's loader.
  private <T> T inContext(long seed, Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    Class<?> user = problem.userClass();
    thread.setContextClassLoader(
        user == null || user.isInterface() ? usual : user.getClassLoader());
    try {
      return RunRandom.seeded(seed, work);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  private Outcome timed(long seed, ImprovementListener listener, Supervisor supervisor) {
    DoubleProblem instance = null;
    try {
      instance = newProblem();
      SingleObjectiveAlgorithm run = algorithm(instance, seed);
      run.onImprovement(listener);
      if (run instanceof Supervisor.Supervised supervised) {
        supervised.setSupervisor(supervisor);
      }
      long began = System.nanoTime();
      run.run();
      double seconds = (System.nanoTime() - began) / 1e9;
      return new Outcome(run.best(), run.evaluations(), run.stopReason(), seconds);
    } catch (RunFailedException named) {
      throw named;
    } catch (OutOfMemoryError cause) {
      Object members = resolved.get(Parameter.POPULATION.key());
      String size = (members == null ? "" : "a population of " + members + " and ") + dimension;
      var explained = new Memory.Exhausted("a run with " + size + " variables", cause);
      throw new RunFailedException(algorithm.name(), problem.name(), seed, explained);
    } catch (Exception | Error cause) {
      throw new RunFailedException(algorithm.name(), problem.name(), seed, cause);
    } finally {
      release(instance);
    }
  }

  /** For a study's runs, which would otherwise each log the same warning. */
  private final class Unattended implements Supervisor {
    @Override
    public Optional<double[]> start() {
      return terms.start();
    }

    @Override
    public void warn(String warning) {
      if (warned.add(warning)) {
        JMetalLogger.logger.warning(algorithm.name() + " on " + problem.name() + ": " + warning);
      }
    }
  }
}
