package io.github.jmetalmde.speed;

import io.github.jmetalmde.algorithm.AutoMde;
import io.github.jmetalmde.algorithm.AutoMdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.benchmark.Rastrigin;
import java.util.Locale;

/** AutoMDE's time for each evaluation, and the memory that a run holds, as problems grow. */
public final class AutoMdeSize {
  private AutoMdeSize() {}

  public static void main(String[] arguments) {
    run(100, 100_000);
    System.out.println("Rastrigin: variables, evaluations, microseconds each, MB held");
    for (int[] size :
        new int[][] {{100, 200_000}, {500, 200_000}, {1000, 200_000}, {100_000, 4000}}) {
      long before = heapInUse();
      long start = System.nanoTime();
      AutoMde algorithm = run(size[0], size[1]);
      double micros = (System.nanoTime() - start) / 1e3 / size[1];
      double held = (heapInUse() - before) / 1e6;
      System.out.printf(
          Locale.ROOT, "%7d %8d %9.1f %7.1f%n", size[0], algorithm.evaluations(), micros, held);
    }
  }

  private static AutoMde run(int dimension, int evaluations) {
    AutoMde algorithm =
        new AutoMdeBuilder(new Rastrigin(dimension))
            .setSeed(1)
            .setStop(Stop.afterEvaluations(evaluations))
            .build();
    algorithm.run();
    return algorithm;
  }

  private static long heapInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
