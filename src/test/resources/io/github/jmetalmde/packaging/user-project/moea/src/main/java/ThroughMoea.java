import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.problem.single.Sphere;

/** Prints what MDE5 reaches on MOEA Framework's own sphere, then that framework's table. */
public final class ThroughMoea {
  public static void main(String[] arguments) {
    PRNG.setSeed(1);
    Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm("MDE5", new Sphere(10));
    algorithm.run(20_000);
    System.out.println(algorithm.getResult().get(0).getObjectiveValue(0));
    algorithm.getResult().display();
  }
}
