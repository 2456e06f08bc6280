package io.github.jmetalmde.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.algorithm.auto.WholeProblems;
import io.github.jmetalmde.benchmark.Rastrigin;
import io.github.jmetalmde.benchmark.cec2006.Cec2006;
import io.github.jmetalmde.docr.solve.FourBusProblem;
import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.user.FunctionProblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

class AskAndTellTest {
  private static final DoubleProblem SQUARE =
      AskAndTell.box(new double[] {-5, -5}, new double[] {5, 5}, 0);

  static Stream<ArrayProblem> plainRepairedEqualAndWhole() {
    return Stream.of(
        new Rastrigin(6), new FourBusProblem(), Cec2006.G13.problem(), new WholeProblems.Pipes(1));
  }

  @ParameterizedTest
  @MethodSource("plainRepairedEqualAndWhole")
  void loopHasTheResultOfRun(ArrayProblem problem) {
    AutoMde algorithm = build(problem, Stop.afterEvaluations(4001));
    List<Object> heard = new ArrayList<>();
    algorithm.observable().register((source, data) -> heard.add(data.get("EVALUATIONS")));
    algorithm.run();
    String ofRun = describe(algorithm) + heard;
    heard.clear();

    AskAndTell loop = algorithm.askAndTell();
    while (loop.goesOn()) {
      double[][] points = loop.ask();
      double[] objectives = new double[points.length];
      double[][] constraints = new double[points.length][problem.numberOfConstraints()];
      Arrays.setAll(objectives, i -> problem.evaluate(points[i], constraints[i]));
      loop.tell(points, objectives, constraints);
    }

    assertThat(describe(algorithm) + heard).isEqualTo(ofRun);
    assertThat(algorithm.evaluations()).isEqualTo(4001);
  }

  @Test
  void boundsAloneAreEnoughAndFailedPointsAreSurvived() {
    AutoMde algorithm = build(SQUARE, Stop.objectiveAtMost(1e-12));

    AskAndTell loop = algorithm.askAndTell();
    while (loop.goesOn()) {
      loop.tell(
          Arrays.stream(loop.ask())
              .mapToDouble(x -> x[0] < 1 ? Double.NaN : Math.hypot(x[0] - 3, x[1] + 2))
              .toArray());
    }

    assertThat(algorithm.stopReason()).isEqualTo(StopReason.TARGET);
    assertThatThrownBy(loop::ask).hasMessageContaining("The run has ended");
    assertThatThrownBy(algorithm::run).hasMessageContaining("Use askAndTell()");
  }

  @Test
  void answerThatDoesNotFitIsRefusedAndTheBatchStays() {
    AutoMde algorithm = build(SQUARE, Stop.afterEvaluations(100));
    AskAndTell loop = algorithm.askAndTell();
    assertThatThrownBy(() -> loop.tell(new double[1])).hasMessageContaining("Call ask() first");
    double[] first = loop.ask()[0].clone();
    loop.ask()[0][0] = 99;

    assertThatThrownBy(() -> loop.tell(new double[3]))
        .isInstanceOf(BadInputException.class)
        .hasMessage("The number of objectives must be 1, one for each point, but is 3.");
    assertThatThrownBy(() -> loop.tell(new double[1], new double[1][2]))
        .hasMessageContaining("constraint values for point 1 must be 0");
    assertThatThrownBy(() -> loop.tell(new double[][] {{0, 6}}, new double[1], new double[1][0]))
        .hasMessageStartingWith("Point 1 of the batch has 6.0 for variable 2");

    assertThat(loop.ask()[0]).isEqualTo(first);
    loop.tell(new double[] {7});
    assertThat(algorithm.best().objectives()[0]).isEqualTo(7);
  }

  @Test
  void batchThatWasAskedForCountsEvenAfterARequestToStop() {
    AutoMde algorithm = build(SQUARE, Stop.after(Duration.ofHours(1)));
    AskAndTell loop = algorithm.askAndTell();
    loop.tell(new double[loop.ask().length]);
    double[] objectives = new double[loop.ask().length];
    objectives[objectives.length - 1] = -1;

    algorithm.requestStop();
    loop.tell(objectives);

    assertThat(algorithm.best().objectives()[0]).isEqualTo(-1);
    assertThat(loop.goesOn()).isFalse();
    assertThat(algorithm.stopReason()).isEqualTo(StopReason.REQUESTED);
  }

  @Test
  void problemWithItsOwnUnitsAndSignIsRefused() {
    var crop = FunctionProblem.named("yield").real("x", 0, 9).maximize("y", x -> x[0]).build();

    assertThatThrownBy(build(crop, Stop.afterEvaluations(9))::askAndTell)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("AskAndTell.box");
  }

  private static AutoMde build(DoubleProblem problem, Stop stop) {
    return new AutoMdeBuilder(problem).setSeed(1).setStop(stop).build();
  }

  private static String describe(AutoMde algorithm) {
    return algorithm.generations()
        + " "
        + algorithm.stopReason()
        + Stream.concat(Stream.of(algorithm.best()), algorithm.population().stream())
            .map(one -> one.variables() + " " + Arrays.toString(one.constraints()))
            .toList();
  }
}
