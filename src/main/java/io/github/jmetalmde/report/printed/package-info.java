/** A paper's printed figures beside a study's measured ones, with a verdict for each cell. */
@NullMarked
package io.github.jmetalmde.report.printed;

import org.jspecify.annotations.NullMarked;
