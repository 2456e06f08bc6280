package io.github.jmetalmde.report.run;

import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Cell;
import io.github.jmetalmde.support.Table.Tone;
import io.github.jmetalmde.user.Limit;
import io.github.jmetalmde.user.Result;
import io.github.jmetalmde.user.Statement;
import io.github.jmetalmde.user.Variable;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** One point as tables, for the terminal and the page alike. Values keep all their digits. */
final class PointTables {
  private static final int LONGEST_RANGE = 50;

  private PointTables() {}

  static Table variables(Statement statement, Result point) {
    var table = new Table("", List.of("Variable", "Range", "Value")).textColumns(2);
    for (Variable variable : statement.variables()) {
      table.row(
          variable.name(),
          StringUtils.abbreviate(variable.range(), LONGEST_RANGE),
          point.text(table.rows().size()));
    }
    return table;
  }

  static Table constraints(Statement statement, Result point) {
    var table = new Table("", List.of("Constraint", "Limit", "Value", "Slack")).textColumns(2);
    for (Limit limit : statement.limits()) {
      int index = table.rows().size();
      double slack = limit.slack(point.answer().quantities()[index]);
      table.row(
          List.of(
              Cell.of(limit.name()),
              Cell.of(limit.rule()),
              Cell.of(point.text(statement.variables().size() + index)),
              slack < 0
                  ? Cell.of("broken by " + RunText.format("%.4g", -slack), Tone.BAD)
                  : Cell.of(slack == 0 ? "0" : RunText.format("%.4g", slack))));
    }
    return table;
  }
}
