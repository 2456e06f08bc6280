/** Names to algorithms and problems, once, for the command line, studies and MOEA Framework. */
@NullMarked
package io.github.jmetalmde.catalog;

import org.jspecify.annotations.NullMarked;
