package io.github.jmetalmde.report;

import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.support.Table;
import java.util.List;

/**
 * How much of a very large study is shown, so that a report stays small whatever the study's shape.
 * The statistics always use all of it, and so do the CSV files.
 *
 * @param mostCells the limit on problems times algorithms, in a table or a set of figures
 */
record Excerpt(int mostAlgorithms, int mostProblems, int mostCells) {
  <T> List<T> algorithms(List<T> all) {
    return all.subList(0, Math.min(all.size(), mostAlgorithms));
  }

  <T> List<T> problems(List<T> all, int algorithms) {
    return all.subList(0, Math.min(all.size(), mostRows(Math.min(algorithms, mostAlgorithms))));
  }

  /** The top left of {@code table}, with a note if anything is cut. */
  Table of(Table table) {
    int columns = algorithms(table.header().subList(1, table.header().size())).size();
    var rows = problems(table.rows(), columns);
    String cut =
        shown(rows.size(), table.rows().size(), "row")
            + shown(columns, table.header().size() - 1, "column");
    if (cut.isEmpty()) {
      return table;
    }
    var part =
        new Table(table.caption(), table.header().subList(0, columns + 1))
            .textColumns(table.textColumns());
    rows.forEach(row -> part.row(row.subList(0, columns + 1)));
    return part.note((table.note() + cut + " The CSV and LaTeX files hold all.").strip());
  }

  /** What figures of each problem leave out, as sentences with a leading space; often nothing. */
  String cutFromFigures(List<String> problems, List<String> algorithms) {
    return shown(problems(problems, algorithms.size()).size(), problems.size(), "problem")
        + cutFromFigure(algorithms);
  }

  String cutFromFigure(List<String> algorithms) {
    return shown(algorithms(algorithms).size(), algorithms.size(), "algorithm");
  }

  private int mostRows(int columns) {
    return Math.max(1, Math.min(mostProblems, mostCells / Math.max(1, columns)));
  }

  private static String shown(int shown, int all, String noun) {
    return shown == all
        ? ""
        : " Only the first " + shown + " of " + Numbers.count(all, noun) + " are shown.";
  }
}
