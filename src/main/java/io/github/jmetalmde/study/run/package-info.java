/**
 * A study as it runs. {@code StudyExperiment} is Lab's experiment, with a {@code StudyRun} for each
 * run of an {@code AlgorithmOnProblem}. {@code ExecuteOnThreads} makes the runs, {@code RunSink}
 * stores them, and {@code LabTables} has Lab write its own tables.
 */
@NullMarked
package io.github.jmetalmde.study.run;

import org.jspecify.annotations.NullMarked;
