/**
 * Studies: algorithms times problems times runs, from a TOML file or a builder, driven by jMetal
 * Lab.
 */
@NullMarked
package io.github.jmetalmde.study;

import org.jspecify.annotations.NullMarked;
