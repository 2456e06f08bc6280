package io.github.jmetalmde.operator;

import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Everything that decides how a trial is made. It is immutable: each {@code with…} returns a copy.
 *
 * <pre>{@code
 * Strategy.of(Scheme.MDE1).withCr(0.9).withLaplace(Laplace.perCoordinate(0.5))
 * }</pre>
 */
public final class Strategy implements Serializable {
  private final MutationScheme scheme;
  private final Crossover crossover;
  private final double cr;
  private final double f;
  private final Laplace laplace;
  private final BoundHandling boundHandling;

  private Strategy(
      MutationScheme scheme,
      Crossover crossover,
      double cr,
      double f,
      Laplace laplace,
      BoundHandling boundHandling) {
    this.scheme = Objects.requireNonNull(scheme, "scheme");
    this.crossover = Objects.requireNonNull(crossover, "crossover");
    this.cr = Require.probability("cr", cr);
    this.f = Require.positive("f", f);
    this.laplace = Objects.requireNonNull(laplace, "laplace");
    this.boundHandling = Objects.requireNonNull(boundHandling, "boundHandling");
  }

  /** The paper's settings: binomial crossover, CR 0.2, F 0.9, one L of scale 1, redrawing. */
  public static Strategy of(MutationScheme scheme) {
    return new Strategy(
        scheme, Crossover.BINOMIAL, 0.2, 0.9, Laplace.perMutant(1), BoundHandling.REDRAW);
  }

  public Strategy withCrossover(Crossover value) {
    return new Strategy(scheme, value, cr, f, laplace, boundHandling);
  }

  /** Sets the crossover rate, from 0 to 1. */
  public Strategy withCr(double value) {
    return new Strategy(scheme, crossover, value, f, laplace, boundHandling);
  }

  /** Sets the scale factor of the classic schemes and of MDE4's classic branch. */
  public Strategy withF(double value) {
    return new Strategy(scheme, crossover, cr, value, laplace, boundHandling);
  }

  public Strategy withLaplace(Laplace value) {
    return new Strategy(scheme, crossover, cr, f, value, boundHandling);
  }

  public Strategy withBoundHandling(BoundHandling value) {
    return new Strategy(scheme, crossover, cr, f, laplace, value);
  }

  /** The settings that the scheme reads, under the keys of a study file. */
  @Internal
  public Map<String, Object> settings() {
    Map<String, Object> settings = new TreeMap<>();
    settings.put("crossover", Names.of(crossover));
    settings.put("cr", cr);
    settings.put("bounds", Names.of(boundHandling));
    if (scheme.usesF()) {
      settings.put("f", f);
    }
    if (scheme.usesLaplace()) {
      settings.put("scale", laplace.scale());
      settings.put("laplace", laplace.perCoordinate() ? "per-coordinate" : "per-mutant");
    }
    if (scheme instanceof MixedScheme mixed) {
      settings.put("p_mde", mixed.classicProbability());
    } else if (scheme == Scheme.MDE4) {
      settings.put("p_mde", MixedScheme.PAPER_PROBABILITY);
    }
    return settings;
  }

  public MutationScheme scheme() {
    return scheme;
  }

  public Crossover crossover() {
    return crossover;
  }

  public double cr() {
    return cr;
  }

  public double f() {
    return f;
  }

  public Laplace laplace() {
    return laplace;
  }

  public BoundHandling boundHandling() {
    return boundHandling;
  }
}
