/** The frame of every report: one HTML file that opens offline. */
@NullMarked
package io.github.jmetalmde.report.page;

import org.jspecify.annotations.NullMarked;
