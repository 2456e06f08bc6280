/**
 * When a device trips. The check, the repair and the proof all ask here, so they cannot disagree.
 *
 * <p>{@link Physics} has the tolerances and the limits on pickup. A case is a list of {@link Duty}s
 * at its listed currents, and of {@link Span}s between them. A {@link Characteristic} is one device
 * as it is set, and a {@link Sweep} follows two of them along a span.
 */
@Internal
@NullMarked
package io.github.jmetalmde.docr.solve.timing;

import io.github.jmetalmde.support.Internal;
import org.jspecify.annotations.NullMarked;
