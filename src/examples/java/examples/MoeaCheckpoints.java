package examples;

import java.io.File;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.problem.single.Zakharov;

/** L-SHADE on one of MOEA Framework's problems. Started again, it goes on where it was. */
public final class MoeaCheckpoints {
  private MoeaCheckpoints() {}

  /** The argument is the checkpoint's file. */
  public static void main(String[] args) {
    var file = new File(args.length > 0 ? args[0] : "run.state");

    PRNG.setSeed(1);
    Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm("LSHADE", new Zakharov(4));
    algorithm.addExtension(new CheckpointExtension(file, Frequency.ofEvaluations(5000)));
    algorithm.run(20_000 - algorithm.getNumberOfEvaluations());

    System.out.println("objective: " + algorithm.getResult().get(0).getObjectiveValue(0));
    System.out.println("evaluations: " + algorithm.getNumberOfEvaluations());
  }
}
