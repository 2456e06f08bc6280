package io.github.jmetalmde.catalog;

import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import java.io.Serializable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checked values of some parameters. It is immutable. */
@Internal
public final class Settings implements Serializable {
  public static final Settings NONE = new Settings(new EnumMap<>(Parameter.class));

  private final EnumMap<Parameter, Object> values;

  private Settings(EnumMap<Parameter, Object> values) {
    this.values = values;
  }

  /** Sets {@code parameter}; null leaves it as it is. */
  public Settings with(Parameter parameter, @Nullable Object value) {
    if (value == null) {
      return this;
    }
    var changed = new EnumMap<>(values);
    changed.put(parameter, parameter.checked(value));
    return new Settings(changed);
  }

  /** These settings, and for the other parameters those of {@code defaults}. */
  public Settings over(Settings defaults) {
    var merged = new EnumMap<>(defaults.values);
    merged.putAll(values);
    return new Settings(merged);
  }

  public Settings only(Set<Parameter> parameters) {
    var kept = new EnumMap<>(values);
    kept.keySet().retainAll(parameters);
    return new Settings(kept);
  }

  public Map<Parameter, Object> values() {
    return Collections.unmodifiableMap(values);
  }

  public Optional<Double> number(Parameter parameter) {
    return Optional.ofNullable((Double) values.get(parameter));
  }

  public Optional<String> text(Parameter parameter) {
    return Optional.ofNullable((String) values.get(parameter));
  }

  public <E extends Enum<E>> Optional<E> choice(Parameter parameter, Class<E> type) {
    return text(parameter).map(name -> Names.constant(parameter.key(), name, type));
  }

  public Optional<Integer> dimension() {
    return Optional.ofNullable((Long) values.get(Parameter.DIMENSION)).map(Long::intValue);
  }

  public Optional<Integer> instance() {
    return Optional.ofNullable((Long) values.get(Parameter.INSTANCE)).map(Long::intValue);
  }

  /** The population size for a problem; "10n" means ten members for each variable. */
  public Optional<Integer> population(int dimension) {
    Object value = values.get(Parameter.POPULATION);
    return value instanceof String perVariable
        ? Optional.of(Integer.parseInt(perVariable.replace("n", "")) * dimension)
        : Optional.ofNullable((Long) value).map(Long::intValue);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && values.equals(settings.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
