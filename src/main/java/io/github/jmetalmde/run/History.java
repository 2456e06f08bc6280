package io.github.jmetalmde.run;

import io.github.jmetalmde.support.AtomicFiles;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.user.Result;
import io.github.jmetalmde.user.Statement;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Every evaluation, in one CSV file that only grows. It is the user's record and the checkpoint: an
 * algorithm that is given the same answers asks the same questions.
 */
@Internal
public final class History implements Closeable {
  /** A power cut loses at most the evaluations of so long a time. */
  private static final long NANOS_BETWEEN_SYNCS = TimeUnit.SECONDS.toNanos(1);

  /** The best point of a seed once so many of its evaluations were stored. */
  public record Step(long evaluations, double objective, double violation) {}

  private final Path file;
  private final RowFormat format;
  private final RandomAccessFile out;
  private final Map<Long, Result> stored = new HashMap<>();
  private final Map<Long, Standing> standings = new LinkedHashMap<>();
  private final Map<Long, Standing> atOpening = new HashMap<>();
  private final Map<Long, List<Step>> steps = new HashMap<>();
  private @Nullable Row best;
  private long syncedAt = System.nanoTime();
  private boolean broken;

  private History(Path file, RowFormat format) throws IOException {
    this.file = file;
    this.format = format;
    // Unlike a channel, this is not closed by an interrupt.
    out = new RandomAccessFile(file.toFile(), "rw");
  }

  /** Reads the file, or begins it, and makes it ready for more. */
  static History open(Path file, Statement statement, Consumer<String> warnings)
      throws IOException {
    var format = new RowFormat(statement);
    if (!Files.exists(file) || Files.size(file) == 0) {
      AtomicFiles.write(file, format.header());
    }
    var history = new History(file, format);
    try {
      history.read(warnings);
      return history;
    } catch (IOException | RuntimeException failure) {
      history.close();
      throw failure;
    }
  }

  private void read(Consumer<String> warnings) throws IOException {
    long lines = 0;
    long damaged = 0;
    long firstDamaged = 0;
    boolean lastIsWhole = true;
    try (var in =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        Optional<Row> row = format.parse(line);
        row.ifPresent(this::keep);
        lastIsWhole = ++lines == 1 || row.isPresent() || line.isBlank();
        if (!lastIsWhole && damaged++ == 0) {
          firstDamaged = lines;
        }
      }
    }
    long lineEnd = endOfLastLine();
    boolean cutOff = !lastIsWhole && lineEnd < out.length();
    damaged -= cutOff ? 1 : 0;
    if (damaged > stored.size()) {
      throw new BadInputException(
          ("%s has been changed from line %s on, as a spreadsheet does when it saves."
                  + " Put the original back, or choose another folder.")
              .formatted(file, firstDamaged));
    }
    if (damaged > 0) {
      warnings.accept(
          "%s has %s changed or damaged lines, the first being line %s. They are ignored."
              .formatted(file, damaged, firstDamaged));
    }
    out.setLength(cutOff ? lineEnd : out.length());
    out.seek(out.length());
    if (lineEnd < out.length()) {
      out.write('\n');
    }
    atOpening.putAll(standings);
  }

  /** The length up to and with the last line break. */
  private long endOfLastLine() throws IOException {
    long end = out.length();
    for (; end > 0; end--) {
      out.seek(end - 1);
      int last = out.read();
      if (last == '\n' || last == '\r') {
        break;
      }
    }
    return end;
  }

  private void keep(Row row) {
    if (stored.putIfAbsent(row.key(), row.result()) == null) {
      count(row);
    }
  }

  private void count(Row row) {
    Result result = row.result();
    Standing before = standings.getOrDefault(row.seed(), Standing.NONE);
    standings.put(row.seed(), before.plus(result));
    if (result.answer().defined() && before.isBeatenBy(result)) {
      steps
          .computeIfAbsent(row.seed(), seed -> new ArrayList<>())
          .add(new Step(before.evaluations() + 1, result.objective(), result.answer().violation()));
    }
    if (result.answer().defined() && (best == null || ranksBefore(row, best))) {
      best = row;
    }
  }

  // Threads store their rows in any order, which must not decide a tie.
  private static boolean ranksBefore(Row row, Row other) {
    return row.result().answer().beats(other.result().answer())
        || (row.seed() == other.seed()
            && row.evaluation() < other.evaluation()
            && !other.result().answer().beats(row.result().answer()));
  }

  /** The answer that the file held for this key when it was opened, or null. */
  @Nullable Result find(long key) {
    return stored.get(key);
  }

  /** Hands the row to the system before it returns, so a killed process does not lose it. */
  synchronized void add(Row row) {
    count(row);
    try {
      if (broken) {
        // A further line would be glued to the half that was written.
        throw new IOException("an earlier line could not be written");
      }
      broken = true;
      out.write(format.line(row).getBytes(StandardCharsets.UTF_8));
      if (System.nanoTime() - syncedAt > NANOS_BETWEEN_SYNCS) {
        out.getFD().sync();
        syncedAt = System.nanoTime();
      }
      broken = false;
    } catch (IOException failure) {
      throw new HistoryException(file, failure);
    }
  }

  synchronized long length() {
    try {
      return out.getFilePointer();
    } catch (IOException failure) {
      throw new HistoryException(file, failure);
    }
  }

  /** Removes the failures that {@code seed} has stored since the file had that {@link #length}. */
  synchronized void forgetFailures(long seed, long length) {
    try {
      byte[] tail = new byte[Math.toIntExact(out.length() - length)];
      out.seek(length);
      out.readFully(tail);
      List<String> lines = new String(tail, StandardCharsets.UTF_8).lines().toList();
      List<String> kept = lines.stream().filter(line -> !RowFormat.isOfFailure(line)).toList();
      out.seek(length);
      for (String line : kept) {
        out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
      }
      out.setLength(out.getFilePointer());
      standings.computeIfPresent(
          seed, (same, standing) -> standing.withoutFailures(lines.size() - kept.size()));
    } catch (IOException failure) {
      throw new HistoryException(file, failure);
    }
  }

  Standing foundAtOpening(long seed) {
    return atOpening.getOrDefault(seed, Standing.NONE);
  }

  /** How many evaluations the file held when it was opened. */
  public long storedAtOpening() {
    return stored.size();
  }

  /** By seed, in the order of their first evaluations. */
  public synchronized Map<Long, Standing> standings() {
    return new LinkedHashMap<>(standings);
  }

  public synchronized List<Step> steps(long seed) {
    return List.copyOf(steps.getOrDefault(seed, List.of()));
  }

  /** The best of all defined points, from any seed. */
  public synchronized Optional<Row> best() {
    return Optional.ofNullable(best);
  }

  @Override
  public synchronized void close() throws IOException {
    try (out) {
      out.getFD().sync();
    }
  }

  /** A row could not be stored. The run must not go on paying for what it cannot keep. */
  public static final class HistoryException extends UncheckedIOException {
    HistoryException(Path file, IOException cause) {
      super(
          "Cannot write to %s: %s. Mend that and repeat the command, which goes on from there."
              .formatted(file, cause.getMessage()),
          cause);
    }
  }
}
