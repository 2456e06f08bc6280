package io.github.jmetalmde.spark;

import java.io.Serializable;

/**
 * One run for a worker to make.
 *
 * @param index its place among the pending runs
 * @param pair its pair's place in the {@link Shipment}
 * @param run its number among that pair's runs
 */
record Order(int index, int pair, int run) implements Serializable {}
