package io.github.jmetalmde.catalog;

import io.github.jmetalmde.support.Internal;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/**
 * Adds another framework's algorithms and problems, as a service, so that the catalog need not
 * import it. An extension must load without its framework, and then offers nothing.
 */
@Internal
public interface CatalogExtension {
  List<AlgorithmEntry> algorithms();

  /** The entry for a user's class, if it is a problem of this extension's framework. */
  Optional<ProblemEntry> problem(Class<?> type);

  static Stream<CatalogExtension> all() {
    return ServiceLoader.load(CatalogExtension.class, CatalogExtension.class.getClassLoader())
        .stream()
        .map(ServiceLoader.Provider::get);
  }
}
