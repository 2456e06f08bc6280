package io.github.jmetalmde.moea;

import io.github.jmetalmde.algorithm.DeAlgorithm;
import io.github.jmetalmde.algorithm.Search;
import io.github.jmetalmde.algorithm.StopReason;
import io.github.jmetalmde.catalog.AlgorithmEntry;
import io.github.jmetalmde.problem.Seeds;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.AlgorithmException;
import org.moeaframework.algorithm.AlgorithmInitializationException;
import org.moeaframework.algorithm.EvolutionaryAlgorithm;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.population.Population;
import org.moeaframework.core.termination.CompoundTerminationCondition;
import org.moeaframework.core.termination.MaxFunctionEvaluations;
import org.moeaframework.core.termination.TerminationCondition;
import org.moeaframework.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * One of this library's algorithms in MOEA Framework: each step is a generation of the engine. Get
 * one from MOEA's {@code AlgorithmFactory}. It is public because MOEA reflects on algorithms.
 */
@Internal
public final class SteppedAlgorithm extends AbstractAlgorithm
    implements EvolutionaryAlgorithm, Configurable {
  private final String name;
  private final AlgorithmEntry entry;
  private final DoubleProblem searched;
  private final Results results;
  private Engine engine;
  private @Nullable Search search;
  private long seed;
  private long planned;

  /** True within a step, and for good once the problem has thrown in one. */
  private boolean midStep;

  SteppedAlgorithm(String name, AlgorithmEntry entry, Problem problem) {
    super(problem);
    this.name = name;
    this.entry = entry;
    searched = MoeaBridge.toJmetal(problem);
    results = new Results(problem);
    engine = new Engine(entry, searched, Options.NONE);
    // Wrappers such as the instrumenter's run their own loop, and only extensions hear of it.
    addExtension(
        new Extension() {
          @Override
          public void onRun(Algorithm algorithm, TerminationCondition condition) {
            if (!initialized && engine.lacksBudget()) {
              planned = budgetOf(condition);
            }
          }
        });
  }

  /** The least limit on evaluations in {@code condition}, or 0 if it has none. */
  private static long budgetOf(TerminationCondition condition) {
    if (!(condition instanceof CompoundTerminationCondition parts)) {
      return Math.max(0, MaxFunctionEvaluations.derive(condition));
    }
    long least = 0;
    for (TerminationCondition part : parts) {
      long budget = budgetOf(part);
      least = least == 0 || (budget > 0 && budget < least) ? budget : least;
    }
    return least;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public void applyConfiguration(TypedProperties properties) {
    assertNotInitialized();
    engine = new Engine(entry, searched, engine.options().with(properties, entry.parameters()));
    planned = 0;
    getExtensions().applyConfiguration(properties);
  }

  @Override
  public TypedProperties getConfiguration() {
    TypedProperties properties = Options.properties(engine.inForce(), entry.parameters());
    engine.options().addTo(properties);
    properties.setString("algorithm", name);
    properties.setString("problem", searched.name());
    properties.addAll(getExtensions().getConfiguration());
    return properties;
  }

  @Override
  public void initialize() {
    super.initialize();
    seed = Objects.requireNonNullElseGet(engine.options().seed(), Prng::nextSeed);
    search = engine.build(seed, planned).start();
    iterate();
  }

  @Override
  public void step() {
    String obstacle = obstacle();
    if (obstacle != null) {
      throw new AlgorithmException(this, name + " cannot go on: " + obstacle);
    }
    if (stopReason() == StopReason.EVALUATIONS && engine.lacksBudget()) {
      // Doing nothing would hang a loop that steps until a count is reached.
      throw new AlgorithmException(
          this,
          "%s has spent the %s evaluations that it planned its run over. Set maxEvaluations first."
              .formatted(name, search().evaluations()));
    }
    if (stopReason() == null) {
      super.step();
    }
    if (stopReason() != null && !isTerminated()) {
      terminate();
    }
  }

  @Override
  protected void iterate() {
    Search run = search();
    long before = run.evaluations();
    midStep = true;
    try {
      if (problem instanceof MoeaView) {
        run.step();
      } else {
        // MOEA cannot save its generator, so a problem that draws from it gets a seed each step.
        Prng.seeded(Seeds.derive(~seed, before), run::step);
      }
      midStep = false;
    } finally {
      long total = numberOfEvaluations + run.evaluations() - before;
      numberOfEvaluations = (int) Math.min(Integer.MAX_VALUE, total);
    }
  }

  /** The best point evaluated so far: the least violating if none was feasible. */
  @Override
  public NondominatedPopulation getResult() {
    var result = new NondominatedPopulation();
    if (search != null && search.evaluations() > 0) {
      result.add(results.of(search.bestSolution()));
    }
    return result;
  }

  /** A copy: changing it does not change the run. */
  @Override
  public Population getPopulation() {
    var population = new Population();
    if (search != null) {
      search.solutions().forEach(member -> population.add(results.of(member)));
    }
    return population;
  }

  @Override
  public @Nullable NondominatedPopulation getArchive() {
    return null;
  }

  @Override
  public void saveState(ObjectOutputStream stream) throws IOException {
    Search run = search();
    String obstacle = obstacle();
    if (obstacle != null) {
      throw new IOException("The last checkpoint of " + name + " stays, since " + obstacle);
    }
    List<DoubleSolution> points = run.solutions();
    points.add(run.bestSolution());
    new Checkpoint(engine.identity(), seed, planned, run, results.save(points)).write(stream);
    super.saveState(stream);
  }

  @Override
  public void loadState(ObjectInputStream stream) {
    assertNotInitialized();
    Checkpoint checkpoint = Checkpoint.read(stream);
    checkpoint.requireOf(engine.identity(), engine.options());
    seed = checkpoint.seed();
    planned = checkpoint.planned();
    DeAlgorithm algorithm = engine.build(seed, planned);
    algorithm.resume(checkpoint.search());
    search = checkpoint.search();
    results.restore(checkpoint.solutions());
    try {
      super.loadState(stream);
    } catch (IOException | ClassNotFoundException failure) {
      throw Checkpoint.damaged(failure);
    }
  }

  /** Why the run is left within a generation, or null if it is between two. */
  private @Nullable String obstacle() {
    if (midStep) {
      return "its problem threw within a generation.";
    }
    return stopReason() == StopReason.REQUESTED ? "its thread was interrupted." : null;
  }

  private @Nullable StopReason stopReason() {
    return search == null ? null : search.stopReason();
  }

  private Search search() {
    if (search == null) {
      throw new AlgorithmInitializationException(this, name + " has not started.");
    }
    return search;
  }
}
