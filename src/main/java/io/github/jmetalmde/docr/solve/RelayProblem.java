package io.github.jmetalmde.docr.solve;

import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.repair.Dials;
import io.github.jmetalmde.docr.solve.repair.Network;
import io.github.jmetalmde.problem.ArrayProblem;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * A relay case as a jMetal problem. Evaluating a point repairs it in place, so every algorithm gets
 * the repair.
 *
 * <p>The variables are every relay's time dial, then every relay's plug, then one for each relay
 * that has several curves, whose whole part is the curve's place in its list. A plug's bounds are
 * the part of its range that clears the load and picks up for the relay's faults. The constraints,
 * in seconds, come relay by relay: the limits on each of its primary times, then the pairs in which
 * it is the backup, each followed by any limit on its time, and then its ride-through. A relay that
 * no plug setting suits adds one that is always −1. Over the whole range, one for each two
 * neighbouring faults of a pair comes last.
 */
public class RelayProblem extends ArrayProblem {
  private final Network network;
  private final RepairMode repairMode;
  private final Workspace workspace;

  /** Null until first asked for, and NaN if the gap stays open. */
  private volatile @Nullable Double optimum;

  /** The problem with {@link RepairMode#TIGHTEN}. */
  public RelayProblem(RelayCase relayCase) {
    this(relayCase, RepairMode.TIGHTEN);
  }

  public RelayProblem(RelayCase relayCase, RepairMode repairMode) {
    this(new Network(relayCase), repairMode);
  }

  private RelayProblem(Network network, RepairMode repairMode) {
    super(network.relayCase.name(), bounds(network), Dials.constraintCount(network));
    this.network = network;
    this.repairMode = repairMode;
    this.workspace = new Workspace(network);
  }

  public final RelayCase relayCase() {
    return network.relayCase;
  }

  public final RepairMode repairMode() {
    return repairMode;
  }

  @Override
  public final double evaluate(double[] x, double[] constraints) {
    Dials dials = repair(x, repairMode);
    dials.constraints(constraints);
    return dials.objective();
  }

  /**
   * The {@link ExactSolver}'s lower bound, if it closes the gap: no feasible point lies below it.
   * The first call runs the solver, and a serialized copy keeps the answer.
   */
  @Override
  public final OptionalDouble optimum() {
    Double known = optimum;
    if (known == null) {
      known = solveOnce();
    }
    return known.isNaN() ? OptionalDouble.empty() : OptionalDouble.of(known);
  }

  /** The settings that an evaluated solution's variables stand for, in the order of the relays. */
  public final List<Setting> settings(List<Double> variables) {
    List<Setting> settings = new ArrayList<>();
    int choiceAt = 2 * network.size;
    for (int r = 0; r < network.size; r++) {
      Relay relay = network.relays[r];
      int choice = relay.curves().size() > 1 ? choice(r, variables.get(choiceAt++)) : 0;
      settings.add(
          new Setting(
              relay.dial().nearest(variables.get(r)),
              plug(r, variables.get(network.size + r)),
              relay.curves().get(choice)));
    }
    return List.copyOf(settings);
  }

  final Dials repair(double[] x, RepairMode mode) {
    Dials dials = workspace.get();
    int size = network.size;
    int choiceAt = 2 * size;
    for (int r = 0; r < size; r++) {
      int choice = network.choices[r] > 1 ? choice(r, x[choiceAt++]) : 0;
      x[size + r] = plug(r, x[size + r]);
      SettingRange range = network.dials[r];
      double dial = mode == RepairMode.TIGHTEN ? range.min() : range.nearest(x[r]);
      dials.set(r, choice, x[size + r], dial);
    }
    if (mode != RepairMode.NONE) {
      dials.raise();
    }
    System.arraycopy(dials.dial, 0, x, 0, size);
    return dials;
  }

  private synchronized Double solveOnce() {
    Double known = optimum;
    if (known == null) {
      known = new ExactSolver().optimum(network).orElse(Double.NaN);
      optimum = known;
    }
    return known;
  }

  private double plug(int relay, double variable) {
    double plug = network.plugs[relay].nearest(variable);
    if (!network.hasPlug(relay)) {
      return plug;
    }
    return Math.min(Math.max(plug, network.lowPlug[relay]), network.highPlug[relay]);
  }

  private int choice(int relay, double variable) {
    return Math.max(0, Math.min((int) variable, network.choices[relay] - 1));
  }

  private static List<Bounds<Double>> bounds(Network network) {
    List<Bounds<Double>> bounds = new ArrayList<>();
    for (Relay relay : network.relays) {
      bounds.add(Bounds.create(relay.dial().min(), relay.dial().max()));
    }
    for (int r = 0; r < network.size; r++) {
      Relay relay = network.relays[r];
      bounds.add(
          network.hasPlug(r)
              ? Bounds.create(network.lowPlug[r], network.highPlug[r])
              : Bounds.create(relay.plug().min(), relay.plug().max()));
    }
    for (Relay relay : network.relays) {
      if (relay.curves().size() > 1) {
        bounds.add(Bounds.create(0.0, (double) relay.curves().size()));
      }
    }
    return bounds;
  }

  /** Each thread's arrays. A deserialized copy starts with none. */
  private static final class Workspace extends ThreadLocal<Dials> implements Serializable {
    private final Network network;

    Workspace(Network network) {
      this.network = network;
    }

    @Override
    protected Dials initialValue() {
      return new Dials(network);
    }
  }
}
