/** The statistics as tables, and those as CSV and LaTeX files. Nothing here computes a test. */
@NullMarked
package io.github.jmetalmde.study.tables;

import org.jspecify.annotations.NullMarked;
