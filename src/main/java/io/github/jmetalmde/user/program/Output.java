package io.github.jmetalmde.user.program;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Reads one of a program's streams to its end, as lines that are not blank, in bounded memory. */
final class Output implements Runnable {
  private static final int LONGEST_LINE = 65_536;

  private final InputStream stream;
  private final Consumer<String> lines;
  private final Runnable atEnd;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final CountDownLatch ended = new CountDownLatch(1);

  Output(InputStream stream, Consumer<String> lines, Runnable atEnd) {
    this.stream = stream;
    this.lines = lines;
    this.atEnd = atEnd;
  }

  @Override
  public void run() {
    byte[] bytes = new byte[8192];
    try (stream) {
      for (int count = stream.read(bytes); count >= 0; count = stream.read(bytes)) {
        split(bytes, count);
      }
      endLine();
    } catch (IOException closed) {
      line.reset();
    } finally {
      ended.countDown();
      atEnd.run();
    }
  }

  private void split(byte[] bytes, int count) {
    int from = 0;
    for (int i = 0; i < count; i++) {
      if (bytes[i] == '\n' || bytes[i] == '\r') {
        append(bytes, from, i);
        endLine();
        from = i + 1;
      }
    }
    append(bytes, from, count);
  }

  private void append(byte[] bytes, int from, int to) {
    line.write(bytes, from, Math.min(to - from, LONGEST_LINE + 1 - line.size()));
  }

  private void endLine() {
    // The mark is what .NET puts before its first line.
    String text = line.toString(StandardCharsets.UTF_8).replace("\ufeff", "").strip();
    if (line.size() > LONGEST_LINE) {
      // With words in it, what is left of the line cannot pass for an answer.
      lines.accept("(over " + LONGEST_LINE + " bytes) " + text);
    } else if (!text.isEmpty()) {
      lines.accept(text);
    }
    line.reset();
  }

  /** Whether the stream has ended, or does within {@code millis}. */
  boolean awaitEnd(long millis) throws InterruptedException {
    return ended.await(millis, TimeUnit.MILLISECONDS);
  }
}
