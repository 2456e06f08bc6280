package io.github.jmetalmde.spark;

import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.problem.Evaluator;
import io.github.jmetalmde.problem.RunRandom;
import io.github.jmetalmde.study.run.AlgorithmOnProblem;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.ClassFiles;
import io.github.jmetalmde.support.Memory;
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
import org.apache.spark.SparkEnv;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * All that a worker needs of a study, sent to it once. Pairs travel as bytes, since only this class
 * knows where their users' classes are, and so that a failure can name its pair.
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
  private transient @Nullable Map<Integer, AlgorithmOnProblem> unpacked;

  Shipment(List<AlgorithmOnProblem> pairs, UserClasses classes) {
    this.classes = classes;
    for (AlgorithmOnProblem pair : pairs) {
      String name = pair.algorithm() + " on " + pair.problem();
      names.add(name);
      checksums.add(checksum(pair));
      packed.add(BadInputException.within(name, () -> pack(pair)));
    }
  }

  /** On a worker, the one shipment that all its tasks share. */
  static synchronized Shipment of(Broadcast<byte[]> sent) {
    if (!SparkEnv.get().executorId().equals("driver")) {
      Memory.setOption("spark.executor.memory=");
    }
    return RECEIVED.computeIfAbsent(sent.value(), bytes -> (Shipment) Bytes.read(bytes));
  }

  /** On a worker, the pair with that number. Its tasks share it, as threads would. */
  synchronized AlgorithmOnProblem pair(int number) {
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
      Job job = pair(number).job();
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

  private static byte[] pack(AlgorithmOnProblem pair) {
    try {
      return Bytes.of(pair);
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

  private AlgorithmOnProblem unpack(int number) {
    AlgorithmOnProblem pair;
    try (var in = new Unpacker(Objects.requireNonNull(loader), packed.get(number))) {
      pair = (AlgorithmOnProblem) in.readObject();
    } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError failure) {
      throw unusable(failure);
    }
    // A copy on the worker's own classpath wins over the one that was sent.
    if (checksum(pair) != checksums.get(number)) {
      throw new BadInputException(
          "A worker has another version of "
              + pair.job().problem().userClass()
              + " on its classpath. Remove it there.");
    }
    return pair;
  }

  private static long checksum(AlgorithmOnProblem pair) {
    Class<?> type = pair.job().problem().userClass();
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
