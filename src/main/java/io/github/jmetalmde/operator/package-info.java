/** Mutation schemes, crossover, bound handling and the Laplace factor. */
@NullMarked
package io.github.jmetalmde.operator;

import org.jspecify.annotations.NullMarked;
