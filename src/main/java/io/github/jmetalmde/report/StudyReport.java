package io.github.jmetalmde.report;

import io.github.jmetalmde.report.printed.PrintedFigures;
import io.github.jmetalmde.report.printed.SideBySide;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.stats.Measures;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A study for a reader: as one page, or as text for a terminal. */
@Internal
public final class StudyReport {
  private StudyReport() {}

  /** Writes {@code report.html} in {@code folder}, and returns its path. */
  public static Path write(StudyStatistics study, Path folder) throws IOException {
    return write(study, Optional.of(folder), folder);
  }

  /**
   * As {@link #write(StudyStatistics, Path)}, for a study stored in {@code home}. If that holds
   * printed figures, the page and a CSV file show them beside the measured ones.
   */
  public static Path write(StudyStatistics study, Optional<Path> home, Path folder)
      throws IOException {
    Optional<Path> printed =
        home.map(stored -> stored.resolve("printed.csv")).filter(Files::exists);
    Path verdicts = folder.resolve("printed-and-measured.csv");
    Optional<StudyResults> results = study.measures().map(Measures::results);
    SideBySide both = null;
    if (results.isPresent() && printed.isPresent()) {
      // The study that made this copy has given the warnings already.
      both = PrintedFigures.read(printed.get(), warning -> {}).beside(results.get());
      both.csv().write(verdicts);
    } else if (results.isPresent()) {
      Files.deleteIfExists(verdicts);
    }
    Path file = folder.resolve("report.html");
    StudyPage.of(study, both).write(file);
    return file;
  }

  /** The main tables, where the {@code page} is, and then the conclusion, ending with a newline. */
  public static String summary(StudyStatistics study, Path page) {
    return TerminalSummary.of(study, page);
  }
}
