package io.github.jmetalmde.study.tables;

import io.github.jmetalmde.study.stats.Analysis;
import io.github.jmetalmde.study.stats.Indicator;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.study.stats.Pairwise;
import io.github.jmetalmde.study.stats.Pairwise.Outcome;
import io.github.jmetalmde.study.stats.Pairwise.Score;
import io.github.jmetalmde.study.stats.Ranking;
import io.github.jmetalmde.study.stats.Sample;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Cell;
import io.github.jmetalmde.support.Table.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The tables that any indicator has: its means, its ranks, and its tests on each problem. */
@Internal
public final class IndicatorTables {
  /** What a reader of any table of evaluations must know. */
  public static final String EFFORT_IS_NO_WIN =
      "Fewer evaluations alone is not a win: a run may stop early at a wrong answer.";

  private static final String PARTLY_VALID =
      "[n]: only n runs count, the others being infeasible or failed.";

  private IndicatorTables() {}

  public static Table means(Indicator indicator) {
    String caption = "Mean " + indicator.name();
    Table table =
        means(
            indicator,
            indicator.isEffort() ? caption : caption + " (" + indicator.direction() + ")",
            mean -> Numbers.significant(mean, 5),
            deviation -> Numbers.significant(deviation, 2));
    return withCaveat(table, indicator);
  }

  static Table means(
      Indicator indicator,
      String caption,
      DoubleFunction<String> mean,
      DoubleFunction<String> deviation) {
    List<boolean[]> winners =
        IntStream.range(0, indicator.problems().size()).mapToObj(indicator::winners).toList();
    Table table =
        grid(
            caption,
            indicator.problems(),
            indicator.algorithms(),
            (p, a) -> meanCell(indicator.sample(p, a), winners.get(p)[a], mean, deviation));
    boolean partly =
        indicator.samples().stream().flatMap(List::stream).anyMatch(sample -> sample.invalid() > 0);
    return table.note(partly ? PARTLY_VALID : "");
  }

  /** Best first. With too little data for the test it has the ranks alone, and says why. */
  public static Table ranks(Analysis analysis) {
    Ranking ranking = analysis.ranking();
    boolean tested = ranking.tooLittleData().isEmpty();
    List<String> header = List.of("Algorithm", "Mean rank", "p", "p (Holm)", "Against the first");
    int columns = tested ? header.size() : 2;
    String problems = Numbers.count(analysis.indicator().problems().size(), "problem");
    var table =
        new Table(analysis.name() + ": mean ranks over " + problems, header.subList(0, columns));
    for (int algorithm : ranking.order()) {
      table.row(rankRow(analysis, algorithm).subList(0, columns));
    }
    table.note(ranking.tooLittleData().orElseGet(() -> friedmanLine(ranking)));
    return withCaveat(table, analysis.indicator());
  }

  /** Wins, ties and losses of each row's algorithm against each column's. */
  public static Table wins(Analysis analysis) {
    Pairwise pairwise = analysis.pairwise();
    List<Integer> opponents = pairwise.opponents();
    Table table =
        grid(
            analysis.name() + ": wins / ties / losses of the row against the column",
            "Algorithm",
            analysis.indicator().algorithms(),
            opponents.stream().map(analysis::algorithm).toList(),
            (row, column) -> scoreCell(pairwise.score(row, opponents.get(column))));
    table.note(
        "A win is a problem on which the two-sided rank-sum test is significant at 5%, with Holm's"
            + " correction over the "
            + Numbers.count(pairwise.pairs().size(), "pair")
            + " on that problem."
            + (pairwise.coversAllPairs()
                ? ""
                : " With more than "
                    + Pairwise.MOST_FOR_ALL_PAIRS
                    + " algorithms, each is tested only against the baseline."));
    return withCaveat(table, analysis.indicator());
  }

  /** On each problem, the first in rank against every other algorithm. */
  public static Table tests(Analysis analysis) {
    Pairwise pairwise = analysis.pairwise();
    int first = pairwise.coversAllPairs() ? analysis.ranking().best() : pairwise.baseline();
    String name = analysis.algorithm(first);
    List<Integer> others =
        IntStream.range(0, analysis.indicator().algorithms().size())
            .filter(algorithm -> algorithm != first)
            .boxed()
            .toList();
    Table table =
        grid(
            analysis.name() + ": " + name + " against each algorithm, problem by problem",
            analysis.indicator().problems(),
            others.stream().map(analysis::algorithm).toList(),
            (p, column) -> testCell(pairwise.test(p, first, others.get(column)).orElseThrow()));
    table.note(
        "The outcome for "
            + name
            + ", with Holm's p and A12: the chance that its run has the higher value ("
            + analysis.indicator().direction()
            + ").");
    return withCaveat(table, analysis.indicator());
  }

