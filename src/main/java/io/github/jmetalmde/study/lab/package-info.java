/**
 * Single-objective parts for jMetal Lab: indicators, reference fronts and a run that records its
 * cost.
 */
@NullMarked
package io.github.jmetalmde.study.lab;

import org.jspecify.annotations.NullMarked;
