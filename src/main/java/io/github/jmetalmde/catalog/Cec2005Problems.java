package io.github.jmetalmde.catalog;

import io.github.jmetalmde.benchmark.cec2005.Cec2005;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The CEC 2005 functions by name. */
final class Cec2005Problems {
  private static final int USUAL_DIMENSION = 10;

  private Cec2005Problems() {}

  static List<ProblemEntry> all() {
    return Arrays.stream(Cec2005.values()).map(Cec2005Problems::entry).toList();
  }

  private static ProblemEntry entry(Cec2005 function) {
    return ProblemEntry.builtIn(
        function.problemName(),
        function.description(),
        Set.of(Parameter.DIMENSION),
        settings -> function.problem(settings.dimension().orElse(USUAL_DIMENSION)));
  }
}
