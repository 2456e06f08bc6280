package io.github.jmetalmde.catalog;

import io.github.jmetalmde.docr.solve.RepairMode;
import io.github.jmetalmde.operator.BoundHandling;
import io.github.jmetalmde.operator.Crossover;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Limits;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.Require;
import java.util.List;
import java.util.Locale;

/** A setting that a flag or a study file can give, with the check of its value. */
@Internal
public enum Parameter {
  POPULATION,
  CR,
  F,
  SCALE,
  LAPLACE,
  CROSSOVER,
  BOUNDS,
  P_MDE,
  JUMPING_RATE,
  TERMINAL_CR,
  UPDATING,

  REPAIR,
  DIMENSION,
  INSTANCE,
  OPTIMUM;

  /** The parameter with this key, or an error that suggests one. */
  public static Parameter named(String key) {
    return Names.pick("key", key, List.of(values()), Parameter::key);
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it says which problem is meant, rather than how to solve it. */
  public boolean definesProblem() {
    return this == DIMENSION || this == INSTANCE || this == OPTIMUM;
  }

  /** {@code value} in its one spelling: a Long, a Double or a String. */
  public Object checked(Object value) {
    String key = key();
    return switch (this) {
      case POPULATION -> population(key, value);
      case CR, P_MDE, JUMPING_RATE -> Require.probability(key, Values.number(key, value));
      case F, SCALE -> Require.positive(key, Values.number(key, value));
      case LAPLACE ->
          Names.require(key, Values.text(key, value), List.of("per-mutant", "per-coordinate"));
      case TERMINAL_CR ->
          Names.require(key, Values.text(key, value), List.of("recovers", "permanent"));
      case UPDATING -> Names.require(key, Values.text(key, value), List.of("batch", "immediate"));
      case INSTANCE -> Require.between(key, Values.whole(key, value), 1, Integer.MAX_VALUE);
      case CROSSOVER -> choice(value, Crossover.class);
      case BOUNDS -> choice(value, BoundHandling.class);
      case REPAIR -> choice(value, RepairMode.class);
      case DIMENSION -> Require.between(key, Values.whole(key, value), 1, Limits.DIMENSION);
      case OPTIMUM -> Require.finite(key, Values.number(key, value));
    };
  }

  private static Object population(String key, Object value) {
    if (value instanceof String text && text.matches("[1-9]\\d{0,3}n")) {
      return text;
    }
    // The least population depends on the algorithm, which names it in its own error.
    long size = Values.whole(key, value);
    return size == (int) size ? size : Require.between(key, size, 1, Limits.POPULATION);
  }

  private <E extends Enum<E>> String choice(Object value, Class<E> type) {
    return Names.of(Names.constant(key(), Values.text(key(), value), type));
  }
}
