/**
 * Results that were made elsewhere. {@code AnyResults} reads each table, by its {@code Layout} and
 * the {@code Words} in it, or each study into a {@code Source}. {@code CommonNames} and {@code
 * CommonIndicators} make the sources agree, and {@code IndicatorValues} arranges them for the
 * statistics.
 */
@NullMarked
package io.github.jmetalmde.study.input;

import org.jspecify.annotations.NullMarked;
