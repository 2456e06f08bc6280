/** Relays, their curves and settings, and the faults that they must clear in order. */
@NullMarked
package io.github.jmetalmde.docr.model;

import org.jspecify.annotations.NullMarked;
