/** Results that were made elsewhere, read into the values that the statistics take. */
@NullMarked
package io.github.jmetalmde.study.input;

import org.jspecify.annotations.NullMarked;
