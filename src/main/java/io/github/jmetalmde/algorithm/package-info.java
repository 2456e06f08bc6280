/** The generation loop, its stopping rules, and the algorithms and builders on top of it. */
@NullMarked
package io.github.jmetalmde.algorithm;

import org.jspecify.annotations.NullMarked;
