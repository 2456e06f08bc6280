package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.problem.Box;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** What every algorithm's builder settles, checked. */
record Setup(
    String name,
    DoubleProblem problem,
    Box box,
    Box initialBox,
    int populationSize,
    List<double[]> initialPoints,
    Stop stop,
    long seed,
    @Nullable SolutionListEvaluator<DoubleSolution> evaluator)
    implements Serializable {}
