package io.github.jmetalmde.study.read;

import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.catalog.Values;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Values for some parameters, one or several each. Several make an entry for each combination. */
@Internal
public record ValueLists(Map<Parameter, List<Object>> values) {
  public static final ValueLists NONE = new ValueLists(Map.of());

  /** One combination, and the words that tell it from the others, such as " cr=0.1". */
  public record Choice(Settings settings, String suffix) {}

  /** Checks {@code given}, in which a list stands for several values. */
  public static ValueLists of(Map<String, ?> given) {
    Map<Parameter, List<Object>> values = new TreeMap<>();
    given.forEach(
        (key, value) -> {
          Parameter parameter = Parameter.named(key);
          List<?> listed = value instanceof List<?> list ? list : List.of(value);
          List<Object> checked = listed.stream().map(parameter::checked).toList();
          if (checked.isEmpty() || Set.copyOf(checked).size() < checked.size()) {
            throw Values.mismatch(key, "one value or a list of different ones", value);
          }
          if (values.put(parameter, checked) != null) {
            throw new BadInputException(parameter.key() + " is given twice.");
          }
        });
    return new ValueLists(values);
  }

  /** These values, and for the other parameters in {@code taken} those of {@code defaults}. */
  public ValueLists over(ValueLists defaults, Set<Parameter> taken) {
    Map<Parameter, List<Object>> merged = new TreeMap<>(defaults.values);
    merged.keySet().retainAll(taken);
    merged.putAll(values);
    return new ValueLists(merged);
  }

  /** The parameters that have several values, or those that have one. */
  public ValueLists where(boolean several) {
    Map<Parameter, List<Object>> kept = new TreeMap<>(values);
    kept.values().removeIf(list -> (list.size() > 1) != several);
    return new ValueLists(kept);
  }

  public List<Choice> choices() {
    List<Choice> choices = List.of(new Choice(Settings.NONE, ""));
    for (var swept : values.entrySet()) {
      Parameter parameter = swept.getKey();
      List<Object> options = swept.getValue();
      if ((long) choices.size() * options.size() > Limits.PROBLEMS) {
        throw new BadInputException(
            "The lists of values make more than " + Limits.PROBLEMS + " combinations.");
      }
      List<Choice> longer = new ArrayList<>();
      for (Choice choice : choices) {
        for (Object option : options) {
          String words = options.size() == 1 ? "" : words(parameter, option);
          longer.add(new Choice(choice.settings.with(parameter, option), choice.suffix + words));
        }
      }
      choices = longer;
    }
    return choices;
  }

  /** The parameters that have one value, in the words of a label. */
  String fixedWords() {
    return where(false).values.entrySet().stream()
        .map(fixed -> words(fixed.getKey(), fixed.getValue().get(0)))
        .collect(Collectors.joining());
  }

  private static String words(Parameter parameter, Object value) {
    return " " + parameter.key() + "=" + value;
  }
}
