/** The outcome of a relay case for a terminal, for scripts and as a page. */
@NullMarked
package io.github.jmetalmde.report.relay;

import org.jspecify.annotations.NullMarked;
