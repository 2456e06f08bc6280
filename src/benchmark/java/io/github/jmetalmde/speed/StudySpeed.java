package io.github.jmetalmde.speed;

import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.RunsCsv;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.FileUtils;

/**
 * Times {@code mde study} from its arguments to the report. Arguments choose among the parts {@code
 * warm}, {@code cold}, {@code long} and {@code size}; none means all.
 */
public final class StudySpeed {
  private static final Path PAPER = Path.of("experiments", "paper.toml");
  private static final String SHORT_RUNS =
      """
      runs = %s
      algorithms = ["DE", "MDE1", "MDE2", "MDE4", "MDE5"]
      problems = ["sphere", "rastrigin", "griewank", "ackley"]
      stop.evaluations = 2000
      """;

  private StudySpeed() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> parts = List.of(arguments);
    Path scratch = Files.createTempDirectory("mde-speed");
    try {
      if (parts.isEmpty() || parts.contains("warm")) {
        inThisJvm(PAPER, scratch.resolve("warm-up"), 2);
        threads(PAPER, "warm JVM", StudySpeed::inThisJvm, scratch.resolve("warm"));
      }
      if (parts.isEmpty() || parts.contains("cold")) {
        threads(PAPER, "new JVM", StudySpeed::inNewJvm, scratch.resolve("cold"));
      }
      if (parts.isEmpty() || parts.contains("long")) {
        String text =
            Files.readString(PAPER)
                .replace("runs = 30", "runs = 120")
                .replaceFirst("(?m)^printed.*", "");
        Path file = Files.writeString(scratch.resolve("long.toml"), text);
        threads(file, "120 runs, new JVM", StudySpeed::inNewJvm, scratch.resolve("long"));
      }
      if (parts.isEmpty() || parts.contains("size")) {
        size(scratch);
      }
    } finally {
      FileUtils.deleteDirectory(scratch.toFile());
    }
  }

  private static void threads(Path file, String how, Timer timer, Path scratch)
      throws IOException, InterruptedException {
    double one = timer.seconds(file, scratch.resolve("one"), 1);
    double two = timer.seconds(file, scratch.resolve("two"), 2);
    boolean same =
        RunsCsv.withoutTimings(scratch.resolve("one"))
            .equals(RunsCsv.withoutTimings(scratch.resolve("two")));
    System.out.printf(
        Locale.ROOT,
        "%s, %s: %.1f s on one thread, %.1f s on two, %.2f times as fast; same runs.csv: %s%n",
        PAPER,
        how,
        one,
        two,
        one / two,
        same);
  }

  private static void size(Path scratch) throws IOException, InterruptedException {
    double first = 0;
    for (int runs : new int[] {100, 1000}) {
      Path file = Files.writeString(scratch.resolve(runs + ".toml"), SHORT_RUNS.formatted(runs));
      Path out = scratch.resolve("runs" + runs);
      double seconds = inNewJvm(file, out, 2);
      first = first == 0 ? seconds : first;
      System.out.printf(
          Locale.ROOT,
          "%d short runs: %.1f s, %.1f times the first; report %.1f MB%n",
          20 * runs,
          seconds,
          seconds / first,
          Files.size(out.resolve("report.html")) / 1e6);
    }
  }

  private static double inNewJvm(Path file, Path out, int threads)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process study =
        Cli.process(List.of("-Xmx512m"), "study", file, "--out", out, "--threads", threads)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    String errors = new String(study.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    if (study.waitFor() != 0) {
      throw new IllegalStateException(file + " failed: " + errors);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double inThisJvm(Path file, Path out, int threads) {
    long start = System.nanoTime();
    Cli study = Cli.run("study", file, "--out", out, "--threads", threads);
    if (study.exitCode() != 0) {
      throw new IllegalStateException(file + " failed: " + study.err());
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private interface Timer {
    double seconds(Path file, Path out, int threads) throws IOException, InterruptedException;
  }
}
