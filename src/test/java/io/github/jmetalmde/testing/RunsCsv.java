package io.github.jmetalmde.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A study's {@code runs.csv}. */
public final class RunsCsv {
  private RunsCsv() {}

  /** Its lines without the last column, the seconds. */
  public static List<String> withoutTimings(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("runs.csv")).stream()
        .map(line -> line.substring(0, line.lastIndexOf(',')))
        .toList();
  }
}
