/**
 * Spreads a study's runs over an Apache Spark cluster. Only a build with {@code -Dspark} has this
 * package.
 */
@NullMarked
package io.github.jmetalmde.spark;

import org.jspecify.annotations.NullMarked;
