package io.github.jmetalmde.moea;

import io.github.jmetalmde.catalog.AlgorithmEntry;
import io.github.jmetalmde.catalog.CatalogExtension;
import io.github.jmetalmde.catalog.ProblemEntry;
import io.github.jmetalmde.support.Internal;
import java.util.List;
import java.util.Optional;

/**
 * MOEA's DE and CMA-ES, and problems written for MOEA, in this library's catalog. This class names
 * none of MOEA's types, so it loads without them.
 */
@Internal
public final class MoeaCatalog implements CatalogExtension {
  private static final boolean PRESENT =
      MoeaCatalog.class.getResource("/org/moeaframework/core/objective/Objective.class") != null;

  public MoeaCatalog() {}

  @Override
  public List<AlgorithmEntry> algorithms() {
    return PRESENT ? MoeaRivals.entries() : List.of();
  }

  @Override
  public Optional<ProblemEntry> problem(Class<?> type) {
    return PRESENT ? StudiedProblem.entry(type) : Optional.empty();
  }
}
