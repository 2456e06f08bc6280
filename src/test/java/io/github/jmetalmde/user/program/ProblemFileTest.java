package io.github.jmetalmde.user.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.problem.PointFailedException;
import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Solved;
import io.github.jmetalmde.user.Limit;
import io.github.jmetalmde.user.Variable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemFileTest {
  private static final String BEAM =
      """
      format = 1
      command = ["cat"]
      minimize = "cost"
      timeout = 60

      [variables]
      width = { min = 0.1, max = 2 }
      bolts = { min = 2, max = 12, step = 1, start = 4 }
      rate = { min = 1e-6, max = 1, log = true }
      "métal" = { values = ["steel", "brass"] }

      [constraints]
      stress = { max = 13600 }
      flow = { equals = 300 }
      """;

  @TempDir Path folder;

  @Test
  void fileSaysWhatItMeans() throws IOException {
    Program beam = read(BEAM.getBytes(StandardCharsets.UTF_8));

    assertThat(beam.statement().variables())
        .map(Variable::range)
        .containsExactly(
            "0.1 to 2", "2 to 12, whole", "1.0E-6 to 1, logarithmic", "one of steel, brass");
    assertThat(beam.statement().limits())
        .map(Limit::rule)
        .containsExactly("at most 13600", "300 within 1.0E-4");
    assertThat(beam.statement().values(beam.start().orElseThrow()))
        .containsExactly(1.05, 4, 1e-3, 0);
  }

  @Test
  void editorsMaySaveItAnyWay() throws IOException {
    String identity = read(BEAM.getBytes(StandardCharsets.UTF_8)).identity();

    for (byte[] saved :
        List.of(
            ("\ufeff" + BEAM.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
            BEAM.getBytes(StandardCharsets.UTF_16),
            BEAM.getBytes(StandardCharsets.UTF_16LE),
            BEAM.replace('\n', '\r').getBytes(StandardCharsets.ISO_8859_1),
            BEAM.replace("min", "Min").replace(" = ", "\t=").getBytes(StandardCharsets.UTF_8))) {
      assertThat(read(saved).identity()).isEqualTo(identity);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          format = 1 | format = 2 | this release reads only format 1
          minimize | minimise | Did you mean "minimize"?
          minimize = "cost" | `` | minimize or maximize is missing
          timeout = 60 | maximize = "gain" | minimize and maximize do not go together
          timeout = 60 | timeout = 0 | timeout must be a finite number above 0
          timeout = 60 | timeout = "60 s" | timeout must be a number
          "cost" | “cost” | line 3, is not valid TOML
          ["cat"] | "cat -u" | command must be a list of words
          ["cat"] | ["cat -u"] | no shell splits it
          ["cat"] | ["no-such-program"] | it is not on the PATH
          ["cat"] | ["beam.toml"] | Write "./beam.toml"
          ["cat"] | ["./beam.toml"] | chmod +x
          ["cat"] | ["cat", "beem.py"] | command names beem.py, which is not in
          ["cat"] | ["cat", "{width}", "{bolt}"] | but not bolts. Add "{bolts}"
          min = 0.1, max = 2 | min = 3, max = 2 | variables.width: min is 3, which is above max
          min = 0.1, max = 2 | min = 0.1 | variables.width: max is missing
          min = 0.1, max = 2 | min = 0.1, max = inf | max must be a finite number
          { min = 0.1, max = 2 } | [0.1, 2] | must be a table such as { min = 0.1, max = 2 }
          step = 1 | stpe = 1 | Did you mean "step"?
          start = 4 | start = 4.5 | variables.bolts.start: bolts cannot be 4.5
          min = 1e-6 | min = 0 | variables.rate: min of a logarithmic variable must be
          log = true | log = true, step = 1 | log and step do not go together
          "brass" | 2 | values must be a list of numbers, or one of words
          "brass" | "red brass" | has a space
          "steel", "brass" | `` | values is empty
          stress = | width = | are called "width"
          stress = { max = 13600 } | timeout = 5 | timeout stands under [constraints]
          max = 13600 | max = 13600, tolerance = 1 | tolerance and max do not go together
          equals = 300 | equals = 300, tolerance = 0 | constraints.flow: tolerance must be
          """)
  void mistakeGetsExitTwoWithTheFileAndTheMend(String right, String wrong, String message)
      throws IOException {
    Path file = Files.writeString(folder.resolve("beam.toml"), BEAM.replace(right, wrong));

    Cli result = Solved.text(file, "");

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(file.toString(), message);
  }

  @Test
  void moreVariablesThanTheLimitAreRefused() {
    String many =
        IntStream.range(0, 1000)
            .mapToObj(j -> "x" + j + " = { min = 0, max = 1 }\n")
            .collect(Collectors.joining("", "[variables]\n", ""));

    assertThatThrownBy(
            () -> read(BEAM.replace("[variables]", many).getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("to 1000, but got 1004");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5 -200", "1.5,-2e2", "+1.50\t, -2.0E+02", "0.15D+01 -200."})
  void answerMayBeSpelledAsAnyLanguagePrintsIt(String line) {
    double[] quantities = new double[1];

    assertThat(AnswerLine.read(line, quantities)).hasValue(1.5);
    assertThat(quantities).containsExactly(-200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5", "1,5 2,5", "1 2 3", "cost 2", "5f 2", "2d 2", "0x1p3 2", "[1, 2]"})
  void otherLinesAreNoAnswer(String line) {
    assertThat(AnswerLine.read(line, new double[1])).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"nan", "NaN 2", "1 -nan", "inf 2", "-Infinity 2", "NA", "1e999 2"})
  void valueThatIsNotFiniteFailsItsPoint(String line) {
    assertThatThrownBy(() -> AnswerLine.read(line, new double[1]))
        .isInstanceOf(PointFailedException.class);
  }

  private Program read(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("beam.toml"), bytes);
    assertThat(ProblemFile.isOne(file)).isTrue();
    return ProblemFile.read(file, warning -> {});
  }
}
