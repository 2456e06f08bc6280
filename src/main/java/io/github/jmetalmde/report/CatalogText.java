package io.github.jmetalmde.report;

import io.github.jmetalmde.catalog.AlgorithmEntry;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.ProblemEntry;
import io.github.jmetalmde.catalog.Problems;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.catalog.Suite;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The algorithms and problems that have names, for a terminal. */
@Internal
public final class CatalogText {
  private static final String RESIZABLE = "* Unless you set its dimension.";

  private CatalogText() {}

  public static String render() {
    var algorithms = new Table("", List.of("Algorithm", "What it is")).textColumns(2);
    Map<String, List<String>> namesByParameters = new LinkedHashMap<>();
    for (AlgorithmEntry entry : Algorithms.all()) {
      algorithms.row(entry.name(), entry.description());
      namesByParameters
          .computeIfAbsent(keys(entry.parameters()), keys -> new ArrayList<>())
          .add(entry.name());
    }
    var text = new StringBuilder(TerminalTable.render(algorithms)).append("\nParameters\n");
    namesByParameters.forEach(
        (keys, names) ->
            text.append(
                TerminalTable.paragraph(
                    String.join(", ", names) + ": " + (keys.isEmpty() ? "none" : keys))));

    Table problems =
        table(Problems.all().stream().filter(entry -> Suite.of(entry.name()).isEmpty()).toList());
    problems.note(
        RESIZABLE
            + " The relay problems take repair. A problem may also be the path of a relay case, or a class on --classpath.");
    var suites = new Table("", List.of("Suite", "Problems", "What it is")).textColumns(3);
    for (Suite suite : Suite.values()) {
      List<ProblemEntry> members = suite.problems();
      suites.row(
          Names.of(suite),
          members.get(0).name() + " to " + members.get(members.size() - 1).name(),
          suite.description());
    }
    suites.note(
        "In a study, a suite's name stands for all its problems. \"mde list SUITE\" shows them.");
    return text + "\n" + TerminalTable.render(problems) + "\n" + TerminalTable.render(suites);
  }

  /** The problems of one suite. */
  public static String render(Suite suite) {
    Set<Parameter> parameters = suite.problems().get(0).parameters();
    return TerminalTable.render(
        table(suite.problems())
            .note(
                parameters.isEmpty() ? "" : RESIZABLE + " Parameters: " + keys(parameters) + "."));
  }

  private static Table table(List<ProblemEntry> entries) {
    var problems = new Table("", List.of("Problem", "Variables", "What it is")).textColumns(3);
    for (ProblemEntry entry : entries) {
      String variables = String.valueOf(entry.build(Settings.NONE).numberOfVariables());
      boolean resizable = entry.parameters().contains(Parameter.DIMENSION);
      problems.row(entry.name(), variables + (resizable ? "*" : ""), entry.description());
    }
    return problems;
  }

  private static String keys(Set<Parameter> parameters) {
    return parameters.stream().sorted().map(Parameter::key).collect(Collectors.joining(", "));
  }
}
