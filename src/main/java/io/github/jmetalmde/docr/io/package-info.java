/** Reads cases and settings as people save them, and writes settings and margins. */
@NullMarked
package io.github.jmetalmde.docr.io;

import org.jspecify.annotations.NullMarked;
