package io.github.jmetalmde.study.tables;

import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.study.stats.SuiteShares;
import io.github.jmetalmde.study.stats.SuiteShares.Yardstick;
import io.github.jmetalmde.support.Csv;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Cell;
import io.github.jmetalmde.support.Table.Tone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The shares of a suite that were solved: as tables, {@code suites.csv} and {@code
 * latex/suites.tex}.
 */
@Internal
public final class SuiteTables {
  private SuiteTables() {}

  /** "bbob in 10 variables". */
  public static String name(SuiteShares shares) {
    OptionalInt dimension = shares.dimension();
    return Names.of(shares.suite())
        + (dimension.isPresent() ? " in " + Numbers.count(dimension.getAsInt(), "variable") : "");
  }

  /** "1,000n" or "5,000". */
  public static String budget(SuiteShares shares, double budget) {
    return Numbers.whole(budget) + (shares.yardstick() == Yardstick.TARGETS ? "n" : "");
  }

  /** With one decimal. Only none is 0.0% and only all is 100.0%. */
  public static String percent(double share) {
    return Numbers.fixed(
            100 * (share > 0 && share < 1 ? Math.max(0.001, Math.min(0.999, share)) : share), 1)
        + "%";
  }

  public static Table overall(SuiteShares shares) {
    List<Integer> budgets = shares.yardstick().budgets();
    List<String> algorithms = shares.measures().results().algorithms();
    double[][] values =
        budgets.stream()
            .map(
                budget ->
                    IntStream.range(0, algorithms.size())
                        .mapToDouble(a -> shares.share(a, budget))
                        .toArray())
            .toArray(double[][]::new);
    String counted =
        shares.yardstick() == Yardstick.TARGETS
            ? "share of the 51 targets reached"
            : "share of runs feasible and within "
                + Numbers.shortest(shares.measures().results().successError());
    Table table =
        IndicatorTables.grid(
            "%s, %s: %s, by evaluations"
                .formatted(
                    name(shares), Numbers.count(shares.problems().size(), "problem"), counted),
            "Algorithm",
            algorithms,
            budgets.stream().map(budget -> budget(shares, budget)).toList(),
            (a, budget) -> cell(values[budget], a));
    return shares.longestRun() < budgets.get(budgets.size() - 1)
        ? table.note(
            "No run went beyond "
                + budget(shares, Math.ceil(shares.longestRun()))
                + " evaluations.")
        : table;
  }

  public static Table byGroup(SuiteShares shares) {
    List<Integer> budgets = shares.yardstick().budgets();
    Map<String, SuiteShares> groups = shares.groups();
    List<SuiteShares> columns = List.copyOf(groups.values());
    return IndicatorTables.grid(
        name(shares)
            + " by group: % at "
            + budgets.stream()
                .map(budget -> budget(shares, budget))
                .collect(Collectors.joining(" / ")),
        "Algorithm",
        shares.measures().results().algorithms(),
        List.copyOf(groups.keySet()),
        (a, group) ->
            Cell.of(
                budgets.stream()
                    .map(
                        budget ->
                            Numbers.percent(columns.get(group).share(a, budget)).replace("%", ""))
                    .collect(Collectors.joining(" / "))));
  }

  /** A study without a suite keeps no such files from before. */
  static void write(StudyStatistics study, Path folder) throws IOException {
    List<SuiteShares> suites = study.suites();
    if (suites.isEmpty()) {
      Files.deleteIfExists(folder.resolve("suites.csv"));
      Files.deleteIfExists(folder.resolve("latex/suites.tex"));
      return;
    }
    var csv =
        new Csv(
            "suite", "dimension", "group", "problems", "algorithm", "measure", "budget", "share");
    var latex = new LatexDocument(study.name() + ": shares of the suites solved");
    for (SuiteShares shares : suites) {
      addRows(csv, "all", shares);
      shares.groups().forEach((name, group) -> addRows(csv, name, group));
      latex.table(overall(shares));
      latex.table(byGroup(shares));
    }
    csv.write(folder.resolve("suites.csv"));
    latex.write(folder, "suites.tex");
  }

  private static void addRows(Csv csv, String group, SuiteShares shares) {
    List<String> algorithms = shares.measures().results().algorithms();
    Integer dimension = shares.dimension().isPresent() ? shares.dimension().getAsInt() : null;
    for (int a = 0; a < algorithms.size(); a++) {
      for (int budget : shares.yardstick().budgets()) {
        csv.row(
            Names.of(shares.suite()),
            dimension,
            group,
            shares.problems().size(),
            algorithms.get(a),
            Names.of(shares.yardstick()),
            budget,
            shares.share(a, budget));
      }
    }
  }

  private static Cell cell(double[] column, int algorithm) {
    double share = column[algorithm];
    boolean best =
        Arrays.stream(column).allMatch(other -> other <= share)
            && Arrays.stream(column).anyMatch(other -> other < share);
    return Cell.of(percent(share), best ? Tone.BEST : Tone.PLAIN);
  }
}
