/** The runs of {@code mde solve} as text, as JSON and as a page. */
@NullMarked
package io.github.jmetalmde.report.run;

import org.jspecify.annotations.NullMarked;
