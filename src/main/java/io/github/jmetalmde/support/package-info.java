/** Checks, errors and file helpers that every other package shares. */
@NullMarked
package io.github.jmetalmde.support;

import org.jspecify.annotations.NullMarked;
