/**
 * The bridge to MOEA Framework 5, which is an optional dependency. Its factories find the providers
 * here as services, so most users import nothing from this package.
 */
@NullMarked
package io.github.jmetalmde.moea;

import org.jspecify.annotations.NullMarked;
