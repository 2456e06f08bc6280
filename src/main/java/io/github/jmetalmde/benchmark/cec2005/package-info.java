/** The 25 functions of the CEC 2005 competition, on the data in jMetal's jar. */
@NullMarked
package io.github.jmetalmde.benchmark.cec2005;

import org.jspecify.annotations.NullMarked;
