package io.github.jmetalmde.algorithm;

/** Hears of every point that is better than all before it, in the order of evaluation. */
@FunctionalInterface
public interface ImprovementListener {
  /**
   * Called on the thread that runs the algorithm.
   *
   * @param evaluation the point's number, counted from 1
   * @param violation 0 if the point is feasible
   */
  void improved(long evaluation, double objective, double violation);
}
