package io.github.jmetalmde.report;

import io.github.jmetalmde.catalog.AlgorithmEntry;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.ProblemEntry;
import io.github.jmetalmde.catalog.Problems;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.support.Internal;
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
            text.append(TerminalTable.paragraph(String.join(", ", names) + ": " + keys)));

    var problems = new Table("", List.of("Problem", "Variables", "What it is")).textColumns(3);
    for (ProblemEntry entry : Problems.all()) {
      String variables = String.valueOf(entry.build(Settings.NONE).numberOfVariables());
      boolean resizable = entry.parameters().contains(Parameter.DIMENSION);
      problems.row(entry.name(), variables + (resizable ? "*" : ""), entry.description());
    }
    problems.note(
        "* Unless you set its dimension. The relay problems take repair. A problem may also be the path of a relay case, or a class on --classpath.");
    return text.append('\n').append(TerminalTable.render(problems)).toString();
  }

  private static String keys(Set<Parameter> parameters) {
    return parameters.stream().sorted().map(Parameter::key).collect(Collectors.joining(", "));
  }
}
