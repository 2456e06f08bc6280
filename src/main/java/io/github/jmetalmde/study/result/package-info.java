/** What a study measured, as plain values: the input of statistics and reports. */
@NullMarked
package io.github.jmetalmde.study.result;

import org.jspecify.annotations.NullMarked;
