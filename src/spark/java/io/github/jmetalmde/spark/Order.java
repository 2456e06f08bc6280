package io.github.jmetalmde.spark;

import java.io.Serializable;

/**
 * One run for a worker to make.
 *
 * @param index its place among the pending runs
 * @param pairing its pairing's place in the {@link Shipment}
 * @param run its number among that pairing's runs
 */
record Order(int index, int pairing, int run) implements Serializable {}
