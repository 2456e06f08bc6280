package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.operator.Strategy;
import io.github.jmetalmde.operator.TrialMaker;
import io.github.jmetalmde.problem.Point;

/** The paper's generation: one trial for each member, and selection after all of them. */
final class SchemeVariant implements Variant {
  private final TrialMaker maker;
  private final int candidatesEach;
  private final Point[] trials;
  private final Point[] candidates;

  SchemeVariant(Setup setup, Strategy strategy, Draws draws) {
    maker = new TrialMaker(strategy, setup.box(), draws);
    candidatesEach = strategy.scheme().candidates();
    trials = Search.newPoints(setup.populationSize(), setup);
    candidates = Search.newPoints(candidatesEach > 1 ? candidatesEach * trials.length : 0, setup);
  }

  @Override
  public void generation(Search search) {
    Population population = search.population();
    int best = population.bestIndex();
    if (candidatesEach == 1) {
      makeTrials(population.members(), best);
    } else {
      makeTrialsFromCandidates(search, population.members(), best);
    }
    population.select(trials, search.evaluate(trials, trials.length));
  }

  private void makeTrials(Point[] members, int best) {
    for (int i = 0; i < trials.length; i++) {
      maker.pickDonors(members, trials.length, i, best);
      maker.trial(trials[i].x());
    }
  }

  private void makeTrialsFromCandidates(Search search, Point[] members, int best) {
    for (int i = 0; i < trials.length; i++) {
      maker.pickDonors(members, trials.length, i, best);
      maker.candidates(candidates, i * candidatesEach);
    }
    int evaluated = search.evaluate(candidates, candidates.length);
    for (int i = 0; i < evaluated / candidatesEach; i++) {
      Point mutant = maker.bestCandidate(candidates, i * candidatesEach);
      maker.cross(members[i].x(), mutant.x(), trials[i].x());
    }
  }
}
