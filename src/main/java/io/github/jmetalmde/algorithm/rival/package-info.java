/** Other libraries' algorithms under this library's seeds, counts and stopping rules. */
@NullMarked
package io.github.jmetalmde.algorithm.rival;

import org.jspecify.annotations.NullMarked;
