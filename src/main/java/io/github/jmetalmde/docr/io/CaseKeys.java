package io.github.jmetalmde.docr.io;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import io.github.jmetalmde.docr.io.Grid.Row;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What holds for a whole case: from case.toml or a sheet, and then from options. */
final class CaseKeys {
  private static final int FORMAT = 1;
  private static final int MOST_BYTES = 1 << 20;
  private static final Pattern CURVE_KEY = Pattern.compile("(?i)curves\\.([\\w.-]+)\\.([apb])");
  private static final Map<String, Quantity> KNOWN = known();

  private final Findings findings;
  private final Map<String, Value> values = new HashMap<>();
  private final Map<String, Map<Character, Value>> ownCurves = new LinkedHashMap<>();

  CaseKeys(Findings findings) {
    this.findings = findings;
  }

  void readToml(Path file) {
    String text = TextFiles.read(file, MOST_BYTES, findings::warn);
    try {
      flatten(file, "", new TomlMapper().readTree(text));
    } catch (JacksonException broken) {
      var at = broken.getLocation();
      String line = at == null ? "" : ", line " + at.getLineNr();
      throw new BadInputException(
          file + line + ": this is not valid TOML. " + broken.getOriginalMessage() + ".", broken);
    }
  }

  /** Reads rows of key and value. A row with no value, or with the word "value", is a heading. */
  void readSheet(Grid grid) {
    for (Row row : grid.rows) {
      int at = (int) row.cells().stream().takeWhile(String::isEmpty).count();
      String key = row.cell(at);
      String text = row.cell(at + 1);
      if (!text.isEmpty() && !text.matches("(?i)values?")) {
        Notation notation = row.numeric().get(at + 1) ? Notation.point() : new Notation(false);
        Value.items(text).forEach(notation::observe);
        String where = grid.source + ", row " + row.number() + ", key " + key;
        if (put(key, text, where, notation)) {
          findings.error(where, "it is given twice.");
        }
      }
    }
  }

  void readOptions(Map<String, String> options) {
    options.forEach((key, text) -> put(key, text, "--" + key.replace('_', '-'), Notation.point()));
  }

  Optional<Value> get(String key) {
    return Optional.ofNullable(values.get(key));
  }

  String text(String key, String otherwise) {
    return get(key).map(Value::text).filter(text -> !text.isEmpty()).orElse(otherwise);
  }

  Rules rules(Rules base) {
    get("format")
        .filter(format -> !format.text().equals(String.valueOf(FORMAT)))
        .ifPresent(
            f -> findings.error(f.where(), "this version reads format " + FORMAT + " only."));
    Rules rules = with(base, "cti", Rules::withCti);
    if (get("min_time").isPresent() && get("max_time").isPresent()) {
      rules = rules.withTimes(0, Double.POSITIVE_INFINITY);
    }
    rules = with(rules, "min_time", (old, seconds) -> old.withTimes(seconds, old.maxTime()));
    rules = with(rules, "max_time", (old, seconds) -> old.withTimes(old.minTime(), seconds));
    rules = with(rules, "max_multiple", Rules::withMaxMultiple);
    rules = with(rules, "min_multiple", Rules::withMinMultiple);
    return with(rules, "load_margin", Rules::withLoadMargin);
  }

  /** The standard curves and the case's own. */
  List<Curve> curves() {
    List<Curve> curves = new ArrayList<>(Curve.STANDARD);
    ownCurves.forEach(
        (name, constants) -> {
          String where = constants.values().iterator().next().where();
          findings.attempt(where, () -> curve(name, constants, curves)).ifPresent(curves::add);
        });
    return curves;
  }

  private static Curve curve(String name, Map<Character, Value> constants, List<Curve> earlier) {
    if (Names.find(name, earlier.stream().map(Curve::name).toList()).isPresent()) {
      throw new BadInputException("there is a curve called " + name + " already. Rename yours.");
    }
    Value a = constants.get('a');
    Value p = constants.get('p');
    Value b = constants.get('b');
    if (a == null || p == null) {
      throw new BadInputException("the curve " + name + " needs both a and p.");
    }
    return new Curve(name, a.number(), p.number(), b == null ? 0 : b.number());
  }

  private Rules with(Rules rules, String key, BiFunction<Rules, Double, Rules> change) {
    return get(key)
        .flatMap(value -> findings.attempt(value.where(), () -> change.apply(rules, limit(value))))
        .orElse(rules);
  }

  private static double limit(Value value) {
    return value.text().matches("(?i)inf(inity)?") ? Double.POSITIVE_INFINITY : value.number();
  }

  private void flatten(Path file, String key, JsonNode node) {
    if (node.isObject()) {
      String prefix = key.isEmpty() || key.equals("defaults") ? "" : key + ".";
      node.properties().forEach(entry -> flatten(file, prefix + entry.getKey(), entry.getValue()));
      return;
    }
    List<JsonNode> items = node.isArray() ? node.valueStream().toList() : List.of(node);
    String text = String.join(" ", items.stream().map(CaseKeys::text).toList());
    String where = file + ", key " + key;
    Notation notation = node.isTextual() ? new Notation(true) : Notation.point();
    if (put(key, text, where, notation)) {
      findings.error(where, "it is given twice.");
    }
  }

  private static String text(JsonNode node) {
    return node.isValueNode() ? node.asText() : node.toString();
  }

  /** Returns whether the key had a value already. */
  private boolean put(String key, String text, String where, Notation notation) {
    Matcher curve = CURVE_KEY.matcher(key);
    if (curve.matches()) {
      var value = new Value(Grid.tidy(text), () -> where, notation, Quantity.NUMBER, 0);
      return ownCurves
              .computeIfAbsent(curve.group(1), name -> new LinkedHashMap<>())
              .put(Character.toLowerCase(curve.group(2).charAt(0)), value)
          != null;
    }
    Optional<String> known = Names.find(key, KNOWN.keySet());
    if (known.isEmpty()) {
      String hint =
          key.startsWith("curves")
              ? " A curve of your own is a table [curves.NAME] with a, p and b, and a one-word NAME."
              : findings.suggestion(key, KNOWN.keySet());
      findings.error(where, "there is no such key." + hint);
      return false;
    }
    Quantity quantity = KNOWN.getOrDefault(known.get(), Quantity.NAME);
    var value = new Value(Grid.tidy(text), () -> where, notation, quantity, 0);
    return values.put(known.get(), value) != null;
  }

  private static Map<String, Quantity> known() {
    Map<String, Quantity> known = new LinkedHashMap<>();
    Stream.of("format", "name", "source").forEach(key -> known.put(key, Quantity.NAME));
    Stream.of("cti", "min_time", "max_time").forEach(key -> known.put(key, Quantity.TIME));
    Stream.of("max_multiple", "min_multiple", "load_margin")
        .forEach(key -> known.put(key, Quantity.NUMBER));
    Column.RELAY_FIELDS.forEach(column -> known.put(column.title(), column.quantity));
    return known;
  }
}
