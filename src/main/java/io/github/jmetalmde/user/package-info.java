/**
 * A user's own problem, in the user's names, units and sign. {@link
 * io.github.jmetalmde.user.FunctionProblem} makes one of lambdas, and {@code program} of a file.
 * Both have a {@code Statement}, whose variables and limits translate to and from the box and the
 * constraints that algorithms see.
 */
@NullMarked
package io.github.jmetalmde.user;

import org.jspecify.annotations.NullMarked;
