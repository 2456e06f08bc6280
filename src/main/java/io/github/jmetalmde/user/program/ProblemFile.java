package io.github.jmetalmde.user.program;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.Require;
import io.github.jmetalmde.support.TextFiles;
import io.github.jmetalmde.support.TomlText;
import io.github.jmetalmde.user.Limit;
import io.github.jmetalmde.user.Statement;
import io.github.jmetalmde.user.Variable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;

/** Reads a problem's TOML file. */
@Internal
public final class ProblemFile {
  private static final int FORMAT = 1;
  private static final int MOST_BYTES = 1 << 20;

  /** Of variables, and of constraints. So a point's line fits into a pipe. */
  private static final int MOST_ENTRIES = 1000;

  private static final double USUAL_TOLERANCE = 1e-4;
  private static final List<String> KEYS =
      List.of("format", "command", "minimize", "maximize", "timeout", "variables", "constraints");
  private static final Pattern OWN_KEY =
      Pattern.compile("(?im)^[\\h\\[\"']*(command|minimi[sz]e|maximi[sz]e|variables)\\b");

  private ProblemFile() {}

  /** Whether {@code file} is meant as one. A relay case's TOML file has none of its keys. */
  public static boolean isOne(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".toml")
        && Files.isRegularFile(file)
        && OWN_KEY.matcher(TextFiles.read(file, MOST_BYTES, warning -> {})).find();
  }

  public static Program read(Path file, Consumer<String> warnings) {
    JsonNode parsed =
        TomlText.parse(file, TextFiles.read(file, MOST_BYTES, warnings), JsonNode.class);
    return BadInputException.within(file.toString(), () -> program(file, parsed, warnings));
  }

  private static Program program(Path file, JsonNode parsed, Consumer<String> warnings) {
    JsonNode format = parsed.get("format");
    if (format != null && format.asDouble() != FORMAT) {
      throw new BadInputException(
          "format is " + format + ", but this release reads only format " + FORMAT + ".");
    }
    var top = new Keys(parsed, KEYS, "command = [\"python3\", \"beam.py\"]");
    if (!top.has("variables") || top.get("variables").isEmpty()) {
      throw new BadInputException(
          "There are no variables. Under [variables], add a line such as"
              + " width = { min = 0.1, max = 2 }");
    }
    List<Variable> variables = entries(top, "variables", ProblemFile::variable);
    List<Limit> limits = entries(top, "constraints", ProblemFile::limit);
    var statement = new Statement(variables, objective(top), top.has("maximize"), limits, true);
    Path folder = file.toAbsolutePath().resolveSibling("");
    return new Program(
        FilenameUtils.getBaseName(file.toString()),
        statement,
        new Command(words(top.get("command")), folder, variables),
        top.has("timeout") ? Require.positive("timeout", top.number("timeout")) : 0,
        start(top.get("variables"), variables),
        warnings);
  }

  private static String objective(Keys top) {
    top.exclude("minimize", "maximize");
    String key = top.has("maximize") ? "maximize" : "minimize";
    if (!top.has(key)) {
      throw new BadInputException(
          "minimize or maximize is missing. Above the tables, add a line such as"
              + " minimize = \"cost\"");
    }
    if (!top.get(key).isTextual() || top.get(key).textValue().isBlank()) {
      throw Keys.mismatch(key, "the objective's name in quotes", top.get(key));
    }
    return top.get(key).textValue();
  }

  private static List<String> words(JsonNode command) {
    if (!command.isArray()
        || command.isEmpty()
        || !command.valueStream().allMatch(JsonNode::isTextual)) {
      throw Keys.mismatch(
          "command", "a list of words in quotes, such as [\"python3\", \"beam.py\"]", command);
    }
    return command.valueStream().map(JsonNode::textValue).toList();
  }

  private static <T> List<T> entries(
      Keys top, String table, BiFunction<String, JsonNode, T> reader) {
    List<T> entries = new ArrayList<>();
    if (!top.has(table)) {
      return entries;
    }
    if (!top.get(table).isObject()) {
      throw Keys.mismatch(table, "a table headed [" + table + "]", top.get(table));
    }
    Require.between("The number of " + table, top.get(table).size(), 0, MOST_ENTRIES);
    for (var entry : top.get(table).properties()) {
      String name = entry.getKey();
      if (!entry.getValue().isObject() && Names.find(name, KEYS).isPresent()) {
        throw new BadInputException(
            "%s stands under [%s]. Move it above the first table.".formatted(name, table));
      }
      entries.add(
          BadInputException.within(table + "." + name, () -> reader.apply(name, entry.getValue())));
    }
    return entries;
  }

  private static Keys variableKeys(JsonNode table) {
    return new Keys(
        table, List.of("min", "max", "step", "log", "values", "start"), "{ min = 0.1, max = 2 }");
  }

  private static Variable variable(String name, JsonNode table) {
    Keys keys = variableKeys(table);
    keys.exclude("values", "min", "max", "step", "log");
    if (keys.has("values")) {
      return listed(name, keys.get("values"));
    }
    double min = keys.number("min");
    double max = keys.number("max");
    if (keys.isTrue("log")) {
      keys.exclude("log", "step");
      return Variable.Logarithmic.of(name, min, max);
    }
    return keys.has("step")
        ? Variable.Stepped.of(name, min, max, keys.number("step"))
        : new Variable.Plain(name, min, max, false);
  }

  private static Variable listed(String name, JsonNode values) {
    if (values.isArray() && values.valueStream().allMatch(JsonNode::isNumber)) {
      return new Variable.Numbers(name, values.valueStream().map(JsonNode::doubleValue).toList());
    }
    if (values.isArray() && values.valueStream().allMatch(JsonNode::isTextual)) {
      return new Variable.Words(name, values.valueStream().map(JsonNode::textValue).toList());
    }
    throw Keys.mismatch("values", "a list of numbers, or one of words in quotes", values);
  }

  private static Limit limit(String name, JsonNode table) {
    var keys = new Keys(table, List.of("min", "max", "equals", "tolerance"), "{ max = 13600 }");
    keys.exclude("equals", "min", "max");
    keys.exclude("tolerance", "min", "max");
    if (keys.has("equals") || keys.has("tolerance")) {
      double tolerance = keys.has("tolerance") ? keys.number("tolerance") : USUAL_TOLERANCE;
      return Limit.equalTo(name, keys.number("equals"), tolerance);
    }
    if (!keys.has("min")) {
      return Limit.atMost(name, keys.number("max"));
    }
    return keys.has("max")
        ? Limit.between(name, keys.number("min"), keys.number("max"))
        : Limit.atLeast(name, keys.number("min"));
  }

  /** Empty if no variable has a start. Otherwise the others start in the middle. */
  private static double[] start(JsonNode tables, List<Variable> variables) {
    List<Keys> keys = tables.valueStream().map(ProblemFile::variableKeys).toList();
    double[] x = new double[keys.stream().anyMatch(one -> one.has("start")) ? keys.size() : 0];
    Arrays.setAll(x, j -> start(variables.get(j), keys.get(j)));
    return x;
  }

  private static double start(Variable variable, Keys keys) {
    if (!keys.has("start")) {
      double middle = variable.lower() + (variable.upper() - variable.lower()) / 2;
      return variable.whole() ? Math.floor(middle) : middle;
    }
    return BadInputException.within(
        "variables." + variable.name() + ".start",
        () -> variable.requireCoordinate(variable.parse(keys.get("start").asText())));
  }
}
