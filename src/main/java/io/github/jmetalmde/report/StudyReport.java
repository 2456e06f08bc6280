package io.github.jmetalmde.report;

import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.nio.file.Path;

/** A study for a reader: as one page, or as text for a terminal. */
@Internal
public final class StudyReport {
  private StudyReport() {}

  /** Writes {@code report.html} in {@code folder}, and returns its path. */
  public static Path write(StudyStatistics study, Path folder) throws IOException {
    Path file = folder.resolve("report.html");
    StudyPage.of(study).write(file);
    return file;
  }

  /** The main tables and then the conclusion, ending with a newline. */
  public static String summary(StudyStatistics study) {
    return TerminalSummary.of(study);
  }
}
