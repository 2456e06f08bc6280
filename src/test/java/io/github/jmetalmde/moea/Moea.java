package io.github.jmetalmde.moea;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;

/** Short ways to say what a user of MOEA Framework says. */
final class Moea {
  static final List<String> NAMES =
      List.of("MDE1", "MDE2", "MDE3", "MDE4", "MDE5", "ODE", "DEPC", "LSHADE", "jSO", "LSRTDE");

  /** With those that have no population, and whose batches vary in size. */
  static final List<String> ALL_KINDS =
      Stream.concat(NAMES.stream(), Stream.of("AutoMDE", "mde-CMAES")).toList();

  private Moea() {}

  /** Each of {@code settings} is {@code key=value}. */
  static TypedProperties properties(String... settings) {
    var properties = new TypedProperties();
    for (String setting : settings) {
      properties.setString(setting.split("=")[0], setting.split("=")[1]);
    }
    return properties;
  }

  static Algorithm algorithm(String name, Problem problem, String... settings) {
    return AlgorithmFactory.getInstance().getAlgorithm(name, properties(settings), problem);
  }

  static Problem problem(String name) {
    return ProblemFactory.getInstance().getProblem(name);
  }

  static Solution solve(Algorithm algorithm, int evaluations) {
    algorithm.run(evaluations);
    return algorithm.getResult().get(0);
  }

  /** Everything that a solution holds, to the last digit. */
  static String describe(Solution solution) {
    return List.of(
            list(RealVariable.getReal(solution)),
            list(solution.getObjectiveValues()),
            list(solution.getConstraintValues()),
            solution.getAttributes())
        .toString();
  }

  static List<Double> list(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  /** What {@code main} prints in a JVM of its own. */
  static List<String> inFreshJvm(String classpath, Class<?> main, Object... arguments)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", classpath, main.getName()));
    List.of(arguments).forEach(argument -> command.add(argument.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .toList();
  }

  /** A problem in one variable on [0, 2], which counts its evaluations. */
  static final class Line extends AbstractProblem {
    private final Consumer<Solution> declare;
    private final ToDoubleFunction<Double> objective;
    private ToDoubleFunction<Double> constraint = x -> x;
    int calls;

    Line(int constraints, Consumer<Solution> declare, ToDoubleFunction<Double> objective) {
      super(1, 1, constraints);
      this.declare = declare;
      this.objective = objective;
    }

    Line(ToDoubleFunction<Double> objective) {
      this(0, solution -> {}, objective);
    }

    /** The constraint's value, which is x unless set. Null leaves the constraint unset. */
    Line constrainedBy(ToDoubleFunction<Double> value) {
      constraint = value;
      return this;
    }

    @Override
    public void evaluate(Solution solution) {
      double x = RealVariable.getReal(solution.getVariable(0));
      solution.setAttribute("call", ++calls);
      solution.setObjectiveValue(0, objective.applyAsDouble(x));
      if (numberOfConstraints > 0 && constraint != null) {
        solution.setConstraintValue(0, constraint.applyAsDouble(x));
      }
    }

    @Override
    public Solution newSolution() {
      var solution = new Solution(1, 1, numberOfConstraints);
      solution.setVariable(0, new RealVariable(0, 2));
      declare.accept(solution);
      return solution;
    }
  }
}