  static Table grid(
      String caption,
      List<String> problems,
      List<String> algorithms,
      BiFunction<Integer, Integer, Cell> cell) {
    return grid(caption, "Problem", problems, algorithms, cell);
  }

  static Table grid(
      String caption,
      String corner,
      List<String> rows,
      List<String> columns,
      BiFunction<Integer, Integer, Cell> cell) {
    List<String> header = new ArrayList<>(List.of(corner));
    header.addAll(columns);
    var table = new Table(caption, header);
    for (int row = 0; row < rows.size(); row++) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(rows.get(row))));
      for (int column = 0; column < columns.size(); column++) {
        cells.add(cell.apply(row, column));
      }
      table.row(cells);
    }
    return table;
  }

  static Table addNote(Table table, String sentence) {
    return table.note((table.note() + " " + sentence).strip());
  }

  static Table withCaveat(Table table, Indicator indicator) {
    return indicator.isEffort() ? addNote(table, EFFORT_IS_NO_WIN) : table;
  }

  private static Cell meanCell(
      Sample sample, boolean best, DoubleFunction<String> mean, DoubleFunction<String> deviation) {
    if (sample.measured() == 0) {
      return Cell.of("none [0]", Tone.BAD);
    }
    String text = mean.apply(sample.score());
    String detail = sample.measured() < 2 ? "" : deviation.apply(sample.deviation());
    return sample.invalid() > 0
        ? new Cell(text + " [" + sample.measured() + "]", detail, Tone.BAD)
        : new Cell(text, detail, best ? Tone.BEST : Tone.PLAIN);
  }

  private static List<Cell> rankRow(Analysis analysis, int algorithm) {
    Ranking ranking = analysis.ranking();
    Cell name = Cell.of(analysis.algorithm(algorithm));
    Cell rank = Cell.of(Numbers.fixed(ranking.meanRank(algorithm), 2));
    if (algorithm == ranking.best()) {
      return List.of(name, rank, Cell.of(""), Cell.of(""), Cell.of(""));
    }
    String behind = analysis.indicator().isEffort() ? "spends more" : "worse";
    return List.of(
        name,
        rank,
        Cell.of(Numbers.p(ranking.p(algorithm))),
        Cell.of(Numbers.p(ranking.holmP(algorithm))),
        ranking.significantlyBehind(algorithm)
            ? Cell.of(behind, Tone.BAD)
            : Cell.of("not significant", Tone.MUTED));
  }

  private static String friedmanLine(Ranking ranking) {
    return "Friedman's test, corrected for ties: chi-squared = "
        + Numbers.fixed(ranking.statistic(), 2)
        + ", df = "
        + (ranking.order().size() - 1)
        + ", p = "
        + Numbers.p(ranking.friedmanP())
        + ". A difference counts if both this p and Holm's are below 0.05.";
  }

  private static Cell scoreCell(Score score) {
    if (score.problems() == 0) {
      return Cell.of("");
    }
    Tone ahead = score.wins() > score.losses() ? Tone.GOOD : Tone.BAD;
    return Cell.of(
        score.wins() + " / " + score.ties() + " / " + score.losses(),
        score.wins() == score.losses() ? Tone.PLAIN : ahead);
  }

  private static Cell testCell(Pairwise.Test test) {
    if (test.outcome() == Outcome.TOO_FEW_RUNS) {
      return Cell.of("too few runs", Tone.MUTED);
    }
    String detail = Numbers.p(test.holmP()) + "; " + Numbers.fixed(test.a12(), 2);
    return switch (test.outcome()) {
      case WIN -> new Cell("win", detail, Tone.GOOD);
      case LOSS -> new Cell("loss", detail, Tone.BAD);
      case TIE, TOO_FEW_RUNS -> new Cell("tie", detail, Tone.PLAIN);
    };
  }
}
