/** The mutation schemes and stopping rules as parts of jMetal's {@code EvolutionaryAlgorithm}. */
@NullMarked
package io.github.jmetalmde.component;

import org.jspecify.annotations.NullMarked;
