/**
 * The 24 noiseless BBOB functions (Hansen, Finck, Ros and Auger, INRIA RR-6829), with the instances
 * of the COCO platform. {@code Instance} draws a function's shift and rotations, {@code Landscapes}
 * says which {@code Step}s lead to which {@code Shape}, and {@code BbobProblem} evaluates them.
 */
@NullMarked
package io.github.jmetalmde.benchmark.bbob;

import org.jspecify.annotations.NullMarked;
