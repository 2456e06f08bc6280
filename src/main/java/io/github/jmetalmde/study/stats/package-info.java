/** Tests of significance and performance measures, as components of a jMetal Lab experiment. */
@NullMarked
package io.github.jmetalmde.study.stats;

import org.jspecify.annotations.NullMarked;
