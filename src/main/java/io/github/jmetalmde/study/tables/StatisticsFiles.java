package io.github.jmetalmde.study.tables;

import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.nio.file.Path;

/** Writes every CSV and LaTeX file of a study's statistics. */
@Internal
public final class StatisticsFiles {
  private StatisticsFiles() {}

  public static void write(StudyStatistics study, Path folder) throws IOException {
    RankFiles.write(study, folder);
    SignedRankTables.write(study, folder);
    PairwiseFiles.write(study, folder);
    if (study.measures().isPresent()) {
      new MeasureFiles(study.measures().get(), folder).write();
      SuiteTables.write(study, folder);
    }
  }
}
