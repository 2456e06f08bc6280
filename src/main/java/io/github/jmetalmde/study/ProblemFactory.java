package io.github.jmetalmde.study;

import java.io.Serializable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Builds a new instance of your own problem for each run, so it need not be thread-safe. One that
 * is {@link AutoCloseable} is closed after use.
 */
@FunctionalInterface
public interface ProblemFactory extends Serializable {
  DoubleProblem build();
}
