package io.github.jmetalmde.report;

import io.github.jmetalmde.study.input.SummaryFile;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.study.store.StoredStudy;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stored results, read and analysed, the folder they lie in, and the one their report belongs in.
 */
@Internal
public record ReportSource(StudyStatistics statistics, Path home, Path folder) {
  private static final String SUMMARY = StudyStatistics.SUMMARY_FILE;
  private static final List<String> WRITTEN =
      List.of("ranks.csv", "pairwise.csv", "wins.csv", "signed-rank.csv");
  private static final String ELSEWHERE = " Choose another folder with --out.";

  /**
   * Writes nothing.
   *
   * @param results a study's folder, a Lab experiment's folder, or a Lab summary
   * @param out null for the folder of the results
   */
  public static ReportSource read(Path results, @Nullable Path out, List<String> maximize)
      throws IOException {
    boolean isFolder = Files.isDirectory(results);
    if (!Files.exists(results)) {
      throw new BadInputException(results + " does not exist.");
    }
    Path home = isFolder ? results : Objects.requireNonNullElse(results.getParent(), Path.of(""));
    Path folder = out == null ? home : out;
    OutputFolder.requireNoFile(folder);
    boolean inPlace = isSame(home, folder);
    // A study's summary says less than its runs, so its report must not replace theirs.
    boolean ofStudy =
        StoredStudy.isIn(home)
            && (isFolder
                || results.endsWith("study.json")
                || (inPlace && results.endsWith(SUMMARY)));
    if (StoredStudy.isIn(folder) && !(ofStudy && inPlace)) {
      throw new BadInputException(
          folder.toAbsolutePath() + " holds a study with a report of its own." + ELSEWHERE);
    }
    return new ReportSource(
        ofStudy ? ofStudy(home, maximize) : ofSummary(results, folder, maximize), home, folder);
  }

  private static StudyStatistics ofStudy(Path home, List<String> maximize) throws IOException {
    if (!maximize.isEmpty()) {
      throw new BadInputException(
          "--maximize is for a Lab summary. In this study, lower is better on every indicator.");
    }
    StoredStudy stored = StoredStudy.in(home);
    return StudyStatistics.of(stored.results(), stored.scoring());
  }

  private static StudyStatistics ofSummary(Path results, Path folder, List<String> maximize)
      throws IOException {
    Path summary = Files.isDirectory(results) ? results.resolve(SUMMARY) : results;
    if (!Files.exists(summary)) {
      throw new BadInputException(results + " holds neither a study nor a " + SUMMARY + ".");
    }
    StudyStatistics statistics = SummaryFile.read(summary, maximize);
    for (String name : WRITTEN) {
      if (isSame(summary, folder.resolve(name))) {
        throw new BadInputException("The report would overwrite " + summary + "." + ELSEWHERE);
      }
    }
    return statistics;
  }

  private static boolean isSame(Path existing, Path other) throws IOException {
    return Files.exists(other) && Files.isSameFile(existing, other);
  }
}
