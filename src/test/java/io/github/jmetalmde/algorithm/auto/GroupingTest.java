package io.github.jmetalmde.algorithm.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Box;
import io.github.jmetalmde.problem.Declarations;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.Point;
import io.github.jmetalmde.testing.PlainProblem;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class GroupingTest {
  @Test
  void chainedTermsFormOneGroupBesideTermsOfAnyOtherSize() {
    assertThat(
            groupsOf(x -> x[0] * x[5] + x[5] * x[2] + 1e8 * x[1] * x[1] + Math.hypot(x[3], x[4])))
        .containsExactly("[0, 2, 5]", "[1]", "[3, 4]");
  }

  @Test
  void whatIsNotASumStaysTogether() {
    for (ToDoubleFunction<double[]> objective :
        List.<ToDoubleFunction<double[]>>of(
            x -> Math.sqrt(Arrays.stream(x).sum()), x -> Double.NaN)) {
      assertThat(groupsOf(objective)).containsExactly("[0, 1, 2, 3, 4, 5]");
    }
  }

  private static List<String> groupsOf(ToDoubleFunction<double[]> objective) {
    var problem = new PlainProblem(objective, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1);
    Box box = Evaluator.searchableBox(problem);
    var space = new Space(box, box, Declarations.NONE, 0);
    var evaluator = new Evaluator(problem, 0);
    var draws = new Draws(1);
    Point base = space.newPoint();
    space.drawStart(base.x(), 1, draws);
    evaluator.evaluate(base, 0);
    var grouping = new Grouping(space, base, draws);
    while (!grouping.isDone()) {
      var batch = new Batch(space);
      grouping.propose(batch);
      Arrays.stream(batch.points(), 0, batch.size()).forEach(point -> evaluator.evaluate(point, 0));
      grouping.learn(batch);
    }
    return grouping.groups().stream().map(Arrays::toString).toList();
  }
}
