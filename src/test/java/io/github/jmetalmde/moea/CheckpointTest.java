package io.github.jmetalmde.moea;

import static io.github.jmetalmde.moea.Moea.algorithm;
import static io.github.jmetalmde.moea.Moea.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.support.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.EvolutionaryAlgorithm;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.analysis.runtime.Instrumenter;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.termination.CancellationSignal;
import org.moeaframework.core.termination.CompoundTerminationCondition;
import org.moeaframework.core.termination.MaxFunctionEvaluations;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.single.Sphere;

class CheckpointTest {
  private static final int TOTAL = 600;
  private static final List<String> PROBLEMS = List.of("hill", "mde-noisy-quartic_3");

  @TempDir Path folder;

  @Test
  void everyAlgorithmResumesInAFreshJvmToTheUnbrokenResult() throws IOException {
    List<String> unbroken = new ArrayList<>();
    for (String name : Moea.ALL_KINDS) {
      for (String problem : PROBLEMS) {
        PRNG.setSeed(1);
        unbroken.add(finish(algorithm(name, named(problem), "populationSize=20")));

        PRNG.setSeed(1);
        Algorithm broken = withCheckpoints(name, problem, folder);
        broken.run(new CompoundTerminationCondition(new MaxFunctionEvaluations(TOTAL), halfway()));
        assertThat(broken.getNumberOfEvaluations()).isBetween(TOTAL / 2, TOTAL - 100);
      }
    }
    assertThat(Moea.inFreshJvm(System.getProperty("java.class.path"), Resume.class, folder))
        .isEqualTo(unbroken);
  }

  @Test
  void instrumentedSeriesGoesOnAfterACheckpoint() {
    for (int run = 1; run <= 2; run++) {
      var instrumented =
          new Instrumenter()
              .attachPopulationSizeCollector()
              .instrument(algorithm("MDE5", new Sphere(2)));
      checkpoint(instrumented).run(500);
      assertThat(instrumented.getSeries().size()).isEqualTo(5 * run);
    }
  }

  @Test
  void checkpointOfAnotherRunIsRefusedAndKept() throws IOException {
    checkpoint(algorithm("MDE1", problem("docr-3bus"), "mde.seed=1")).run(50);
    byte[] stored = Files.readAllBytes(file());
    assertRefused(algorithm("MDE2", problem("docr-3bus")), "algorithm is MDE1, not MDE2");
    assertRefused(algorithm("MDE1", problem("docr-3bus"), "mde.cr=1"), "cr is 0.2, not 1.0");
    assertRefused(algorithm("MDE1", problem("docr-3bus"), "mde.seed=2"), "seed is 1, not 2");
    assertRefused(algorithm("MDE1", problem("docr-3bus_none")), "repair is tighten, not none");
    assertRefused(algorithm("MDE1", problem("docr-4bus")), "of another run");
    assertThat(file()).hasBinaryContent(stored);
  }

  @Test
  void checkpointOfAnotherLibraryIsRefused() {
    checkpoint(algorithm("DE", new Sphere(2))).run(100);
    assertRefused(algorithm("MDE1", new Sphere(2)), "single.DifferentialEvolution");
  }

  @Test
  void damagedCheckpointIsRefused() throws IOException {
    checkpoint(algorithm("MDE1", new Sphere(2))).run(100);
    byte[] stored = Files.readAllBytes(file());
    Files.write(file(), Arrays.copyOf(stored, stored.length / 2));
    assertRefused(algorithm("MDE1", new Sphere(2)), "damaged");
    stored[stored.length / 2] ^= 1;
    Files.write(file(), stored);
    assertRefused(algorithm("MDE1", new Sphere(2)), "damaged");
  }

  @Test
  void checkpointWithClassesOfAnotherVersionIsRefusedAndKept() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var body = new ObjectOutputStream(bytes)) {
      body.writeObject(new ArrayList<String>());
    }
    byte[] body = bytes.toByteArray();
    // The class's serialVersionUID follows 8 bytes of headers and its name.
    body[8 + ArrayList.class.getName().length()] ^= 1;
    var crc = new CRC32();
    crc.update(body);
    try (var stream = new ObjectOutputStream(Files.newOutputStream(file()))) {
      stream.writeObject("jmetal-mde checkpoint 1");
      stream.writeObject(body);
      stream.writeLong(crc.getValue());
    }
    byte[] stored = Files.readAllBytes(file());

    assertRefused(algorithm("MDE1", new Sphere(2)), "Only the version that began the run");
    assertThat(file()).hasBinaryContent(stored);
  }

  @Test
  void interruptedRunEndsAndIsNotSavedAsFinished() throws IOException {
    Algorithm algorithm = algorithm("MDE1", new Sphere(2));
    algorithm.run(100);
    Thread.currentThread().interrupt();
    try {
      algorithm.run(1000);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(algorithm.getNumberOfEvaluations()).isEqualTo(100);
    try (var stream = new ObjectOutputStream(OutputStream.nullOutputStream())) {
      assertThatThrownBy(() -> algorithm.saveState(stream))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("interrupted");
    }
  }

  private void assertRefused(Algorithm algorithm, String message) {
    assertThatThrownBy(() -> checkpoint(algorithm))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private Path file() {
    return folder.resolve("run.state");
  }

  private Algorithm checkpoint(Algorithm algorithm) {
    return checkpoint(algorithm, file());
  }

  private static Algorithm checkpoint(Algorithm algorithm, Path file) {
    algorithm.addExtension(new CheckpointExtension(file.toFile(), Frequency.ofEvaluations(10_000)));
    return algorithm;
  }

  private static CancellationSignal halfway() {
    return new CancellationSignal() {
      @Override
      public boolean shouldTerminate(Algorithm algorithm) {
        return algorithm.getNumberOfEvaluations() >= TOTAL / 2;
      }
    };
  }

  private static Problem named(String problem) {
    return problem.equals("hill") ? new NoisyHill(3) : problem(problem);
  }

  private static Algorithm withCheckpoints(String name, String problem, Path folder) {
    return checkpoint(
        algorithm(name, named(problem), "populationSize=20"), folder.resolve(name + problem));
  }

  private static String finish(Algorithm algorithm) {
    var text = new StringBuilder();
    text.append(Moea.describe(Moea.solve(algorithm, TOTAL - algorithm.getNumberOfEvaluations())));
    ((EvolutionaryAlgorithm) algorithm)
        .getPopulation()
        .forEach(member -> text.append(Moea.describe(member)));
    return text.append(algorithm.getNumberOfEvaluations()).toString();
  }

  /** Finishes every run whose checkpoint is in the folder, with no seed set. */
  static final class Resume {
    private Resume() {}

    public static void main(String[] args) {
      for (String name : Moea.ALL_KINDS) {
        for (String problem : PROBLEMS) {
          System.out.println(finish(withCheckpoints(name, problem, Path.of(args[0]))));
        }
      }
    }
  }
}
