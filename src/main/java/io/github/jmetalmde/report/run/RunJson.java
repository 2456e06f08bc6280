package io.github.jmetalmde.report.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.jmetalmde.run.Ending;
import io.github.jmetalmde.run.Plan;
import io.github.jmetalmde.run.Row;
import io.github.jmetalmde.run.Standing;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.user.Result;
import io.github.jmetalmde.user.Statement;
import io.github.jmetalmde.user.Variable;
import org.jspecify.annotations.Nullable;

/** Runs and points for scripts. A number that is unknown or not finite is null. */
@Internal
public final class RunJson {
  private RunJson() {}

  /** One run on one line. */
  public static String line(Plan plan, Ending run) {
    Standing standing = run.standing();
    Result best = standing.best() == null ? standing.firstFailed() : standing.best();
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("problem", plan.job().terms().name());
    json.put("algorithm", plan.job().algorithm().name());
    json.put("seed", run.seed());
    putValues(json, plan, best);
    json.put("evaluations", standing.evaluations());
    json.put("stop", run.stop());
    json.put("seconds", run.seconds());
    putPoint(json, plan.statement(), best);
    return json.put("failed", standing.failed()).toString();
  }

  /** The best point of a folder. */
  static String best(Plan plan, Row best) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("problem", plan.job().terms().name());
    json.put("seed", best.seed());
    json.put("evaluation", best.evaluation());
    putValues(json, plan, best.result());
    putPoint(json, plan.statement(), best.result());
    return json.toPrettyString() + "\n";
  }

  private static void putValues(ObjectNode json, Plan plan, @Nullable Result best) {
    json.put("objective", best == null ? null : finite(best.objective()));
    json.put("error", finite(RunText.error(plan, best)));
    json.put("feasible", best != null && best.feasible());
    json.put("violation", best == null ? null : finite(best.answer().violation()));
  }

  private static void putPoint(ObjectNode json, Statement statement, @Nullable Result best) {
    ArrayNode values = json.putArray("variables");
    ArrayNode names = json.putArray("names");
    ObjectNode quantities = json.putObject("constraints");
    statement.variables().forEach(variable -> names.add(variable.name()));
    if (best == null) {
      return;
    }
    for (double value : best.values()) {
      Variable variable = statement.variables().get(values.size());
      if (variable instanceof Variable.Words) {
        values.add(variable.text(value));
      } else if (variable.whole() && value == (double) (long) value) {
        values.add((long) value);
      } else {
        values.add(value);
      }
    }
    for (double quantity : best.answer().quantities()) {
      quantities.put(statement.limits().get(quantities.size()).name(), finite(quantity));
    }
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
