package io.github.jmetalmde.moea;

import static io.github.jmetalmde.moea.Moea.algorithm;
import static io.github.jmetalmde.moea.Moea.describe;
import static io.github.jmetalmde.moea.Moea.problem;
import static io.github.jmetalmde.moea.Moea.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.benchmark.NoisyQuartic;
import io.github.jmetalmde.moea.Moea.Line;
import io.github.jmetalmde.operator.Laplace;
import io.github.jmetalmde.operator.Scheme;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.DefaultAlgorithms;
import org.moeaframework.algorithm.EvolutionaryAlgorithm;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.analysis.runtime.Instrumenter;
import org.moeaframework.analysis.runtime.PopulationSizeCollector;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.constraint.Between;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.GreaterThan;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThan;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.constraint.NotEqual;
import org.moeaframework.core.constraint.Outside;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProviderException;
import org.moeaframework.core.termination.CompoundTerminationCondition;
import org.moeaframework.core.termination.MaxElapsedTime;
import org.moeaframework.core.termination.MaxFunctionEvaluations;
import org.moeaframework.core.termination.TargetObjectiveTermination;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.single.Sphere;

class AlgorithmsByNameTest {
  static final List<String> NAMES = Moea.NAMES;

  @BeforeEach
  void seed() {
    PRNG.setSeed(1);
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void maximisesWithTrueCountsAndTheProblemsOwnSolution(String name) {
    var problem =
        new Line(0, solution -> solution.setObjective(0, new Maximize()), x -> 3 - Math.abs(x - 1));
    Algorithm algorithm = algorithm(name, problem, "populationSize=20");
    Solution best = solve(algorithm, 2001);
    assertThat(algorithm.getName()).isEqualTo(name);
    assertThat(best.getObjective(0)).isInstanceOf(Maximize.class);
    assertThat(best.getObjectiveValue(0)).isBetween(3 - 1e-4, 3.0);
    assertThat(best.getAttribute("call")).isNotNull();
    assertThat(algorithm.getNumberOfEvaluations()).isEqualTo(problem.calls).isBetween(2001, 2060);
    assertThat(algorithm.isTerminated()).isTrue();
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void maxEvaluationsIsMetExactly(String name) {
    for (int budget : new int[] {1, 101}) {
      var problem = new Line(x -> x);
      Algorithm algorithm =
          algorithm(name, problem, "populationSize=50", "maxEvaluations=" + budget);
      algorithm.run(1000);
      algorithm.run(1000);
      assertThat(algorithm.getNumberOfEvaluations()).isEqualTo(problem.calls).isEqualTo(budget);
    }
  }

  static Stream<Arguments> constraintsAndNearestFeasiblePoints() {
    return Stream.of(
        Arguments.of(Equal.to(1.5, 0.25), 1.25),
        Arguments.of(NotEqual.to(0.9, 0.3), 1.2),
        Arguments.of(LessThan.value(0.5, 0.125), 0.375),
        Arguments.of(LessThanOrEqual.to(0.5, 0.125), 0.625),
        Arguments.of(GreaterThan.value(1.5, 0.125), 1.625),
        Arguments.of(GreaterThanOrEqual.to(1.5, 0.125), 1.375),
        Arguments.of(Between.values(1.25, 1.75), 1.25),
        Arguments.of(Outside.values(0.25, 1.25), 1.25));
  }

  @ParameterizedTest
  @MethodSource("constraintsAndNearestFeasiblePoints")
  void everyKindOfConstraintHoldsWithItsTolerance(Constraint constraint, double nearest) {
    var problem = new Line(1, s -> s.setConstraint(0, constraint.copy()), x -> Math.abs(x - 1));
    Solution best = solve(algorithm("MDE4", problem), 3000);
    assertThat(best.isFeasible()).isTrue();
    assertThat(best.getConstraint(0)).hasSameClassAs(constraint);
    assertThat(best.getConstraintValue(0)).isCloseTo(nearest, within(1e-4));
  }

  @Test
  void withoutAFeasiblePointTheResultIsTheLeastViolating() {
    var problem = new Line(1, s -> s.setConstraint(0, GreaterThanOrEqual.to(5)), x -> x);
    Solution best = solve(algorithm("MDE5", problem), 2000);
    assertThat(best.getSumOfConstraintViolations()).isCloseTo(3, within(1e-4));
  }

  @Test
  void undefinedValuesLoseButAnUnsetConstraintHolds() {
    var undefinedConstraint =
        new Line(1, s -> {}, x -> x).constrainedBy(x -> x < 1 ? Double.NaN : 0);
    var undefinedObjective = new Line(x -> 1 + Math.pow(Math.sqrt(x - 1), 2));
    var unset = new Line(1, s -> {}, x -> x + 1).constrainedBy(null);
    for (Line problem : List.of(undefinedConstraint, undefinedObjective, unset)) {
      Algorithm algorithm = algorithm("MDE5", problem, "mde.stop.target_objective=1.0001");
      assertThat(solve(algorithm, 5000).getObjectiveValue(0)).isBetween(1.0, 1.0001);
      assertThat(algorithm.getNumberOfEvaluations()).isLessThan(5000);
    }
  }

  @Test
  void targetObjectiveIsInTheProblemsOwnSign() {
    Algorithm algorithm = algorithm("MDE4", new NoisyHill(2), "mde.stop.target_objective=9.99");
    assertThat(solve(algorithm, 50_000).getObjectiveValue(0)).isBetween(9.99, 10.0);
    assertThat(algorithm.getNumberOfEvaluations()).isLessThan(50_000);
  }

  @Test
  void moeasOwnBenchmarksHaveAKnownOptimum() {
    Algorithm algorithm = algorithm("MDE5", new Sphere(3), "mde.stop.target_error=1e-3");
    assertThat(solve(algorithm, 50_000).getObjectiveValue(0)).isBetween(1e-12, 1e-3);
  }

  @Test
  void moeasTargetConditionEndsTheRun() {
    Algorithm algorithm = algorithm("MDE1", new Sphere(2));
    algorithm.run(new TargetObjectiveTermination(new double[] {0}, 1e-5));
    assertThat(algorithm.getResult().get(0).getObjectiveValue(0)).isBetween(0.0, 1e-5);
  }

  @Test
  void itIsTheRunThatJmetalMakesFromTheSameSeed() {
    var direct =
        new MdeBuilder(new NoisyQuartic(5), Scheme.mde4(0.5))
            .setPopulationSize(10)
            .setCr(0.7)
            .setF(0.6)
            .setLaplace(Laplace.perCoordinate(0.5))
            .setStop(Stop.afterEvaluations(500))
            .setSeed(Long.MAX_VALUE)
            .build();
    direct.run();
    Algorithm stepped =
        algorithm(
            "MDE4",
            problem("mde-noisy-quartic_5"),
            "populationSize=2n",
            "de.crossoverRate=0.7",
            "MDE.F=0.6",
            "mde.p_mde=0.5",
            "mde.scale=0.5",
            "mde.laplace=per-coordinate",
            "mde.seed=" + Long.MAX_VALUE);
    stepped.run(200);
    Solution best = solve(stepped, 300);
    assertThat(Moea.list(RealVariable.getReal(best))).isEqualTo(direct.best().variables());
    assertThat(best.getObjectiveValue(0)).isEqualTo(direct.best().objectives()[0]);
  }

  @Test
  void prngSeedFixesTheRunOnAnyThread() {
    List<String> inTurn = LongStream.range(0, 4).mapToObj(this::noisyRun).toList();
    List<CompletableFuture<String>> atOnce =
        LongStream.range(0, 4)
            .mapToObj(
                seed ->
                    CompletableFuture.supplyAsync(
                        () -> noisyRun(seed), task -> new Thread(task).start()))
            .toList();
    assertThat(atOnce.stream().map(CompletableFuture::join)).isEqualTo(inTurn);
    assertThat(inTurn).doesNotHaveDuplicates();
  }

  private String noisyRun(long seed) {
    Algorithm algorithm = algorithm("MDE3", new NoisyHill(3));
    PRNG.setSeed(seed);
    return describe(solve(algorithm, 2000));
  }

  @Test
  void aFixedSeedDoesNotFixTheCallersLaterDraws() {
    Stream<Double> later =
        Stream.generate(
            () -> {
              algorithm("MDE1", new Sphere(2), "mde.seed=1").run(100);
              return PRNG.nextDouble();
            });
    assertThat(later.limit(2)).doesNotHaveDuplicates();
  }

  @Test
  void instrumenterSeesLshadeShrinkToFourOverTheConditionsBudget() {
    var instrumented =
        new Instrumenter()
            .withFrequency(Frequency.ofIterations(1))
            .attachPopulationSizeCollector()
            .attachElapsedTimeCollector()
            .instrument(algorithm("L-SHADE", new Sphere(2)));
    instrumented.run(
        new CompoundTerminationCondition(
            new MaxFunctionEvaluations(5000),
            new MaxElapsedTime(Duration.ofHours(1)),
            new MaxFunctionEvaluations(777)));
    var series = instrumented.getSeries();
    assertThat(series.getEndingIndex()).isEqualTo(777);
    assertThat(PopulationSizeCollector.getPopulationSize(series.first().getEntry())).isEqualTo(36);
    assertThat(PopulationSizeCollector.getPopulationSize(series.last().getEntry())).isEqualTo(4);
    assertThatThrownBy(() -> instrumented.getAlgorithm().run(100))
        .hasMessageContaining("777 evaluations")
        .hasMessageContaining("Set maxEvaluations");
  }

  @Test
  void changingAResultDoesNotChangeTheRun() {
    var algorithm = (EvolutionaryAlgorithm) algorithm("MDE1", new Sphere(2));
    assertThat(algorithm.getResult().isEmpty()).isTrue();
    String before = describe(solve(algorithm, 100));
    algorithm.getPopulation().forEach(member -> member.setObjectiveValue(0, -1));
    assertThat(describe(algorithm.getResult().get(0))).isEqualTo(before);
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void configurationReadsBackAsItWasWritten(String name) {
    String[] given = {"populationSize=12.7", "maxEvaluations=300", "mde.stop.spread=1e-9"};
    var first = (Configurable) algorithm(name, new Sphere(2), given);
    TypedProperties configuration = first.getConfiguration();
    var second =
        (Configurable)
            AlgorithmFactory.getInstance().getAlgorithm(name, configuration, new Sphere(2));
    assertThat(configuration.getInt("populationSize")).isEqualTo(12);
    assertThat(configuration.getDouble("mde.stop.spread")).isEqualTo(1e-9);
    assertThat(second.getConfiguration()).isEqualTo(configuration);
  }

  @Test
  void aPropertyOfAnotherAlgorithmStaysUnaccessed() {
    TypedProperties properties = Moea.properties("mde.p_mde=0.5", "mde.scale=2");
    AlgorithmFactory.getInstance().getAlgorithm("MDE1", properties, new Sphere(2));
    assertThat(properties.getUnaccessedProperties()).containsExactly("mde.p_mde");
  }

  @Test
  void moeasOwnNamesStayItsOwn() {
    assertThat(algorithm("DE", new Sphere(2))).isInstanceOf(DifferentialEvolution.class);
    assertThat(algorithm("DE-rand-1", new Sphere(2))).isInstanceOf(SteppedAlgorithm.class);
    var ours = new MdeAlgorithmProvider();
    Stream<String> names = new DefaultAlgorithms().getRegisteredAlgorithms().stream();
    assertThat(Stream.concat(names, Stream.of("DE", "CMAES")))
        .allMatch(name -> ours.getAlgorithm(name, Moea.properties(), new Sphere(2)) == null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "populationSize=3 | MDE4 needs a population of at least 4, but got 3.",
        "de.crossoverRate=2 | de.crossoverRate: cr must be from 0 to 1",
        "mde.scale=wide | mde.scale: scale must be a number",
        "mde.scael=1 | Did you mean \"mde.scale\"?",
        "mde.bounds=wrap | Choose from redraw",
        "mde.stop.sprad=1 | Did you mean \"spread\"?",
        "maxEvaluations=0 | maxEvaluations: evaluations must be at least 1",
        "maxEvaluations=3e9 | maxEvaluations must be from 1 to 2147483647",
        "mde.seed=0.5 | mde.seed must be a whole number",
        "mde.stop.target_error=1 | needs a known optimum"
      })
  void badPropertyIsRefusedByName(String setting, String message) {
    assertThatThrownBy(() -> algorithm("MDE4", new Line(x -> x), setting))
        .isInstanceOf(ProviderException.class)
        .hasMessageContaining(message);
  }

  @Test
  void problemsThatCannotBeServedAreRefusedWithTheReason() {
    assertThatThrownBy(() -> algorithm("MDE1", problem("ZDT1")))
        .hasMessageContaining("ZDT1 has 2 objectives");
    var bits = new Line(0, s -> s.setVariable(0, new BinaryVariable(3)), x -> x);
    assertThatThrownBy(() -> algorithm("MDE1", bits))
        .hasMessageContaining("Variable 1 (counted from 1) of Line is a BinaryVariable");
    var endless =
        new Line(0, s -> s.setVariable(0, new RealVariable(0, Double.POSITIVE_INFINITY)), x -> x);
    assertThatThrownBy(() -> algorithm("MDE1", endless)).hasMessageContaining("Narrow them");
  }

  @Test
  void whatTheProblemThrowsReachesTheCallerAndEndsTheRun() {
    var failure = new ArithmeticException("no");
    Algorithm algorithm =
        algorithm(
            "MDE1",
            new Line(
                x -> {
                  throw failure;
                }));
    assertThatThrownBy(() -> algorithm.run(100)).isSameAs(failure);
    assertThatThrownBy(algorithm::step).hasMessageContaining("its problem threw");
  }
}
