package io.github.jmetalmde.moea;

import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.ProblemEntry;
import io.github.jmetalmde.catalog.Problems;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.catalog.Values;
import io.github.jmetalmde.problem.KnownOptimum;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.ProviderException;
import org.moeaframework.core.spi.RegisteredProblemProvider;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.single.SingleObjectiveProblemProvider;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Gives MOEA's {@code ProblemFactory} every built-in problem as {@code mde-NAME}, and as {@code
 * NAME} unless that is MOEA's. The factory takes no properties, so a dimension or repair mode
 * follows an underscore, as in MOEA's own {@code DTLZ2_3}, and an instance follows a second one.
 */
@Internal
public final class MdeProblemProvider extends RegisteredProblemProvider {
  private static final String PREFIX = "mde-";

  private final Map<String, ProblemEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  public MdeProblemProvider() {
    Set<String> taken = new SingleObjectiveProblemProvider().getRegisteredProblems();
    for (ProblemEntry entry : Problems.all()) {
      entries.put(PREFIX + entry.name(), entry);
      if (Names.find(entry.name(), taken).isEmpty()) {
        entries.put(entry.name(), entry);
      }
      register(PREFIX + entry.name(), () -> new MoeaView(entry.build(Settings.NONE)), null);
    }
  }

  @Override
  public @Nullable Problem getProblem(String name) {
    DoubleProblem problem = find(name);
    return problem == null ? null : new MoeaView(problem);
  }

  /** One solution that has no variables and the known optimum as its objective. */
  @Override
  public @Nullable NondominatedPopulation getReferenceSet(String name) {
    DoubleProblem problem = find(name);
    OptionalDouble optimum = problem == null ? OptionalDouble.empty() : KnownOptimum.of(problem);
    if (optimum.isEmpty()) {
      return null;
    }
    var ideal = new Solution(0, 1);
    ideal.setObjectiveValue(0, optimum.getAsDouble());
    var reference = new NondominatedPopulation();
    reference.add(ideal);
    return reference;
  }

  private @Nullable DoubleProblem find(String name) {
    String[] parts = name.split("_", 3);
    ProblemEntry entry = entries.get(parts[0]);
    if (entry == null || (parts.length == 3 && !entry.parameters().contains(Parameter.INSTANCE))) {
      return null;
    }
    Parameter suffix =
        entry.parameters().contains(Parameter.REPAIR) ? Parameter.REPAIR : Parameter.DIMENSION;
    try {
      return entry.build(
          Settings.NONE
              .with(suffix, parts.length == 1 ? null : Values.typed(parts[1]))
              .with(Parameter.INSTANCE, parts.length == 3 ? Values.typed(parts[2]) : null));
    } catch (BadInputException refusal) {
      throw new ProviderException(name + ": " + refusal.getMessage(), refusal);
    }
  }
}
