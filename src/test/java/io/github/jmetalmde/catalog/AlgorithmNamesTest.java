package io.github.jmetalmde.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.benchmark.Sphere;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgorithmNamesTest {
  @ParameterizedTest
  @CsvSource({
    "DE/rand/1/bin, DE",
    "DE-rand-1, DE",
    "rand/1, DE",
    "de/BEST/2/bin, DE-best-2",
    "DE/rand-to-best/1, DE-rand-to-best-1",
    "DE/current-to-best/1/bin, DE-current-to-best-1",
    "DE/target-to-best/1, DE-current-to-best-1",
    "DE/rand/1/exp, DE-rand-1-exp",
    "L-SHADE, LSHADE",
    "L-SRTDE, LSRTDE",
    "CMA-ES, CMAES",
    "mde-1, MDE1"
  })
  void usualSpellingsAreAccepted(String typed, String name) {
    assertThat(Algorithms.named(typed).name()).isEqualTo(name);
  }

  @Test
  void expMeansExponentialCrossover() {
    assertThat(
            Algorithms.named("DE/best/1/exp")
                .factory()
                .build(new Sphere(2), Settings.NONE, null, 1)
                .settings())
        .containsEntry("crossover", "exponential");
  }

  @Test
  void schemeThatWeLackIsNotTakenForAnother() {
    assertThatThrownBy(() -> Algorithms.named("DE/rand/3/bin"))
        .hasMessageContaining("Unknown algorithm");
  }
}
