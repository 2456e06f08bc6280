package examples;

import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.benchmark.Ackley;
import io.github.jmetalmde.operator.Donors;
import io.github.jmetalmde.operator.MutationScheme;

/** A mutation scheme of your own, on the same engine as the paper's. */
public final class NewScheme {
  private NewScheme() {}

  /** (x(r1) + x(best)) / 2 + L·|x(r1) − x(r2)|. */
  public static final class Halfway implements MutationScheme {
    @Override
    public void mutate(Donors x, double[] mutant) {
      double[] first = x.random(0);
      double[] second = x.random(1);
      for (int k = 0; k < x.coordinates(); k++) {
        int j = x.coordinate(k);
        mutant[j] = (first[j] + x.best()[j]) / 2 + x.laplace(j) * Math.abs(first[j] - second[j]);
      }
    }

    @Override
    public String name() {
      return "Halfway";
    }

    @Override
    public int randomMembers() {
      return 2;
    }

    @Override
    public boolean usesBest() {
      return true;
    }

    @Override
    public boolean usesF() {
      return false;
    }
  }

  public static void main(String[] args) {
    var algorithm =
        new MdeBuilder(new Ackley(30), new Halfway())
            .setStop(Stop.errorAtMost(1e-6).or(Stop.afterEvaluations(300_000)))
            .setSeed(1)
            .build();
    algorithm.run();

    System.out.println("objective: " + algorithm.best().objectives()[0]);
    System.out.println("evaluations: " + algorithm.evaluations());
  }
}
