/**
 * A problem whose function is an outside program. {@code ProblemFile} reads a {@code Program}, with
 * its {@code Command}. A {@code ProgramProblem} runs it as a {@code Child} process, and {@code
 * AnswerLine} reads what that prints.
 */
@NullMarked
package io.github.jmetalmde.user.program;

import org.jspecify.annotations.NullMarked;
