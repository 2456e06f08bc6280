package io.github.jmetalmde.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A process that a test started. Closing it kills it and its children, as kill -9 would. */
public final class Running implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Path out = Files.createTempFile("mde-", ".out");
  private final Path err = Files.createTempFile("mde-", ".err");
  private final Process process;

  public Running(ProcessBuilder command) throws IOException {
    // Java announces these on standard error.
    command.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  public static Cli toEnd(ProcessBuilder command) throws IOException, InterruptedException {
    try (var running = new Running(command)) {
      return running.finish();
    }
  }

  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  public Cli finish() throws IOException, InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
        .as("The process ends. So far: %s", err())
        .isTrue();
    return new Cli(process.exitValue(), Files.readString(out), err());
  }

  /** Waits for something that the process brings about while it lives. */
  public void await(Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      assertThat(process.isAlive() && Instant.now().isBefore(deadline))
          .as("The process gets there. It said: %s", err())
          .isTrue();
      Thread.sleep(20);
    }
  }

  public long pid() {
    return process.pid();
  }

  public String err() throws IOException {
    return Files.readString(err);
  }

  @Override
  public void close() throws IOException {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
    Files.deleteIfExists(out);
    Files.deleteIfExists(err);
  }
}
