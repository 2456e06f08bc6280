/** A study's folder: its manifest, its lock and the files of each run. No type here is API. */
@NullMarked
package io.github.jmetalmde.study.store;

import org.jspecify.annotations.NullMarked;
