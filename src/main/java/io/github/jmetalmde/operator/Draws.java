package io.github.jmetalmde.operator;

import io.github.jmetalmde.problem.Seeds;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.apache.commons.rng.RestorableUniformRandomProvider;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One run's random numbers, from xoroshiro128++. A serialized copy goes on where it was. */
@Internal
public final class Draws implements Serializable {
  private transient RestorableUniformRandomProvider source;
  private transient ZigguratSampler.Exponential exponential;
  private transient ZigguratSampler.NormalizedGaussian normal;

  public Draws(long seed) {
    start(seed);
  }

  private void start(long seed) {
    long[] state = {Seeds.derive(seed, 0), Seeds.derive(seed, 1)};
    // The factory RandomSource would load all of its fifty generators.
    source = new XoRoShiRo128PlusPlus(state);
    exponential = ZigguratSampler.Exponential.of(source);
    normal = ZigguratSampler.NormalizedGaussian.of(source);
  }

  public long bits() {
    return source.nextLong();
  }

  /** Uniform on [0, 1). */
  public double uniform() {
    return Seeds.uniform(bits());
  }

  /** Uniform on 0 to {@code size} − 1. No rejection step: the bias is below 2^−32. */
  public int index(int size) {
    return (int) Math.multiplyHigh(bits() >>> 1, 2L * size);
  }

  /** Uniform on 0 to {@code size} − 1, without the two indices that are taken. */
  public int indexOtherThan(int size, int taken, int alsoTaken) {
    int index;
    do {
      index = index(size);
    } while (index == taken || index == alsoTaken);
    return index;
  }

  public double normal() {
    return normal.sample();
  }

  /** Standard Cauchy, as the ratio of two normals. */
  public double cauchy() {
    double numerator = normal();
    return numerator / normal();
  }

  /** Density exp(−|x|) / 2: the paper's Eq. 8 at location 0 and scale 1. */
  public double laplace() {
    long sign = bits() & Long.MIN_VALUE;
    return Double.longBitsToDouble(Double.doubleToRawLongBits(exponential.sample()) ^ sign);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeObject(((RandomProviderDefaultState) source.saveState()).getState());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    start(0);
    source.restoreState(new RandomProviderDefaultState((byte[]) in.readObject()));
  }
}
