/**
 * The least dials for given curves and plugs, as every evaluation of the jMetal problem needs them.
 *
 * <p>{@link Network} is the case as flat arrays, and a {@link Candidate} one relay's setting in it.
 * {@link Dials} raises each backup behind its primaries, {@link Loops} takes it round a loop of
 * backups in one step, and {@link SpanDials} adds what the currents between the faults ask.
 */
@Internal
@NullMarked
package io.github.jmetalmde.docr.solve.repair;

import io.github.jmetalmde.support.Internal;
import org.jspecify.annotations.NullMarked;
