/** The {@code double[]} fast path, and the adapter from any jMetal problem to it. */
@NullMarked
package io.github.jmetalmde.problem;

import org.jspecify.annotations.NullMarked;
