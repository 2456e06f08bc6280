package examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.logging.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uma.jmetal.util.JMetalLogger;

/** Runs each example's {@code main} and checks what it prints or writes. */
class ExamplesTest {
  private static final double THREE_BUS_OPTIMUM = 4.780651;

  @TempDir Path folder;

  @Test
  void everyExampleIsRunHere() throws IOException {
    String tests = Files.readString(Path.of("src/test/java/examples/ExamplesTest.java"));
    try (var files = Files.list(Path.of("src/examples/java/examples"))) {
      assertThat(files.map(file -> file.getFileName().toString().replace(".java", "::main")))
          .isNotEmpty()
          .allMatch(tests::contains);
    }
  }

  @Test
  void bestCanIsAsHighAsItIsWide() throws IOException {
    double radius = Math.cbrt(330 / (2 * Math.PI));
    double least = 6 * Math.PI * radius * radius;
    assertThat(run(OwnProblem::main).number("surface")).isBetween(least - 1e-9, least + 1e-4);
  }

  @Test
  void ownLoopSolvesRosenbrock() throws IOException {
    assertThat(run(OwnLoop::main).number("objective")).isCloseTo(0, within(1e-8));
  }

  @Test
  void newSchemeSolvesAckley() throws IOException {
    assertThat(run(NewScheme::main).number("objective")).isCloseTo(0, within(1e-6));
  }

  @Test
  void jmetalsOwnDeSolvesSphereWithMde5() throws IOException {
    assertThat(run(OperatorInJmetal::main).number("objective")).isBetween(0.0, 1e-6);
  }

  @Test
  void componentsCoordinateTheThreeBusRelaysAlikeEachTime() throws IOException {
    Printed first = run(FromComponents::main);
    assertThat(first.number("objective"))
        .isBetween(THREE_BUS_OPTIMUM - 1e-6, THREE_BUS_OPTIMUM + 1e-3);
    assertThat(run(FromComponents::main)).isEqualTo(first);
  }

  /** The area above 1 − √x in the unit square is 2/3, of which 50 points cover at most 98.7%. */
  @Test
  void mde1InNsgaiiCoversNearlyAllOfZdt1sHypervolume() throws IOException {
    Printed printed = run(LaplaceOnZdt1::main, folder.toString(), "1");
    assertThat(printed.number("NSGAIIMDE1")).isBetween(0.96 * 2 / 3, 2.0 / 3);
    assertThat(printed.number("NSGAII")).isBetween(0.9 * 2 / 3, 2.0 / 3);
  }

  @Test
  void handWrittenStudyFindsMde5FasterThanDe() throws IOException {
    run(HandWrittenStudy::main, folder.toString());
    Path study = folder.resolve("HandWritten");
    assertThat(Files.readAllLines(study.resolve("QualityIndicatorSummary.csv")))
        .hasSize(1 + 2 * 3 * 10 * 3);
    assertThat(Files.readAllLines(study.resolve("data/MDE5/sphere/Failure"))).containsOnly("0.0");
    assertThat(study.resolve("ranks.csv")).content().contains("Evaluations,MDE5,1.0,");
    assertThat(study.resolve("report.html")).isNotEmptyFile();
    assertThat(study.resolve("latex/HandWritten.tex")).isNotEmptyFile();
  }

  @Test
  void moeaCoordinatesTheThreeBusRelaysByName() throws IOException {
    assertThat(run(MoeaByName::main).number("objective"))
        .isBetween(THREE_BUS_OPTIMUM - 1e-6, THREE_BUS_OPTIMUM + 1e-3);
  }

  @Test
  void finishedCheckpointGivesTheSameResultAgain() throws IOException {
    String file = folder.resolve("run.state").toString();
    Printed first = run(MoeaCheckpoints::main, file);
    assertThat(first.number("objective")).isBetween(0.0, 1e-8);
    assertThat(first.number("evaluations")).isEqualTo(20_000);
    assertThat(run(MoeaCheckpoints::main, file)).isEqualTo(first);
  }

  private static Printed run(Example example, String... arguments) throws IOException {
    var bytes = new ByteArrayOutputStream();
    PrintStream usualOut = System.out;
    Level usualLevel = JMetalLogger.logger.getLevel();
    System.setOut(new PrintStream(bytes, true, UTF_8));
    JMetalLogger.logger.setLevel(Level.WARNING);
    try {
      example.main(arguments);
    } finally {
      System.setOut(usualOut);
      JMetalLogger.logger.setLevel(usualLevel);
    }
    Map<String, String> values = new HashMap<>();
    bytes
        .toString(UTF_8)
        .lines()
        .map(line -> line.split(": ", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> values.put(parts[0], parts[1]));
    return new Printed(values);
  }

  private interface Example {
    void main(String[] arguments) throws IOException;
  }

  private record Printed(Map<String, String> values) {
    double number(String label) {
      assertThat(values).containsKey(label);
      return Double.parseDouble(values.get(label));
    }
  }
}
