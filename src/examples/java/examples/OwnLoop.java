package examples;

import io.github.jmetalmde.algorithm.AskAndTell;
import io.github.jmetalmde.algorithm.AutoMdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import java.util.Arrays;

/** Ask and tell: the program evaluates the points, and AutoMDE only proposes them. */
public final class OwnLoop {
  private OwnLoop() {}

  private static double simulate(double[] x) {
    return 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2);
  }

  public static void main(String[] args) {
    var box = AskAndTell.box(new double[] {-5, -5}, new double[] {5, 5}, 0);
    var algorithm = new AutoMdeBuilder(box).setStop(Stop.afterEvaluations(500)).setSeed(1).build();
    AskAndTell loop = algorithm.askAndTell();
    while (loop.goesOn()) {
      double[][] points = loop.ask();
      loop.tell(Arrays.stream(points).mapToDouble(OwnLoop::simulate).toArray());
    }
    System.out.println("objective: " + algorithm.best().objectives()[0]);
  }
}
