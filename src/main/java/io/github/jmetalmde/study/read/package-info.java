/**
 * A study as it is written. {@code StudyFile} reads the file into the builder. Each {@code Entry}
 * of its algorithms and problems has {@code ValueLists}, which make a line of the tables for each
 * combination.
 */
@NullMarked
package io.github.jmetalmde.study.read;

import org.jspecify.annotations.NullMarked;
