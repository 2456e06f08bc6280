package io.github.jmetalmde.run;

import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.user.Statement;
import java.util.Optional;

/**
 * What to solve, and how to evaluate it.
 *
 * @param start the coordinates to evaluate first
 */
@Internal
public record Plan(
    Job job, Statement statement, int threads, boolean skipsFailures, Optional<double[]> start) {}
