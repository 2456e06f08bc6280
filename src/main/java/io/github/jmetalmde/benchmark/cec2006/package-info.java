/**
 * The 24 constrained problems of the CEC 2006 competition (Liang et al., 2006). The formulas keep
 * the report's numbering from 1, and its sign: an inequality holds at 0 or below.
 */
@NullMarked
package io.github.jmetalmde.benchmark.cec2006;

import org.jspecify.annotations.NullMarked;
