package io.github.jmetalmde.moea;

import io.github.jmetalmde.algorithm.Search;
import io.github.jmetalmde.support.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;
import org.moeaframework.core.Solution;

/**
 * All that a run needs to go on. It is stored as a format line, the serialized record and its CRC.
 *
 * <p>A checkpoint that cannot be used is refused with an unchecked exception: on an {@code
 * IOException} MOEA's extension would start afresh and overwrite the file.
 *
 * @param planned the budget that was taken from the termination condition, or 0
 * @param solutions the MOEA solutions of the members and the best, for {@link Results#restore}
 */
record Checkpoint(
    Map<String, String> identity,
    long seed,
    long planned,
    Search search,
    Map<List<Double>, Solution> solutions)
    implements Serializable {
  private static final String FORMAT = "jmetal-mde checkpoint 1";
  private static final String ADVICE = " Use another file, or delete this one to start afresh.";
  private static final String VERSION_ADVICE =
      " Only the version that began the run can finish it." + ADVICE;

  void write(ObjectOutputStream stream) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var body = new ObjectOutputStream(bytes)) {
      body.writeObject(this);
    }
    byte[] body = bytes.toByteArray();
    stream.writeObject(FORMAT);
    stream.writeObject(body);
    stream.writeLong(crc(body));
  }

  static Checkpoint read(ObjectInputStream stream) {
    byte[] body = checkedBody(stream);
    try (var in = new ObjectInputStream(new ByteArrayInputStream(body))) {
      return (Checkpoint) in.readObject();
    } catch (IOException | ClassNotFoundException changed) {
      throw new BadInputException(
          "The checkpoint is of another version of this library or of your classes (%s).%s"
              .formatted(changed, VERSION_ADVICE),
          changed);
    }
  }

  /** Refuses a checkpoint of another run, naming the first difference. */
  void requireOf(Map<String, String> run, Options options) {
    Set<String> keys = new TreeSet<>(run.keySet());
    keys.addAll(identity.keySet());
    for (String key : keys) {
      requireSame(key, identity.getOrDefault(key, "unset"), run.getOrDefault(key, "unset"));
    }
    requireSame("seed", seed, Objects.requireNonNullElse(options.seed(), seed));
  }

  private static void requireSame(String key, Object stored, Object now) {
    if (!stored.equals(now)) {
      throw new BadInputException(
          "The checkpoint is of another run: its %s is %s, not %s.%s"
              .formatted(key, stored, now, ADVICE));
    }
  }

  private static byte[] checkedBody(ObjectInputStream stream) {
    try {
      String format = String.valueOf(stream.readObject());
      if (!format.equals(FORMAT)) {
        throw new BadInputException(
            "The checkpoint was written by %s, but this version reads %s.%s"
                .formatted(format, FORMAT, VERSION_ADVICE));
      }
      if (stream.readObject() instanceof byte[] body && stream.readLong() == crc(body)) {
        return body;
      }
      throw new IOException("its checksum is wrong");
    } catch (IOException | ClassNotFoundException damaged) {
      throw damaged(damaged);
    }
  }

  static BadInputException damaged(Exception cause) {
    return new BadInputException("The checkpoint is damaged: " + cause + "." + ADVICE, cause);
  }

  private static long crc(byte[] bytes) {
    var crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }
}
