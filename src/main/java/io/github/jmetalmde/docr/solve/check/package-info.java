/**
 * The check of given settings, which uses none of the solver's arrays.
 *
 * <p>{@link CaseWarnings} reads the case alone. {@link Inspection} holds the settings against every
 * limit, and {@link Crossings} looks at the currents that the case does not list.
 */
@Internal
@NullMarked
package io.github.jmetalmde.docr.solve.check;

import io.github.jmetalmde.support.Internal;
import org.jspecify.annotations.NullMarked;
