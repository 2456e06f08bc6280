package io.github.jmetalmde.report;

import io.github.jmetalmde.report.page.Page;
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
  private static final String PAGE = "report.html";
  private static final List<String> WRITTEN =
      List.of(
          PAGE,
          "ranks.csv",
          "pairwise.csv",
          "wins.csv",
          "signed-rank.csv",
          "latex/friedman-holm.tex",
          "latex/rank-sum.tex",
          "latex/signed-rank.tex");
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
    List<Path> paths = sources(results, folder);
    Optional<Path> study =
        Optional.of(paths.get(0)).filter(path -> paths.size() == 1 && Files.isDirectory(path));
    if (StoredStudy.isIn(folder) && !(study.isPresent() && isSame(study.get(), folder))) {
      throw new BadInputException(
          folder.toAbsolutePath() + " holds a study with a report of its own." + ELSEWHERE);
    }
    if (out == null && paths.size() == 1 && study.isEmpty() && !paths.get(0).endsWith(SUMMARY)) {
      requireNoFilesOfTheUser(folder);
    }
    return new ReportSource(AnyResults.read(paths, reading), study, folder);
  }

  /** What {@code results} stand for. None is given twice, or lies where the report is written. */
  private static List<Path> sources(List<Path> results, Path folder) throws IOException {
    List<Path> paths = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path given : results) {
      Path path = resolve(given, results.size() == 1 ? folder : null);
      if (!seen.add(path.toRealPath())) {
        throw new BadInputException(given + " is given twice.");
      }
      for (String name : WRITTEN) {
        if (isSame(path, folder.resolve(name))) {
          throw overwriting(path);
        }
      }
      paths.add(path);
    }
    return paths;
  }

  /** A table may lie in any folder, which the user has not given over to a report. */
  private static void requireNoFilesOfTheUser(Path folder) throws IOException {
    Optional<Path> taken = WRITTEN.stream().map(folder::resolve).filter(Files::exists).findFirst();
    if (taken.isPresent() && !Page.wrote(folder.resolve(PAGE))) {
      throw overwriting(taken.get());
    }
  }

  private static BadInputException overwriting(Path file) {
    return new BadInputException("The report would overwrite " + file + "." + ELSEWHERE);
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
