package io.github.jmetalmde.report;

import io.github.jmetalmde.study.input.AnyResults;
import io.github.jmetalmde.study.input.Reading;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.study.store.StoredStudy;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Results, read and analysed; the study that they are, if they are one; and the folder that their
 * report belongs in.
 */
@Internal
public record ReportSource(StudyStatistics statistics, Optional<Path> study, Path folder) {
  private static final String SUMMARY = StudyStatistics.SUMMARY_FILE;
  private static final Path OF_SEVERAL = Path.of("results", "report");
  private static final List<String> WRITTEN =
      List.of("ranks.csv", "pairwise.csv", "wins.csv", "signed-rank.csv", "report.html");
  private static final String ELSEWHERE = " Choose another folder with --out.";

  /**
   * Writes nothing.
   *
   * @param results folders of studies or of Lab experiments, and tables
   * @param out null for the folder of the results, or {@code results/report} for several
   */
  public static ReportSource read(List<Path> results, @Nullable Path out, Reading reading)
      throws IOException {
    Path folder = out != null ? out : results.size() == 1 ? home(results.get(0)) : OF_SEVERAL;
    OutputFolder.requireNoFile(folder);
    List<Path> paths = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path given : results) {
      Path path = resolve(given, results.size() == 1 ? folder : null);
      if (!seen.add(path.toRealPath())) {
        throw new BadInputException(given + " is given twice.");
      }
      for (String name : WRITTEN) {
        if (isSame(path, folder.resolve(name))) {
          throw new BadInputException("The report would overwrite " + path + "." + ELSEWHERE);
        }
      }
      paths.add(path);
    }
    Optional<Path> study =
        Optional.of(paths.get(0)).filter(path -> paths.size() == 1 && Files.isDirectory(path));
    if (StoredStudy.isIn(folder) && !(study.isPresent() && isSame(study.get(), folder))) {
      throw new BadInputException(
          folder.toAbsolutePath() + " holds a study with a report of its own." + ELSEWHERE);
    }
    return new ReportSource(AnyResults.read(paths, reading), study, folder);
  }

  /** The study's folder or the table that {@code given} stands for. */
  private static Path resolve(Path given, @Nullable Path out) throws IOException {
    if (!Files.exists(given)) {
      throw new BadInputException(given + " does not exist.");
    }
    Path home = home(given);
    boolean isFolder = Files.isDirectory(given);
    // A study's tables say less than its runs, so their report must not replace the study's.
    boolean inPlace =
        out != null && isSame(home, out) && (given.endsWith(SUMMARY) || given.endsWith("runs.csv"));
    if (StoredStudy.isIn(home) && (isFolder || given.endsWith("study.json") || inPlace)) {
      return home;
    }
    if (isFolder && !Files.exists(given.resolve(SUMMARY))) {
      throw new BadInputException(
          given
              + " holds neither a study nor a "
              + SUMMARY
              + ". To read tables, name their files.");
    }
    return isFolder ? given.resolve(SUMMARY) : given;
  }

  private static Path home(Path results) {
    return Files.isDirectory(results)
        ? results
        : Objects.requireNonNullElse(results.getParent(), Path.of(""));
  }

  private static boolean isSame(Path existing, Path other) throws IOException {
    return Files.exists(other) && Files.isSameFile(existing, other);
  }
}
