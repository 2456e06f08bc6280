/**
 * The runs of {@code mde solve}, for objectives that are slow or fragile. A {@code Solver} makes
 * each on a thread of its own, with a {@code Watch} over every evaluation, and says how it ended as
 * an {@code Ending}. A {@code RunFolder} keeps the evaluations in its {@code History}.
 */
@NullMarked
package io.github.jmetalmde.run;

import org.jspecify.annotations.NullMarked;
