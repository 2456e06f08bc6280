package examples;

import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.problem.Problem;

/** MDE5 on the 3-bus relay model, with nothing imported but MOEA Framework. */
public final class MoeaByName {
  private MoeaByName() {}

  public static void main(String[] args) {
    PRNG.setSeed(1);
    Problem problem = ProblemFactory.getInstance().getProblem("docr-3bus");

    var properties = new TypedProperties();
    properties.setInt("populationSize", 50);
    properties.setDouble("mde.stop.spread", 1e-4);
    Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm("MDE5", properties, problem);
    algorithm.run(100_000);
    Solution best = algorithm.getResult().get(0);

    System.out.println("objective: " + best.getObjectiveValue(0));
    System.out.println("feasible: " + best.isFeasible());
    System.out.println("evaluations: " + algorithm.getNumberOfEvaluations());
  }
}
