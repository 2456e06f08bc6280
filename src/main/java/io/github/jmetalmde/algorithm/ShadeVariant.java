package io.github.jmetalmde.algorithm;

import io.github.jmetalmde.operator.BoundHandling;
import io.github.jmetalmde.operator.Draws;
import io.github.jmetalmde.operator.PbestTrialMaker;
import io.github.jmetalmde.problem.Point;

/** L-SHADE and jSO: adaptive current-to-pbest/1/bin on a population that shrinks linearly. */
final class ShadeVariant implements Variant {
  private static final int LAST_POPULATION = 4;
  private static final int LEAST_PBEST = 2;

  private final ShadeRules rules;
  private final Draws draws;
  private final PbestTrialMaker maker;
  private final SuccessHistory history;
  private final Archive archive;
  private final Point[] trials;
  private final double[] trialF;
  private final double[] trialCr;

  ShadeVariant(Setup setup, ShadeRules rules, Draws draws) {
    this.rules = rules;
    this.draws = draws;
    int size = setup.populationSize();
    maker = new PbestTrialMaker(setup.box(), BoundHandling.MIDPOINT, draws);
    history = new SuccessHistory(rules, draws);
    archive = new Archive(archiveCapacity(size), setup.box().dimension(), draws);
    trials = Search.newPoints(size, setup);
    trialF = new double[size];
    trialCr = new double[size];
  }

  /** The builder's settings, with the budget that the shrinking needs. */
  static Setup setup(String name, DeBuilder<?> builder) {
    Stop usual = Stop.usualBudget(builder.dimension());
    Stop stop = builder.stopOr(usual);
    return builder.setup(name, LAST_POPULATION, stop.budget().isPresent() ? stop : stop.or(usual));
  }

  @Override
  public void generation(Search search) {
    Population population = search.population();
    makeTrials(population, spent(search));
    int evaluated = search.evaluate(trials, population.size());
    for (int i = 0; i < evaluated; i++) {
      if (trials[i].beats(population.get(i))) {
        noteSuccess(i, population.get(i));
      }
    }
    population.select(trials, evaluated);
    history.endGeneration();

    int size = (int) Math.round(shrunkSize(trials.length, search));
    population.gatherBest(size);
    population.setSize(size);
    archive.shrinkTo(archiveCapacity(size));
  }

  private void makeTrials(Population population, double spent) {
    int size = population.size();
    int leaders = Math.max(LEAST_PBEST, (int) Math.round(rules.pbestShare(spent) * size));
    population.gatherBest(leaders);
    for (int i = 0; i < size; i++) {
      int slot = history.drawSlot();
      trialCr[i] = history.drawCr(slot, spent);
      trialF[i] = history.drawF(slot, spent);
      int first = draws.indexOtherThan(size, i, i);
      int second = draws.indexOtherThan(size + archive.size(), i, first);
      maker.trial(
          population.get(i).x(),
          population.get(draws.index(leaders)).x(),
          population.get(first).x(),
          second < size ? population.get(second).x() : archive.get(second - size),
          trialCr[i],
          trialF[i],
          trialF[i] * rules.pbestWeight(spent),
          trials[i].x());
    }
  }

  private void noteSuccess(int i, Point replaced) {
    archive.add(replaced.x());
    double gain = gain(replaced, trials[i]);
    // Beating an undefined point says nothing about F and CR.
    if (Double.isFinite(gain)) {
      history.succeeded(trialF[i], trialCr[i], gain);
    }
  }

  /** By how much a trial is better: in violation, or where that is equal, in objective. */
  static double gain(Point target, Point trial) {
    return target.violation() == trial.violation()
        ? target.objective() - trial.objective()
        : target.violation() - trial.violation();
  }

  private int archiveCapacity(int populationSize) {
    return (int) Math.round(rules.archivePerMember * populationSize);
  }

  /** The size that a population of {@code first} members has fallen to by now. */
  static double shrunkSize(int first, Search search) {
    return first + (LAST_POPULATION - first) * spent(search);
  }

  private static double spent(Search search) {
    return (double) search.evaluations() / search.budget();
  }
}
