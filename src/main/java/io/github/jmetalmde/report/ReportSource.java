package io.github.jmetalmde.report;

import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stored results, read and analysed, and the folder that their report belongs in. */
@Internal
public record ReportSource(StudyStatistics statistics, Path folder) {
  /**
   * Writes nothing.
   *
   * @param results a study's folder, a Lab experiment's folder, or a Lab summary
   * @param out null for the folder of the results
   */
  public static ReportSource read(Path results, @Nullable Path out, List<String> maximize) {
    boolean isFolder = Files.isDirectory(results);
    Path home = isFolder ? results : Objects.requireNonNullElse(results.getParent(), Path.of(""));
    Path folder = out == null ? home : out;
    requireFolder(folder);
    Path summary = isFolder ? results.resolve(StudyStatistics.SUMMARY_FILE) : results;
    return new ReportSource(StudyStatistics.ofSummary(summary, maximize), folder);
  }

  private static void requireFolder(Path folder) {
    for (Path part = folder; part != null; part = part.getParent()) {
      if (Files.exists(part) && !Files.isDirectory(part)) {
        throw new BadInputException(part + " is a file, but a folder is needed.");
      }
    }
  }
}
