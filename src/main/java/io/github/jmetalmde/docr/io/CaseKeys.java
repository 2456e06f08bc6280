package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.table.Findings.quote;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.TextFiles;
import io.github.jmetalmde.support.TomlText;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Quantity;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** What holds for a whole case: from case.toml or a sheet, and then from options. */
final class CaseKeys {
  private static final int MOST_BYTES = 1 << 20;
  private static final Map<String, Quantity> KNOWN = known();

  private final Findings findings;
  private final Map<String, Cell> values = new HashMap<>();
  private final OwnCurves ownCurves = new OwnCurves();

  CaseKeys(Findings findings) {
    this.findings = findings;
  }

  void readToml(Path file) {
    String text = TextFiles.read(file, MOST_BYTES, findings::warn);
    flatten(file, "", TomlText.parse(file, text, JsonNode.class));
  }

  void readSheet(List<Map.Entry<String, Cell>> rows) {
    rows.forEach(row -> putOnce(row.getKey(), row.getValue()));
  }

  void readOptions(Map<String, String> options) {
    options.forEach(
        (key, text) -> put(key, Cell.withPoint(text, "--" + key.replace('_', '-'), Units.NAME)));
  }

  Optional<Cell> get(String key) {
    return Optional.ofNullable(values.get(key));
  }

  String text(String key, String otherwise) {
    return get(key).map(Cell::text).filter(text -> !text.isEmpty()).orElse(otherwise);
  }

  Rules rules(Rules base) {
    get("format")
        .filter(format -> !format.text().matches("[12]"))
        .ifPresent(f -> findings.error(f.where(), "this version reads formats 1 and 2 only."));
    Rules rules = with(base, "cti", Rules::withCti);
    if (get("min_time").isPresent() && get("max_time").isPresent()) {
      rules = rules.withTimes(0, Double.POSITIVE_INFINITY);
    }
    rules = with(rules, "min_time", (old, seconds) -> old.withTimes(seconds, old.maxTime()));
    rules = with(rules, "max_time", (old, seconds) -> old.withTimes(old.minTime(), seconds));
    rules = with(rules, "max_multiple", Rules::withMaxMultiple);
    rules = with(rules, "min_multiple", Rules::withMinMultiple);
    rules = with(rules, "max_backup_time", Rules::withMaxBackupTime);
    rules =
        with(
            rules,
            "min_backup_multiple",
            (old, x) -> old.withMinBackupMultiple(Amounts.aboveZero(x)));
    rules = with(rules, "load_margin", Rules::withLoadMargin);
    return get("whole_range")
        .flatMap(value -> findings.attempt(value.where(), () -> isTrue(value)))
        .map(rules::withWholeRange)
        .orElse(rules);
  }

  private static boolean isTrue(Cell value) {
    if (!value.text().matches("(?i)true|yes|1|false|no|0")) {
      throw new BadInputException(quote(value.text()) + " is neither true nor false.");
    }
    return value.text().matches("(?i)true|yes|1");
  }

  /** The standard curves and the case's own. */
  List<Curve> curves() {
    return ownCurves.all(findings);
  }

  private Rules with(Rules rules, String key, BiFunction<Rules, Double, Rules> change) {
    return get(key)
        .flatMap(value -> findings.attempt(value.where(), () -> change.apply(rules, limit(value))))
        .orElse(rules);
  }

  private static double limit(Cell value) {
    return value.text().matches("(?i)inf(inity)?")
        ? Double.POSITIVE_INFINITY
        : Amounts.number(value);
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
    putOnce(
        key,
        node.isTextual()
            ? Cell.typed(text, where, Units.NAME)
            : Cell.withPoint(text, where, Units.NAME));
  }

  private void putOnce(String key, Cell value) {
    if (put(key, value)) {
      findings.error(value.where(), "it is given twice.");
    }
  }

  private static String text(JsonNode node) {
    return node.isValueNode() ? node.asText() : node.toString();
  }

  /** Returns whether the key had a value already. */
  private boolean put(String key, Cell value) {
    if (OwnCurves.has(key)) {
      return ownCurves.put(key, value);
    }
    Optional<String> known = Names.find(key, KNOWN.keySet());
    if (known.isEmpty()) {
      String hint =
          key.startsWith("curves") ? OwnCurves.ADVICE : findings.suggestion(key, KNOWN.keySet());
      findings.error(value.where(), "there is no such key." + hint);
      return false;
    }
    Quantity quantity = KNOWN.getOrDefault(known.get(), Units.NAME);
    return values.put(known.get(), value.as(quantity)) != null;
  }

  private static Map<String, Quantity> known() {
    Map<String, Quantity> known = new LinkedHashMap<>();
    Stream.of("format", "name", "source", "whole_range").forEach(key -> known.put(key, Units.NAME));
    Stream.of("cti", "min_time", "max_time", "max_backup_time")
        .forEach(key -> known.put(key, Units.TIME));
    Stream.of("max_multiple", "min_multiple", "min_backup_multiple", "load_margin")
        .forEach(key -> known.put(key, Units.NUMBER));
    CaseColumn.RELAY_FIELDS.forEach(column -> known.put(column.title(), column.quantity()));
    return known;
  }
}
