package io.github.jmetalmde.docr.solve.proof;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.docr.MeshedCases;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.solve.Coordination;
import io.github.jmetalmde.docr.solve.Coordination.Status;
import io.github.jmetalmde.docr.solve.ExactSolver;
import io.github.jmetalmde.docr.solve.RandomCases;
import io.github.jmetalmde.docr.solve.repair.Candidate;
import io.github.jmetalmde.docr.solve.repair.Network;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

class PricedBoundTest {
  @Example
  void meshesWithNearAndFarFaultsCloseWithoutSplitting() {
    // The bound and the objective that branching alone reaches, in up to 18,000 nodes.
    double[][] brackets = {
      {60.857145, 60.857172},
      {64.164796, 64.164825},
      {64.857325, 64.857354},
      {66.347574, 66.347731},
      {68.489576, 68.490118}
    };
    for (int i = 0; i < brackets.length; i++) {
      RelayCase mesh = MeshedCases.of(40, MeshedCases.Kind.CONTINUOUS, i + 1);
      var search = new BranchAndBound(new Network(mesh));

      search.close(Coordination.CLOSED_GAP, 50_000_000);

      assertThat(search.nodes()).isOne();
      assertThat(search.incumbent.objective()).isBetween(brackets[i][0], brackets[i][1]);
      assertThat(new ExactSolver(1).solve(mesh).status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Property(tries = 300, seed = "5", shrinking = ShrinkingMode.OFF)
  void optimumOfBranchingAloneIsNeitherCutOffNorBelowTheBound(
      @ForAll int seed, @ForAll @IntRange(min = 2, max = 8) int relays) {
    var network = new Network(RandomCases.continuousDials(seed, relays));
    RelayBound[] bounds = RelayBound.unknown(network);
    var plain = new BranchAndBound(network, false);
    var incumbent = new Incumbent(network);
    if (Propagation.bounding(network).run(bounds) == Propagation.ALL_MET) {
      incumbent.offer(bounds, true);
    }
    Statistics.collect(incumbent.exists() && incumbent.objective() > plain.lowerBound() * 1.0001);
    Statistics.coverage(share -> share.check(true).percentage(percent -> percent > 5));
    if (!incumbent.exists()) {
      return;
    }
    plain.close(1e-7, 2_000_000);

    PricedBound.Result result = new PricedBound(network, incumbent).tighten(bounds, 0, 1e-9);

    double best = plain.incumbent.objective();
    assertThat(Math.min(result.bound(), incumbent.objective())).isLessThan(best + 1e-9);
    assertThat(incumbent.objective()).isGreaterThanOrEqualTo(plain.lowerBound());
    for (int r = 0; best < incumbent.objective() - 1e-9 && r < relays; r++) {
      Candidate setting = plain.incumbent.candidate(r);
      Domain kept = result.relays().get(r).domain;
      assertThat(setting.plug()).isBetween(kept.low(setting.curve()), kept.high(setting.curve()));
    }
  }

  @Property(tries = 300, seed = "6", shrinking = ShrinkingMode.OFF)
  void noSettingHasANetCostBelowTheBoundAtAnyPrices(@ForAll int seed) {
    var network = new Network(RandomCases.continuousDials(seed, 3));
    var random = new SplittableRandom(seed);
    var prices = new Prices(network);
    var needs = new NeedRanges(network);
    for (int d = network.first[0]; d < network.first[1]; d++) {
      boolean isPair = d >= network.firstPair[0];
      (isPair ? prices.ofNeed : prices.ofTime)[d] = random.nextDouble(2);
      needs.least[d] = isPair ? random.nextDouble(0.2, 1) : 0;
      needs.most[d] = needs.least[d] * (1 + Math.pow(10, random.nextDouble(-2, 1)));
    }
    var search = new PricedSearch(network, prices, needs);
    Domain whole = Domain.whole(network, 0);

    double least = search.least(0, whole, Math.pow(10, random.nextDouble(-8, 0)));
    double most = least + random.nextDouble(0.3);
    Domain kept = search.within(0, whole, most);

    for (int trial = 0; network.hasPlug(0) && trial < 200; trial++) {
      int curve = random.nextInt(whole.curves());
      double plug = whole.low(curve) + random.nextDouble() * (whole.high(curve) - whole.low(curve));
      plug = network.plugs[0].nearest(plug);
      double cost = netCost(network, prices, needs, new Candidate(curve, plug, 1));
      assertThat(cost).isGreaterThanOrEqualTo(least);
      assertThat(cost > most || (plug >= kept.low(curve) && plug <= kept.high(curve))).isTrue();
    }
  }

  /** The first relay's least net cost at a plug. It is linear between the dials that are tried. */
  private static double netCost(
      Network network, Prices prices, NeedRanges needs, Candidate unitDial) {
    double[] perDial = network.seconds(0, unitDial);
    double lowest = network.dials[0].min();
    double[] corners = new double[perDial.length + 2];
    for (int d = 0; d < perDial.length; d++) {
      lowest = Math.max(lowest, needs.least[d] / perDial[d]);
      corners[d] = needs.most[d] / perDial[d];
    }
    corners[perDial.length] = lowest;
    corners[perDial.length + 1] = network.dials[0].max();
    double from = lowest;
    return Arrays.stream(corners)
        .filter(dial -> dial >= from && dial <= network.dials[0].max())
        .map(
            dial -> {
              double cost = 0;
              for (int d = 0; d < perDial.length; d++) {
                double seconds = dial * perDial[d];
                cost += prices.ofTime[d] * seconds;
                cost -= prices.ofNeed[d] * Math.min(seconds, needs.most[d]);
              }
              return cost;
            })
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
