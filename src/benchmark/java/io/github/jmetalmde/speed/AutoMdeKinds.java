package io.github.jmetalmde.speed;

import io.github.jmetalmde.algorithm.AutoMdeBuilder;
import io.github.jmetalmde.algorithm.DeAlgorithm;
import io.github.jmetalmde.algorithm.DeBuilder;
import io.github.jmetalmde.algorithm.JsoBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.algorithm.auto.WholeProblems;
import io.github.jmetalmde.benchmark.bbob.Bbob;
import io.github.jmetalmde.benchmark.cec2006.Cec2006;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.speed.DerivedProblems.OnGrid;
import io.github.jmetalmde.speed.DerivedProblems.Sum;
import io.github.jmetalmde.speed.DerivedProblems.Undeclared;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** AutoMDE and jSO on whole variables, undeclared equalities and sums over groups of variables. */
public final class AutoMdeKinds {
  private static final double SUCCESS = 1e-4;
  private static final int EARLY = 5000;

  /** Instances and seeds start here, beyond those that AutoMDE was developed on. */
  private static final int FIRST = 101;

  private AutoMdeKinds() {}

  public static void main(String[] arguments) {
    report("Constrained, with whole variables", 25, 100_000, constrainedWhole());
    report("BBOB f1 to f14, 8 of 10 variables whole", 15, 100_000, bbobWhole());
    report("CEC 2006 without g20, equalities undeclared", 25, 500_000, undeclared());
    for (List<Bbob> parts :
        List.of(
            Collections.nCopies(6, Bbob.F15),
            List.of(Bbob.F10, Bbob.F15, Bbob.F20),
            List.of(Bbob.F9, Bbob.F12, Bbob.F15, Bbob.F19, Bbob.F22))) {
      report("Sum of " + parts, 15, 300_000, List.of(instance -> new Sum(instance, parts)));
    }
  }

  private static List<IntFunction<ArrayProblem>> constrainedWhole() {
    List<IntFunction<ArrayProblem>> problems = new ArrayList<>();
    problems.add(instance -> new WholeProblems.Commitment(6, true, instance));
    problems.add(instance -> new WholeProblems.Commitment(8, false, instance));
    problems.add(WholeProblems.Knapsack::new);
    problems.add(WholeProblems.Pipes::new);
    for (Cec2006 one :
        List.of(Cec2006.G01, Cec2006.G04, Cec2006.G07, Cec2006.G09, Cec2006.G10, Cec2006.G18)) {
      int[] values = new int[one.problem().numberOfVariables() / 2];
      Arrays.fill(values, 20);
      var onGrid = new OnGrid(one.problem(), values);
      problems.add(instance -> onGrid);
    }
    return problems;
  }

  private static List<IntFunction<ArrayProblem>> bbobWhole() {
    return Stream.of(Bbob.values())
        .limit(14)
        .<IntFunction<ArrayProblem>>map(
            one -> instance -> new OnGrid(one.problem(10, instance), 2, 2, 4, 4, 8, 8, 16, 16))
        .toList();
  }

  private static List<IntFunction<ArrayProblem>> undeclared() {
    return Stream.of(Cec2006.values())
        .filter(one -> one != Cec2006.G20)
        .<IntFunction<ArrayProblem>>map(one -> instance -> new Undeclared(one.problem()))
        .toList();
  }

  private static void report(
      String title, int runs, int budget, List<IntFunction<ArrayProblem>> problems) {
    System.out.println(title);
    for (Function<ArrayProblem, DeBuilder<?>> builder :
        List.<Function<ArrayProblem, DeBuilder<?>>>of(AutoMdeBuilder::new, JsoBuilder::new)) {
      List<Run> all =
          IntStream.range(0, runs * problems.size())
              .parallel()
              .mapToObj(i -> run(builder, problems.get(i / runs), FIRST + i % runs, budget))
              .toList();
      System.out.printf(
          Locale.ROOT,
          "  %-8s %5.1f%% solved by %d, %5.1f%% by %d; median error %.2g%n",
          all.get(0).algorithm,
          solvedBy(EARLY, all),
          EARLY,
          solvedBy(budget, all),
          budget,
          all.stream().mapToDouble(Run::error).sorted().toArray()[all.size() / 2]);
    }
  }

  private static Run run(
      Function<ArrayProblem, DeBuilder<?>> builder,
      IntFunction<ArrayProblem> problems,
      int instance,
      int budget) {
    ArrayProblem problem = problems.apply(instance);
    double optimum = problem.optimum().orElseThrow();
    Stop stop = Stop.objectiveAtMost(optimum + SUCCESS).or(Stop.afterEvaluations(budget));
    DeAlgorithm algorithm = builder.apply(problem).setSeed(instance).setStop(stop).build();
    double[] error = {Double.POSITIVE_INFINITY};
    algorithm.onImprovement(
        (evaluation, objective, violation) ->
            error[0] = violation == 0 ? objective - optimum : error[0]);
    algorithm.run();
    return new Run(algorithm.name(), algorithm.evaluations(), error[0]);
  }

  private static double solvedBy(long evaluations, List<Run> runs) {
    return 100.0
        * runs.stream()
            .filter(run -> run.error <= SUCCESS && run.evaluations <= evaluations)
            .count()
        / runs.size();
  }

  private record Run(String algorithm, long evaluations, double error) {}
}
