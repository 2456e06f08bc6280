package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.problem.Solutions;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.mutation.impl.NullMutation;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * The repair of time dials as a jMetal operator, for algorithms that take a mutation.
 *
 * <pre>{@code
 * var problem = new ThreeBusProblem(RepairMode.NONE);
 * MutationOperator<DoubleSolution> mutation =
 *     new RelayRepair(problem, RepairMode.TIGHTEN, new PolynomialMutation(0.1, 20));
 * }</pre>
 */
public final class RelayRepair implements MutationOperator<DoubleSolution> {
  private final RelayProblem problem;
  private final RepairMode mode;
  private final MutationOperator<DoubleSolution> mutation;

  /** Repairs solutions of {@code problem} by {@code mode}, whatever the problem's own mode is. */
  public RelayRepair(RelayProblem problem, RepairMode mode) {
    this(problem, mode, new NullMutation<>());
  }

  /** Applies {@code mutation} first, and repairs what it returns. */
  public RelayRepair(
      RelayProblem problem, RepairMode mode, MutationOperator<DoubleSolution> mutation) {
    this.problem = problem;
    this.mode = mode;
    this.mutation = mutation;
  }

  @Override
  public DoubleSolution execute(DoubleSolution solution) {
    DoubleSolution mutated = mutation.execute(solution);
    double[] x = Solutions.variables(mutated);
    problem.repair(x, mode);
    Solutions.setVariables(mutated, x);
    return mutated;
  }

  /** Always 1: every solution is repaired. */
  @Override
  public double mutationProbability() {
    return 1;
  }
}
