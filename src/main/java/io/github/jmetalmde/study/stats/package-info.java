/**
 * Performance measures and tests of significance, and the components that bring them to any jMetal
 * Lab experiment. An {@code Indicator} has a {@code Sample} for each algorithm and problem, and its
 * {@code Analysis} has the tests.
 */
@NullMarked
package io.github.jmetalmde.study.stats;

import org.jspecify.annotations.NullMarked;
