package io.github.jmetalmde.algorithm.auto;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.problem.Point;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For an objective that is a sum over groups of variables. Once {@link Grouping} has found them,
 * each run searches one group while the others stay at the best point: by CMA-ES, or by the axis
 * search for the variables that stand alone. Several small problems are far easier than one large.
 */
final class GroupSearch extends Searcher {
  private static final int MOST_VARIABLES = 500;

  /** A group with more of the variables is hardly easier than the whole problem. */
  private static final double LARGEST_SHARE = 0.75;

  /** It waits this long for each variable, since most easy problems are solved by then. */
  private static final int FIRST_CLOCK = 50;

  private final Leader leader;
  private final List<Group> groups = new ArrayList<>();
  private @Nullable Grouping grouping;
  private @Nullable Group group;
  private @Nullable Searcher within;
  private int runWithin;

  /** Where the variables outside the group stay. */
  private final double[] context;

  GroupSearch(Space space, Draws draws, Leader leader) {
    super(space, draws);
    this.leader = leader;
    context = space.newPoint().x();
    clock = FIRST_CLOCK * space.size();
  }

  /** Constraints tie variables together in ways that the objective does not show. */
  static boolean suits(Space space) {
    int size = space.size();
    return space.constraints() == 0 && size > 2 && size <= MOST_VARIABLES;
  }

  /**
   * Whether nearly all variables have turned out to interact, or none. Other searches cover both.
   */
  boolean hasNothingToAdd() {
    return grouping != null && grouping.isDone() && groups.isEmpty();
  }

  @Override
  boolean competes() {
    return !groups.isEmpty();
  }

  @Override
  void startFrom(List<Point> starts) {
    // It always begins from the best point.
  }

  @Override
  void propose(Batch batch) {
    if (grouping == null) {
      grouping = new Grouping(space, leader.best(), draws);
    }
    if (!grouping.isDone()) {
      grouping.propose(batch);
      return;
    }
    if (within == null) {
      group = Collections.min(groups, Comparator.comparingDouble(Group::spentPerVariable));
      within = beginRun(group);
    }
    within.propose(batch);
    for (int i = 0; i < batch.size(); i++) {
      double[] x = batch.get(i).x();
      for (int j : within.space.movable()) {
        context[j] = x[j];
      }
      System.arraycopy(context, 0, x, 0, x.length);
    }
  }

  private Searcher beginRun(Group next) {
    Point best = leader.best();
    System.arraycopy(best.x(), 0, context, 0, context.length);
    Space part = space.restrictedTo(next.variables);
    Searcher searcher;
    if (next.interacts) {
      searcher = new CovarianceSearch(part, draws, next.runs++);
    } else {
      searcher = new AxisSearch(part, draws, leader);
      searcher.startFrom(List.of(best));
    }
    searcher.record.copyFrom(best);
    runWithin = searcher.run;
    return searcher;
  }

  @Override
  void learn(Batch batch) {
    if (within != null && group != null) {
      group.spent += batch.size();
      within.learn(batch);
      within = within.run == runWithin ? within : null;
    } else if (grouping != null) {
      grouping.learn(batch);
      if (grouping.isDone()) {
        takeGroups(grouping.groups());
      }
    }
  }

  private void takeGroups(List<int[]> found) {
    int largest = found.stream().mapToInt(one -> one.length).max().orElseThrow();
    if (largest == 1 || largest > LARGEST_SHARE * space.size()) {
      return;
    }
    found.stream().filter(one -> one.length > 1).forEach(one -> groups.add(new Group(one, true)));
    int[] alone =
        found.stream().filter(one -> one.length == 1).flatMapToInt(Arrays::stream).toArray();
    if (alone.length > 0) {
      groups.add(new Group(alone, false));
    }
  }

  private static final class Group implements Serializable {
    private final int[] variables;
    private final boolean interacts;
    private int runs;
    private long spent;

    Group(int[] variables, boolean interacts) {
      this.variables = variables;
      this.interacts = interacts;
    }

    double spentPerVariable() {
      return (double) spent / variables.length;
    }
  }
}
