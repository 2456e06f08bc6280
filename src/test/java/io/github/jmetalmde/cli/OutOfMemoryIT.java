package io.github.jmetalmde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.problem.ArrayProblem;
import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutOfMemoryIT {
  private static final String ADVICE = "Give it more, for example with JAVA_OPTS=-Xmx";

  @TempDir Path folder;

  @Test
  void aPopulationThatIsTooLargeIsNamed() throws Exception {
    Cli failure = in64Megabytes("solve", "sphere", "--dimension=1000", "--population=50000");

    assertThat(failure.exitCode()).isEqualTo(1);
    assertThat(failure.err())
        .contains("for a run with a population of 50000 and 1000 variables", ADVICE + "8g.")
        .doesNotContain("OutOfMemoryError");
  }

  @Test
  void aStudyThatCannotFitIsRefusedBeforeItsPairsAreBuilt() throws Exception {
    Path file =
        study(
            "algorithms = [{ name = 'DE', population = %s }]\nproblems = [{ name = 'sphere', dimension = %s }]"
                .formatted(from4(200), from4(1000)));
    Cli refusal = in64Megabytes("study", file, "--out", folder.resolve("out"));

    assertThat(refusal.exitCode()).isEqualTo(2);
    assertThat(refusal.err()).contains("for 200 algorithms times 1000 problems", ADVICE);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aStudysRunKeepsTheAdviceAsItsFailure() throws IOException {
    Path file = study("algorithms = ['DE']\nproblems = ['%s']".formatted(Hungry.class.getName()));
    Cli failure = Cli.run("study", file, "--out", folder.resolve("out"));

    assertThat(failure.err()).contains("ran out of memory for a run with a population", ADVICE);
    assertThat(folder.resolve("out/failures.csv")).content().contains(ADVICE);
  }

  @Test
  void outsideARunTheCommandsSubjectIsNamedAndALargerHeapAdvisedOnlyIfItHelps() {
    Cli failure = Cli.run("solve", Impossible.class.getName());

    assertThat(failure.exitCode()).isEqualTo(1);
    assertThat(failure.err())
        .contains("for the problem " + Impossible.class.getName(), "exceeds VM limit")
        .doesNotContain(ADVICE);
  }

  private Path study(String text) throws IOException {
    return Files.writeString(folder.resolve("study.toml"), "runs = 1\n" + text);
  }

  private static List<Integer> from4(int count) {
    return IntStream.range(4, 4 + count).boxed().toList();
  }

  private static Cli in64Megabytes(Object... arguments) throws Exception {
    return Running.toEnd(Cli.process(List.of("-Xmx64m", "-XX:TieredStopAtLevel=1"), arguments));
  }

  public static final class Hungry extends ArrayProblem {
    public Hungry() {
      super("hungry", box(2, 0, 1), 0);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      throw new OutOfMemoryError("Java heap space");
    }
  }

  public static final class Impossible extends ArrayProblem {
    private final double[] table = new double[Integer.MAX_VALUE];

    public Impossible() {
      super("impossible", box(2, 0, 1), 0);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      return table[0];
    }
  }
}
