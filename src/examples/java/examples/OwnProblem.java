package examples;

import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.problem.ArrayProblem;
import java.util.List;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** One algorithm on a problem of your own. */
public final class OwnProblem {
  private OwnProblem() {}

  /** The can of least surface that holds 330 ml. Lengths are in centimetres. */
  public static final class Can extends ArrayProblem {
    public Can() {
      super("can", List.of(Bounds.create(1.0, 10.0), Bounds.create(1.0, 20.0)), 1);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      double radius = x[0];
      double height = x[1];
      constraints[0] = Math.PI * radius * radius * height - 330; // below 0 is violated
      return 2 * Math.PI * radius * (radius + height);
    }
  }

  public static void main(String[] args) {
    var algorithm =
        new MdeBuilder(new Can(), Scheme.MDE4)
            .setCr(0.9)
            .setStop(Stop.spreadBelow(1e-6).or(Stop.afterEvaluations(100_000)))
            .setSeed(1)
            .build();
    algorithm.run();

    DoubleSolution best = algorithm.best();
    System.out.println("surface: " + best.objectives()[0]);
    System.out.println("radius and height: " + best.variables());
    System.out.println("evaluations: " + algorithm.evaluations());
  }
}
