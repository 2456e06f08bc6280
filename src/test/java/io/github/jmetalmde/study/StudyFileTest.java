package io.github.jmetalmde.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFileTest {
  private static final String VALID = "algorithms = ['DE']\nproblems = ['sphere']\n";

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rnus = 3 | Unknown key "rnus". Did you mean "runs"?
          runs = 0 | runs must be from 1 to 100000, but got 0
          runs = 2.5 | runs must be a whole number
          runs = '3' | but got the text "3"
          runs = 9999999999 | but got 9999999999
          seed = 99999999999999999999 | seed must be a whole number
          runs = 1;RUNS = 2 | RUNS is given twice
          runs = 1;runs = 2;;seed = 1 | line 4, is not valid TOML: Duplicate key. The line reads: runs = 2
          [stop];runs = 2 | runs belongs above the first [table]
          population = 9 | population belongs under [settings]
          [stop];spread = 1;Spread = 2 | Spread is given twice
          runs 3 | line 3
          runs =\u00a03 | no-break space
          name = \u201cx\u201d | left double quotation mark
          format = 2 | reads only format 1
          name = '' | name must be one line
          success_error = -1 | success_error must be
          baseline = 'MDE1' | Unknown baseline "MDE1"
          printed = 'none.csv' | none.csv, which is not a file
          settings = 3 | settings must be a table
          [settings];cr = 1.5 | [settings]: cr must be from 0 to 1, but got 1.5
          [settings];cr = nan | but got NaN
          [settings];cr = [] | one value or a list
          [settings];cr = [0.1, 0.1] | different ones
          [settings];scale = inf | but got Infinity
          [settings];population = 3 | DE on sphere: DE needs a population of at least 4, but got 3
          [settings];population = 9999999999 | population must be from 1 to 1000000
          [settings];dimension = 3 | belongs in a problem
          [settings];bounds = 'wrap' | Choose from redraw, clamp, reflect, midpoint
          [stop];generation = 5 | Did you mean "generations"?
          [stop];evaluations = 0 | [stop]: evaluations must be at least 1
          """)
  void badKeyOrValueIsNamed(String lines, String message) throws IOException {
    assertRefused(VALID + lines.replace(';', '\n'), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [] | ['sphere'] | The number of algorithms
          'DE' | ['sphere'] | a list in square brackets
          ['DE', 'MDE11'] | ['sphere'] | entry 2: Unknown algorithm "MDE11". Did you mean "MDE1"?
          ['DE', 'de'] | ['sphere'] | Two algorithms are called "DE"
          [3] | ['sphere'] | a name in quotes or a table
          [{cr = 0.1}] | ['sphere'] | name is missing
          [{name = 'DE', scale = 2}] | ['sphere'] | DE has no parameter scale
          [{name = 'DE', lable = 'x'}] | ['sphere'] | Did you mean "label"?
          ['DE'] | [{name = 'sphere', scale = [1, 2]}] | which no algorithm of the study takes
          ['DE'] | ['spere'] | Did you mean "sphere"?
          ['DE'] | ['java.lang.String'] | not a problem with real or whole variables
          ['DE'] | ['org.uma.jmetal.problem.multiobjective.zdt.ZDT1'] | has 2 objectives
          ['DE'] | [{name = 'himmelblau', dimension = 3}] | its dimension cannot be 3
          ['DE'] | [{name = 'sphere', dimension = 100001}] | from 1 to 100000
          ['DE'] | [{name = 'sphere', repair = 'none'}] | sphere has no parameter repair
          """)
  void badEntryIsNamed(String algorithms, String problems, String message) throws IOException {
    assertRefused("algorithms = " + algorithms + "\nproblems = " + problems, message);
  }

  @Test
  void algorithmsOwnValueBeatsTheProblemsWhichBeatsTheStudys() throws IOException {
    Study study =
        read(
            """
            algorithms = ["DE", { name = "MDE1", population = 7 }]
            problems = ["sphere", { name = "ackley", dimension = 4, population = "10n", stop = { evaluations = 1e3 } }]
            settings = { population = 20, scale = 3 }
            stop = { generations = 9 }
            """);

    assertThat(study.pairs())
        .extracting(pair -> pair.settings().get("population"))
        .containsExactly(20, 40, 7, 7);
    assertThat(study.pairs().get(0).settings())
        .containsEntry("generations", 9L)
        .doesNotContainKeys("scale", "spread");
    assertThat(study.pairs().get(3).settings())
        .containsEntry("scale", 3.0)
        .containsEntry("evaluations", 1000L)
        .doesNotContainKey("generations");
  }

  @Test
  void settingThatNothingTakesGetsAWarning() throws IOException {
    List<String> warnings = new ArrayList<>();
    Path file =
        Files.writeString(temp.resolve("s.toml"), VALID + "settings = { cr = 0.5, scale = 2 }");

    Study.read(file, getClass().getClassLoader(), warnings::add);

    assertThat(warnings).singleElement().asString().contains("scale has no effect");
  }

  @Test
  void listsOfValuesMakeAnEntryForEach() throws IOException {
    Study study =
        read(
            """
            algorithms = ["DE", "MDE1", { name = "MDE1", scale = 4, cr = [0.1, 0.9] }, { name = "DE", f = 0.5 }]
            problems = [{ name = "sphere", dimension = [2, 3] }]
            settings = { scale = [0.5, 2] }
            """);

    assertThat(study.design().algorithms())
        .containsExactly(
            "DE", "MDE1 scale=0.5", "MDE1 scale=2.0", "MDE1 cr=0.1", "MDE1 cr=0.9", "DE f=0.5");
    assertThat(study.design().problems())
        .containsExactly("sphere dimension=2", "sphere dimension=3");
  }

  @ParameterizedTest
  @ValueSource(
      longs = {Long.MIN_VALUE, -1234567890123456789L, 1234567890123456789L, Long.MAX_VALUE})
  void everySeedOf64BitsIsReadExactly(long seed) throws IOException {
    assertThat(read(VALID + "seed = " + seed).design().seed()).isEqualTo(seed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void fileSavedOnWindowsReadsTheSame(String charset) throws IOException {
    for (String mark : List.of("", "\ufeff")) {
      String text = mark + (VALID + "name = 'caf\u00e9'\n").replace("\n", "\r\n");
      Path file = Files.write(temp.resolve("windows.toml"), text.getBytes(charset));

      assertThat(Study.read(file).name()).isEqualTo("caf\u00e9");
    }
  }

  @Test
  void strayByteInUtf8IsNamedRatherThanGarblingTheRest() throws IOException {
    Path file =
        Files.writeString(temp.resolve("mixed.toml"), VALID + "name = 'gr\u00f6\u00dfer'\n# ");
    Files.write(file, new byte[] {(byte) 0xE9}, StandardOpenOption.APPEND);

    assertThatThrownBy(() -> Study.read(file))
        .hasMessageContaining("line 4: a character is not UTF-8");
  }

  private Study read(String text) throws IOException {
    return Study.read(Files.writeString(temp.resolve("study.toml"), text));
  }

  private void assertRefused(String text, String message) throws IOException {
    Path file = Files.writeString(temp.resolve("bad.toml"), text);

    Cli result = Cli.run("study", file, "--out", temp.resolve("out"));

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).startsWith(file.toString()).contains(message).hasLineCount(1);
    assertThat(temp.resolve("out")).doesNotExist();
  }
}
