package io.github.jmetalmde.study.input;

import io.github.jmetalmde.study.input.Reading.Kind;
import io.github.jmetalmde.study.input.Source.Value;
import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.stats.Indicator;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Says what the values of a table that names no indicator are, beside other sources. */
final class CommonIndicators {
  private final Map<String, Double> optima = new HashMap<>();
  private final Reading reading;
  private final Consumer<String> notes;

  private CommonIndicators(Reading reading, Consumer<String> notes) {
    this.reading = reading;
    this.notes = notes;
  }

  /** {@code sources} must already agree on the names of problems. */
  static List<Value> of(List<Source> sources, Reading reading, Consumer<String> notes) {
    var common = new CommonIndicators(reading, notes);
    sources.forEach(common::learnOptima);
    if (!common.optima.isEmpty()) {
      return common.fromBestWhereUnknown(
          sources.stream().flatMap(source -> common.asErrors(source).values().stream()).toList());
    }
    List<Value> all = sources.stream().flatMap(source -> source.values().stream()).toList();
    List<String> names = all.stream().map(Value::indicator).distinct().toList();
    List<String> named =
        names.stream().filter(name -> !Words.isAnyValue(name) && !Words.isCost(name)).toList();
    List<String> unnamed = names.stream().filter(Words::isAnyValue).toList();
    if (unnamed.isEmpty() || sources.size() == 1) {
      return all;
    }
    sources.forEach(CommonIndicators::unnamedIndicator);
    if (named.size() > 1 && !named.contains(Indicator.ERROR)) {
      throw new BadInputException(
          "One table does not name its indicator, which may be any of %s. Give it a column \"indicator\" that does."
              .formatted(String.join(", ", named)));
    }
    String meant =
        named.contains(Indicator.ERROR)
            ? Indicator.ERROR
            : named.isEmpty() ? unnamed.get(0) : named.get(0);
    if (meant.equals(Indicator.ERROR) && unnamed.stream().anyMatch(Words::isObjective)) {
      throw new BadInputException(
          "One table has errors and another objectives, and no optimum is known to turn one into the other. Give both the same.");
    }
    if (!named.isEmpty()) {
      notes.accept("Values without an indicator's name are taken as " + meant + ".");
    }
    return all.stream()
        .map(value -> unnamed.contains(value.indicator()) ? value.as(meant, value.number()) : value)
        .toList();
  }

  private void learnOptima(Source source) {
    source
        .optima()
        .forEach(
            (problem, optimum) -> {
              // A runs.csv without a feasible run on a problem does not show its optimum.
              if (optimum.isNaN() && !hasValues(source, problem)) {
                return;
              }
              Double before = optima.putIfAbsent(problem, optimum);
              if (before != null
                  && (before.isNaN() != optimum.isNaN()
                      || Math.abs(before - optimum) > 1e-6 * Math.max(1, Math.abs(before)))) {
                throw new BadInputException(
                    "%s measures %s from another optimum than an earlier study does. If they are different problems, give them different labels."
                        .formatted(source.path(), problem));
              }
            });
  }

  private static boolean hasValues(Source source, String problem) {
    return source.values().stream()
        .anyMatch(value -> value.problem().equals(problem) && isValid(value));
  }

  private static Optional<String> unnamedIndicator(Source source) {
    List<String> unnamed =
        source.values().stream()
            .map(Value::indicator)
            .distinct()
            .filter(Words::isAnyValue)
            .toList();
    if (unnamed.size() > 1) {
      throw new BadInputException(
          "%s has %s, of which only one can stand beside other results. Keep one."
              .formatted(source.path(), String.join(" and ", unnamed)));
    }
    return unnamed.stream().findFirst();
  }

  private Source asErrors(Source source) {
    if (source.isStudy()) {
      return source;
    }
    Optional<String> unnamed = unnamedIndicator(source);
    if (unnamed.isEmpty()) {
      return source.with(
          value -> {
            if (value.indicator().equals(Indicator.ERROR)
                && optima.getOrDefault(value.problem(), 0.0).isNaN()) {
              throw new BadInputException(
                  "%s has errors on %s, but the study knows no optimum there. Give the study's problem an optimum, or the table objectives."
                      .formatted(source.path(), value.problem()));
            }
            return value;
          });
    }
    Kind kind =
        reading.values() != null
            ? reading.values()
            : Words.isObjective(unnamed.get()) ? Kind.OBJECTIVES : guess(source, unnamed.get());
    notes.accept("The values of " + source.path() + " are taken as " + Names.of(kind) + ".");
    return source.with(
        value -> {
          double optimum = optima.getOrDefault(value.problem(), 0.0);
          if (!value.indicator().equals(unnamed.get())) {
            return value;
          }
          if (kind == Kind.ERRORS && Double.isNaN(optimum)) {
            throw new BadInputException(
                "The study knows no optimum of %s, so %s must hold objectives there."
                    .formatted(value.problem(), source.path()));
          }
          boolean shifted = kind == Kind.OBJECTIVES && !Double.isNaN(optimum) && isValid(value);
          return value.as(
              Indicator.ERROR, shifted ? Math.max(0, value.number() - optimum) : value.number());
        });
  }

  /**
   * Errors, unless a value is negative, or a problem's values all lie nearer to its optimum than to
   * 0.
   */
  private Kind guess(Source source, String indicator) {
    Map<String, List<Double>> byProblem =
        source.values().stream()
            .filter(
                value ->
                    value.indicator().equals(indicator)
                        && isValid(value)
                        && optima.containsKey(value.problem()))
            .collect(
                Collectors.groupingBy(
                    Value::problem,
                    LinkedHashMap::new,
                    Collectors.mapping(Value::number, Collectors.toList())));
    byProblem.forEach(
        (problem, numbers) -> {
          double optimum = optima.getOrDefault(problem, 0.0);
          if (Double.isNaN(optimum)
              || numbers.stream().anyMatch(number -> number < -1e-9)
              || numbers.stream()
                  .allMatch(number -> Math.abs(number - optimum) < Math.abs(number))) {
            throw new BadInputException(
                "%s does not say whether it holds errors or objectives, and its %s on %s may be an objective. Add --values errors if the optimum has been subtracted, or --values objectives if not."
                    .formatted(source.path(), numbers.get(0), problem));
          }
        });
    return Kind.ERRORS;
  }

  private List<Value> fromBestWhereUnknown(List<Value> values) {
    Predicate<Value> unknown =
        value ->
            value.indicator().equals(Indicator.ERROR)
                && isValid(value)
                && optima.getOrDefault(value.problem(), 0.0).isNaN();
    Map<String, Double> best =
        values.stream()
            .filter(unknown)
            .collect(Collectors.toMap(Value::problem, Value::number, Math::min));
    if (!best.isEmpty()) {
      notes.accept("Where the optimum is not known, errors are measured from the best value.");
    }
    return values.stream()
        .map(
            value ->
                unknown.test(value)
                    ? value.as(
                        Indicator.ERROR, value.number() - best.getOrDefault(value.problem(), 0.0))
                    : value)
        .toList();
  }

  private static boolean isValid(Value value) {
    return Double.isFinite(value.number()) && value.number() != RunRecord.PENALTY;
  }
}
