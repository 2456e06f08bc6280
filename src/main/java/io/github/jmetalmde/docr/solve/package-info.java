/**
 * A relay case as a jMetal problem, its repair, its exact solver and the check of settings.
 *
 * <p>These are the public faces. The work is done in {@code check}, {@code repair} and {@code
 * proof}, which all take their times from {@code timing}.
 */
@NullMarked
package io.github.jmetalmde.docr.solve;

import org.jspecify.annotations.NullMarked;
