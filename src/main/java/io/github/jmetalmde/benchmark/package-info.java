/** The paper's ten test functions as jMetal problems, each knowing its optimum. */
@NullMarked
package io.github.jmetalmde.benchmark;

import org.jspecify.annotations.NullMarked;
