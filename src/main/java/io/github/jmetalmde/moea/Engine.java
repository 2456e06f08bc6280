package io.github.jmetalmde.moea;

import io.github.jmetalmde.algorithm.DeAlgorithm;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.catalog.AlgorithmEntry;
import io.github.jmetalmde.catalog.StopRules;
import io.github.jmetalmde.docr.solve.RelayProblem;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.Require;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** One of the catalog's algorithms on one problem, with the options given so far, checked. */
final class Engine {
  /** MOEA's conditions end a run, so the cap that the engine would add must be out of reach. */
  private static final Stop UNLIMITED = Stop.afterGenerations(Integer.MAX_VALUE);

  private final AlgorithmEntry entry;
  private final DoubleProblem problem;
  private final Options options;
  private final Map<String, Object> inForce;

  Engine(AlgorithmEntry entry, DoubleProblem problem, Options options) {
    this.entry = entry;
    this.problem = problem;
    this.options = options;
    if (options.stopRules().get(Options.BUDGET) instanceof Long budget) {
      Require.between("maxEvaluations", budget, 1, Integer.MAX_VALUE);
    }
    inForce = build(0, 0).settings();
  }

  Options options() {
    return options;
  }

  /** The settings, defaults included, under the keys of a study file. */
  Map<String, Object> inForce() {
    return inForce;
  }

  /** Whether the algorithm plans its run over a budget, and the options give none. */
  boolean lacksBudget() {
    return inForce.containsKey(Options.BUDGET) && !options.stopRules().containsKey(Options.BUDGET);
  }

  /**
   * The algorithm for one run.
   *
   * @param planned a budget to add to the options' rules, or 0 for none
   */
  DeAlgorithm build(long seed, long planned) {
    Map<String, Object> rules = new HashMap<>(options.stopRules());
    if (planned > 0) {
      rules.put(Options.BUDGET, planned);
    }
    if (maximises()) {
      rules.computeIfPresent("target_objective", (key, target) -> -(Double) target);
    }
    Stop given = StopRules.of(rules);
    Stop stop = given == null ? UNLIMITED : given.or(UNLIMITED);
    return (DeAlgorithm) entry.factory().build(problem, options.settings(), stop, seed);
  }

  /** What a checkpoint must agree on to be of this run. */
  Map<String, String> identity() {
    Map<String, String> identity = new TreeMap<>();
    inForce.forEach((key, value) -> identity.put(key, value.toString()));
    identity.put("algorithm", entry.name());
    identity.put("problem", Evaluator.nameOf(problem));
    identity.put("dimension", String.valueOf(problem.numberOfVariables()));
    identity.put("constraints", String.valueOf(problem.numberOfConstraints()));
    identity.put("bounds checksum", String.valueOf(Evaluator.searchableBox(problem).checksum()));
    identity.put("direction", maximises() ? "maximise" : "minimise");
    if (problem instanceof RelayProblem relays) {
      identity.put("repair", Names.of(relays.repairMode()));
      identity.put("relay case", relays.relayCase().fingerprint());
    }
    return identity;
  }

  private boolean maximises() {
    return problem instanceof JmetalView view && view.maximises();
  }
}
