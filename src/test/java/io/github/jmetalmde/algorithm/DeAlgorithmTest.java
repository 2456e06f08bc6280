package io.github.jmetalmde.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import io.github.jmetalmde.benchmark.NoisyQuartic;
import io.github.jmetalmde.benchmark.Rastrigin;
import io.github.jmetalmde.benchmark.Schwefel;
import io.github.jmetalmde.benchmark.Sphere;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.problem.RunRandom;
import io.github.jmetalmde.testing.PlainProblem;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class DeAlgorithmTest {
  private static final String BUILDERS = "io.github.jmetalmde.algorithm.HardInputsTest#builders";

  @ParameterizedTest
  @CsvSource({"DE,5050", "MDE3,15050"})
  void generationsCostWhatThePaperCounts(Scheme scheme, long evaluations) {
    Mde algorithm = run(new MdeBuilder(new Sphere(30), scheme).setStop(Stop.afterGenerations(100)));

    assertThat(algorithm.evaluations()).isEqualTo(evaluations);
    assertThat(algorithm.generations()).isEqualTo(100);
    assertThat(algorithm.stopReason()).isEqualTo(StopReason.GENERATIONS);
  }

  @Test
  void spreadRuleEndsAtTheFirstGenerationThatMeetsIt() {
    Mde algorithm = new MdeBuilder(new Sphere(5), Scheme.MDE1).setSeed(1).build();
    List<Double> spreads = new ArrayList<>();
    algorithm.observable().register((source, data) -> spreads.add(spread(algorithm.population())));

    algorithm.run();

    assertThat(spreads.remove(spreads.size() - 1)).isLessThan(1e-4);
    assertThat(spreads).hasSize((int) algorithm.generations()).allMatch(spread -> spread >= 1e-4);
  }

  @Test
  void targetErrorIsMeasuredFromTheOptimum() {
    Mde algorithm = run(new MdeBuilder(new Schwefel(2), Scheme.DE).setStop(Stop.errorAtMost(1e-6)));

    assertThat(algorithm.best().objectives()[0]).isCloseTo(-2 * 418.982887272434, within(1e-6));
    assertThat(algorithm.stopReason()).isEqualTo(StopReason.TARGET);
  }

  @Test
  void infeasiblePointNeverMeetsATarget() {
    var problem = new PlainProblem(x -> x[0], 0, 1).subjectTo(x -> -1);
    Stop stop = Stop.objectiveAtMost(5).or(Stop.afterGenerations(3));

    assertThat(run(new MdeBuilder(problem, Scheme.DE).setStop(stop)).stopReason())
        .isEqualTo(StopReason.GENERATIONS);
  }

  @Test
  void targetErrorWithoutAKnownOptimumIsRefused() {
    var builder = new MdeBuilder(new PlainProblem(x -> 0, 0, 1), Scheme.DE);

    assertThatThrownBy(builder.setStop(Stop.errorAtMost(1))::build)
        .hasMessageContaining("needs a known optimum");
  }

  @Test
  void runWithNoLimitEndsAtTheDocumentedCap() {
    var builder = new MdeBuilder(new Sphere(1), Scheme.DE).setPopulationSize(4);

    assertThat(run(builder.setStop(Stop.objectiveAtMost(-1))).generations()).isEqualTo(100_000);
  }

  @Test
  void timeLimitEndsARun() {
    var builder =
        new MdeBuilder(new Sphere(1), Scheme.DE).setStop(Stop.after(Duration.ofMillis(5)));

    assertThat(run(builder).stopReason()).isEqualTo(StopReason.TIME);
  }

  @Test
  void seedingJmetalSeedsARunThatHasNoSeed() {
    List<String> results = new ArrayList<>();
    for (long seed : new long[] {3, 3, 4}) {
      RunRandom.seeded(
          0,
          () -> {
            JMetalRandom.getInstance().setSeed(seed);
            Mde algorithm = new MdeBuilder(new Sphere(3), Scheme.MDE1).build();
            algorithm.run();
            return results.add(algorithm.best().toString());
          });
    }
    assertThat(results.get(0)).isEqualTo(results.get(1)).isNotEqualTo(results.get(2));
  }

  @ParameterizedTest
  @MethodSource(BUILDERS)
  void oneSeedStartsEveryAlgorithmFromOnePopulation(Function<DoubleProblem, DeBuilder<?>> builder) {
    Stop first = Stop.afterEvaluations(20);
    DeAlgorithm other =
        builder.apply(new Sphere(3)).setPopulationSize(20).setSeed(1).setStop(first).build();
    other.run();

    assertThat(other.population())
        .containsExactlyInAnyOrderElementsOf(
            run(new MdeBuilder(new Sphere(3), Scheme.DE).setStop(first)).population());
  }

  @ParameterizedTest
  @MethodSource(BUILDERS)
  void checkpointGoesOnToTheResultOfAnUnbrokenRun(Function<DoubleProblem, DeBuilder<?>> builder) {
    DeBuilder<?> same =
        builder.apply(new NoisyQuartic(3)).setSeed(5).setStop(Stop.afterEvaluations(2000));
    DeAlgorithm unbroken = same.build();
    unbroken.run();

    DeAlgorithm resumed = same.build();
    for (Search search = resumed.start(); search.step(); resumed.resume(search)) {
      search = SerializationUtils.clone(search);
    }

    assertThat(resumed.best()).hasToString(unbroken.best().toString());
  }

  @ParameterizedTest
  @MethodSource(BUILDERS)
  void runningAllocatesUnderOneByteForEachEvaluation(
      Function<DoubleProblem, DeBuilder<?>> builder) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Search search =
        builder
            .apply(new Rastrigin(30))
            .setPopulationSize(50)
            .setStop(Stop.afterEvaluations(20_000))
            .build()
            .start();
    search.step();
    search.step();
    long before = threads.getCurrentThreadAllocatedBytes();

    boolean going = true;
    while (going) {
      going = search.step();
    }

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(search.evaluations());
  }

  @Test
  void initialPopulationIsEvaluatedFirstAndLeftUnchanged() {
    var problem = new PlainProblem(x -> x[0], 0, 1);
    DoubleSolution given = problem.createSolution();
    given.variables().set(0, 0.25);
    given.objectives()[0] = -7;

    run(new MdeBuilder(problem, Scheme.DE).setInitialPopulation(List.of(given)));

    assertThat(problem.evaluated.get(0).objectives()).containsExactly(0.25);
    assertThat(given.objectives()).containsExactly(-7);
  }

  @Test
  void unusableInitialPopulationsAreRefused() {
    var builder = new MdeBuilder(new Sphere(2), Scheme.DE).setPopulationSize(4);
    DoubleSolution outside = new Sphere(2).createSolution();
    outside.variables().set(1, 6.0);
    List<DoubleSolution> five = Collections.nCopies(5, new Sphere(2).createSolution());

    assertThatThrownBy(() -> builder.setInitialPopulation(List.of(outside)))
        .hasMessageContaining("6.0 for variable 2");
    assertThatThrownBy(() -> builder.setInitialPopulation(List.of(new Sphere(3).createSolution())))
        .hasMessageContaining("has 3 variables");
    assertThatThrownBy(builder.setInitialPopulation(five)::build).hasMessageContaining("5 members");
  }

  @Test
  void bestKeepsTheAttributesAndRepairsOfItsEvaluation() {
    var problem =
        new PlainProblem(x -> x[0], 0, 9) {
          @Override
          public DoubleSolution evaluate(DoubleSolution solution) {
            solution.variables().set(0, Math.ceil(solution.variables().get(0)));
            solution.attributes().put("doubled", 2 * solution.variables().get(0));
            return super.evaluate(solution);
          }
        };

    DoubleSolution best = run(new MdeBuilder(problem, Scheme.DE)).best();

    assertThat(best.variables().get(0)).isIn(0.0, 1.0);
    assertThat(best.attributes()).containsEntry("doubled", 2 * best.variables().get(0));
  }

  @Test
  void sizesBeyondTheLimitsAreRefusedAtOnce() {
    assertThatThrownBy(() -> new Sphere(Integer.MAX_VALUE)).hasMessageContaining("100000");
    assertThatThrownBy(new MdeBuilder(new Sphere(1), Scheme.DE).setPopulationSize(2_000_000)::build)
        .hasMessageContaining("1000000");
    assertThatThrownBy(new LshadeBuilder(new Sphere(100_000)).setPopulationSize(501)::build)
        .hasMessageContaining("population times dimension");
  }

  @Test
  void adaptivePopulationsShrinkFromTheirPublishedSizeToFour() {
    Map<DeBuilder<?>, Integer> firstSizes =
        Map.of(new LshadeBuilder(new Sphere(10)), 180, new JsoBuilder(new Sphere(10)), 182);
    firstSizes.forEach(
        (builder, size) -> {
          DeAlgorithm algorithm = builder.setSeed(1).build();
          algorithm.run();

          assertThat(algorithm.settings()).containsEntry("population", size);
          assertThat(algorithm.population()).hasSize(4);
          assertThat(algorithm.evaluations()).isEqualTo(100_000);
          assertThat(algorithm.best().objectives()[0]).isLessThan(1e-8);
        });
  }

  @Property(tries = 300, seed = "1")
  void gatherBestPutsTheLowestFirst(
      @ForAll List<@IntRange(max = 9) Integer> values, @ForAll @IntRange(max = 999) int wanted) {
    int count = wanted % (values.size() + 1);
    Point[] points =
        values.stream()
            .map(
                value -> {
                  DoubleSolution solution = new Sphere(1).createSolution();
                  solution.objectives()[0] = value;
                  return Point.of(solution);
                })
            .toArray(Point[]::new);

    Population.gatherBest(points, points.length, count);

    assertThat(Stream.of(points).limit(count).map(point -> (int) point.objective()).sorted())
        .isEqualTo(values.stream().sorted().limit(count).toList());
    assertThat(new HashSet<>(List.of(points))).hasSameSizeAs(values);
  }

  private static double spread(List<DoubleSolution> population) {
    var values = population.stream().mapToDouble(one -> one.objectives()[0]).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  private static Mde run(MdeBuilder builder) {
    Mde algorithm = builder.setSeed(1).build();
    algorithm.run();
    return algorithm;
  }
}
