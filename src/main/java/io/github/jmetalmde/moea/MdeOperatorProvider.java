package io.github.jmetalmde.moea;

import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import org.moeaframework.core.spi.RegisteredOperatorProvider;

/** Gives MOEA's {@code OperatorFactory} the operators {@code mde1} to {@code mde5}. */
@Internal
public final class MdeOperatorProvider extends RegisteredOperatorProvider {
  public MdeOperatorProvider() {
    for (Scheme scheme : Scheme.values()) {
      if (scheme.usesLaplace()) {
        register(
            Names.of(scheme),
            (properties, problem) -> {
              var operator = new MdeOperator(scheme, problem);
              operator.applyConfiguration(properties);
              return operator;
            });
      }
    }
  }
}
