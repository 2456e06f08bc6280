package io.github.jmetalmde.spark;

import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.RunRandom;
import io.github.jmetalmde.study.Pairing;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.ClassFiles;
import io.github.jmetalmde.support.Version;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * All that a worker needs of a study, sent to it once. Pairings travel as bytes, since only this
 * class knows where their users' classes are, and so that a failure can name its pairing.
 */
final class Shipment implements Serializable {
  /** What this worker has read, for as long as Spark holds the bytes. */
  private static final Map<byte[], Shipment> RECEIVED = new WeakHashMap<>();

  private final String version = Version.current();
  private final List<String> names = new ArrayList<>();
  private final List<Long> checksums = new ArrayList<>();
  private final List<byte[]> packed = new ArrayList<>();
  private final UserClasses classes;

  private transient @Nullable ClassLoader loader;
  private transient @Nullable Map<Integer, Pairing> unpacked;

  Shipment(List<Pairing> pairings, UserClasses classes) {
    this.classes = classes;
    for (Pairing pairing : pairings) {
      String name = pairing.algorithm() + " on " + pairing.problem();
      names.add(name);
      checksums.add(checksum(pairing));
      packed.add(BadInputException.within(name, () -> pack(pairing)));
    }
  }

  /** On a worker, the one shipment that all its tasks share. */
  static synchronized Shipment of(Broadcast<byte[]> sent) {
    return RECEIVED.computeIfAbsent(sent.value(), bytes -> (Shipment) Bytes.read(bytes));
  }

  /** On a worker, the pairing with that number. Its tasks share it, as threads would. */
  synchronized Pairing pairing(int number) {
    if (unpacked == null) {
      if (!version.equals(Version.current())) {
        throw new BadInputException(
            "The driver has jmetal-mde %s, but a worker has %s."
                .formatted(version, Version.current()));
      }
      loader = classes.loader();
      unpacked = new HashMap<>();
    }
    return unpacked.computeIfAbsent(
        number, absent -> BadInputException.within(names.get(number), () -> unpack(number)));
  }

  /** On a worker, builds every problem and algorithm without running any. */
  void buildAll() {
    for (int number = 0; number < packed.size(); number++) {
      Job job = pairing(number).job();
      BadInputException.within(names.get(number), () -> RunRandom.seeded(0, () -> build(job)));
    }
  }

  private static Object build(Job job) {
    DoubleProblem problem = null;
    try {
      problem = job.newProblem();
      if (Evaluator.searchableBox(problem).checksum() != job.boundsChecksum()) {
        throw new BadInputException("its bounds differ from those on the driver.");
      }
      return job.algorithm(problem, 0);
    } catch (RuntimeException | LinkageError failure) {
      throw unusable(failure);
    } finally {
      job.release(problem);
    }
  }

  private static byte[] pack(Pairing pairing) {
    try {
      return Bytes.of(pairing);
    } catch (UncheckedIOException failure) {
      throw new BadInputException(
          failure.getCause() instanceof NotSerializableException unfit
              ? unfit.getMessage()
                  + " cannot be sent to a worker, as it is not Serializable."
                  + " Make it so, or create it inside the factory."
              : "It cannot be sent to a worker: " + failure.getCause(),
          failure);
    }
  }

  private Pairing unpack(int number) {
    Pairing pairing;
    try (var in = new Unpacker(Objects.requireNonNull(loader), packed.get(number))) {
      pairing = (Pairing) in.readObject();
    } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError failure) {
      throw unusable(failure);
    }
    // A copy on the worker's own classpath wins over the one that was sent.
    if (checksum(pairing) != checksums.get(number)) {
      throw new BadInputException(
          "A worker has another version of "
              + pairing.job().problem().userClass()
              + " on its classpath. Remove it there.");
    }
    return pairing;
  }

  private static long checksum(Pairing pairing) {
    Class<?> type = pairing.job().problem().userClass();
    return type == null ? 0 : ClassFiles.checksum(type);
  }

  private static BadInputException unusable(Throwable failure) {
    var missing = ExceptionUtils.throwableOfType(failure, ClassNotFoundException.class);
    if (missing != null) {
      return new BadInputException(
          "The workers lack the class %s. Add its jar or folder to the classpath that they are sent."
              .formatted(missing.getMessage()),
          failure);
    }
    return new BadInputException(
        "A worker cannot build it: "
            + (failure instanceof BadInputException ? failure.getMessage() : failure),
        failure);
  }

  /** Stops at a missing class. Java would read on, and then blame the lambda that held it. */
  private static final class Unpacker extends ClassLoaderObjectInputStream {
    Unpacker(ClassLoader loader, byte[] bytes) throws IOException {
      super(loader, new ByteArrayInputStream(bytes));
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type) throws IOException {
      try {
        return super.resolveClass(type);
      } catch (ClassNotFoundException missing) {
        throw new IOException(missing);
      }
    }
  }
}
