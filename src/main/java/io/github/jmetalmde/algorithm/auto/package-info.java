/**
 * The inside of AutoMDE. In the order of use:
 *
 * <ul>
 *   <li>{@code Turns} shares the evaluations among the searches, a {@code Batch} at a time, and a
 *       {@code Leader} holds the best point. Each search is a {@code Searcher} in a {@code Space}.
 *   <li>{@code LocalSearch} starts a {@code Descent} of sequential quadratic programming in a
 *       {@code Frame}. From {@code Slopes} and {@code Curvature}, {@code StepModel} sets up a
 *       {@code QuadraticProgram}, and {@code LineSearch} tries its step.
 *   <li>{@code CovarianceSearch} restarts CMA-ES. A run samples a {@code Gaussian}, brings the
 *       samples into the box by {@code Folding}, orders them by {@code TolerantRanking} and learns
 *       at {@code CovarianceRates}.
 *   <li>{@code AxisSearch} makes the paper's Laplace moves along one variable at a time.
 *   <li>{@code PopulationSearch} is differential evolution, whose {@code TrialMix} adapts.
 *   <li>{@code GroupSearch} runs those on one group of variables at a time, if {@code Grouping}
 *       finds that the objective is a sum over groups.
 * </ul>
 *
 * <p>Between batches all state is serializable, so a checkpoint continues the run exactly. Only
 * {@code StrictMath} is used, so a seed gives the same run on every JVM.
 */
@NullMarked
package io.github.jmetalmde.algorithm.auto;

import org.jspecify.annotations.NullMarked;
