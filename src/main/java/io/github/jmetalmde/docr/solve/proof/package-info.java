/**
 * The best settings, and the bound that proves them. In the order of use:
 *
 * <ol>
 *   <li>{@link Proof} runs the search, and over the whole range adds currents to it until the
 *       settings hold at all of them.
 *   <li>{@code Propagation} passes least times from primaries to backups. For each relay it asks
 *       {@code RelaySearch} how fast it can be within its {@code Domain}, and keeps the answer as a
 *       {@code RelayBound}, or in {@code BoundArrays} while it works.
 *   <li>{@code Incumbent} keeps the best settings that were offered.
 *   <li>Where a gap is left and dials have no steps, {@code Polish} finds {@code Prices}, and
 *       {@code PricedBound} bounds with them, through {@code NeedRanges} and {@code PricedSearch}.
 *   <li>{@code BranchAndBound} closes the rest, one {@code DomainSplit} at a time.
 *   <li>{@code PickupOrder} chooses among equally good settings, and {@code ShortDecimals} makes
 *       them fit to print.
 *   <li>For an infeasible case, {@code Explanation} traces the cause through a {@code
 *       BoundHistory}, and {@link LargestCti} finds the CTI that could be met.
 * </ol>
 */
@Internal
@NullMarked
package io.github.jmetalmde.docr.solve.proof;

import io.github.jmetalmde.support.Internal;
import org.jspecify.annotations.NullMarked;
