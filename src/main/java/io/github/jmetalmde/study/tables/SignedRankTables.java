package io.github.jmetalmde.study.tables;

import io.github.jmetalmde.study.stats.AcrossProblems;
import io.github.jmetalmde.study.stats.Analysis;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.support.Csv;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Cell;
import io.github.jmetalmde.support.Table.Tone;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The signed-rank tests: as a table, {@code signed-rank.csv} and {@code latex/signed-rank.tex}. */
@Internal
public final class SignedRankTables {
  private SignedRankTables() {}

  public static Table table(Analysis analysis) {
    AcrossProblems all = analysis.signedRanks();
    var table =
        new Table(
                analysis.name()
                    + ": signed-rank tests across "
                    + Numbers.count(all.problems(), "problem"),
                List.of("a", "b", "R+", "R-", "p", "p (Holm)", "For a"))
            .textColumns(2);
    for (AcrossProblems.Test test : all.tests()) {
      table.row(
          List.of(
              Cell.of(analysis.algorithm(test.pair().first())),
              Cell.of(analysis.algorithm(test.pair().second())),
              Cell.of(Numbers.shortest(test.ranks().plus())),
              Cell.of(Numbers.shortest(test.ranks().minus())),
              Cell.of(Numbers.p(test.ranks().p())),
              Cell.of(Numbers.p(test.holmP())),
              outcome(test, analysis.indicator().isEffort())));
    }
    table.note(
        "R+ sums the ranks of the problems on which a has the better score, and R- those of the others; ties are dropped. Holm's correction is over the "
            + Numbers.count(all.tests().size(), "pair")
            + ".");
    return IndicatorTables.withCaveat(table, analysis.indicator());
  }

  public static void write(StudyStatistics study, Path folder) throws IOException {
    var csv =
        new Csv("indicator", "algorithm_a", "algorithm_b", "r_plus", "r_minus", "p", "p_holm");
    var latex = new LatexDocument(study.name() + ": signed-rank tests across problems");
    for (Analysis analysis : study.analyses()) {
      for (AcrossProblems.Test test : analysis.signedRanks().tests()) {
        csv.row(
            analysis.name(),
            analysis.algorithm(test.pair().first()),
            analysis.algorithm(test.pair().second()),
            test.ranks().plus(),
            test.ranks().minus(),
            test.ranks().p(),
            test.holmP());
      }
      analysis
          .signedRanks()
          .tooLittleData()
          .ifPresentOrElse(
              obstacle -> latex.paragraph(analysis.name() + ": " + obstacle),
              () -> latex.table(table(analysis)));
    }
    csv.write(folder.resolve("signed-rank.csv"));
    latex.write(folder, "signed-rank.tex");
  }

  private static Cell outcome(AcrossProblems.Test test, boolean effort) {
    if (!test.significant()) {
      return Cell.of("not significant", Tone.MUTED);
    }
    return test.ranks().plus() > test.ranks().minus()
        ? Cell.of(effort ? "spends less" : "better", Tone.GOOD)
        : Cell.of(effort ? "spends more" : "worse", Tone.BAD);
  }
}
