/** Results as an HTML page and as terminal tables. */
@NullMarked
package io.github.jmetalmde.report;

import org.jspecify.annotations.NullMarked;
