package io.github.jmetalmde.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Folders;
import io.github.jmetalmde.testing.RunsCsv;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
  @TempDir Path temp;

  private final List<String> made = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Runnable afterEachRun = () -> {};

  private static StudyBuilder base() {
    return new StudyBuilder("s")
        .setRuns(2)
        .setStop(Stop.afterEvaluations(200))
        .addAlgorithm("DE")
        .addProblem("sphere");
  }

  @Test
  void onlyWhatIsNewRunsAndTheResultEqualsAnUnbrokenStudy() throws IOException {
    run(base());
    StudyBuilder larger = base().setRuns(3).addAlgorithm("MDE1").addProblem("ackley");

    run(larger);

    assertThat(made)
        .hasSize(10)
        .contains("DE sphere 2")
        .doesNotContain("DE sphere 0", "DE sphere 1");
    larger.build().in(temp.resolve("fresh")).run();
    assertThat(RunsCsv.withoutTimings(out()))
        .isEqualTo(RunsCsv.withoutTimings(temp.resolve("fresh")));
  }

  static Stream<Arguments> changes() {
    return Stream.of(
        Arguments.of(
            base().setSettings(Map.of("cr", 0.5)), "cr was 0.2 and is now 0.5, for DE on sphere"),
        Arguments.of(base().setSeed(2), "seed was 1 and is now 2"),
        Arguments.of(base().setSuccessError(0.1), "success_error was 0.001 and is now 0.1"),
        Arguments.of(
            base().setStop(Stop.errorAtMost(1e-8)), "target_error was not set and is now 1.0E-8"),
        Arguments.of(
            new StudyBuilder("s")
                .addAlgorithm("MDE1", Map.of("label", "DE"))
                .addProblem("sphere", Map.of("dimension", 5)),
            "dimension was 30 and is now 5"));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void changedSettingIsRefusedByNameAndNothingIsTouched(StudyBuilder changed, String message)
      throws IOException {
    run(base());
    Map<String, String> before = Folders.contents(out());

    assertThatThrownBy(() -> run(changed))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThat(Folders.contents(out())).isEqualTo(before);
  }

  @Test
  void spellingOutADefaultIsNoChange() throws IOException {
    run(base());
    run(base().setSettings(Map.of("cr", 0.2, "population", 50, "scale", 9)));

    assertThat(made).isEmpty();
  }

  @Test
  void entryThatLeftTheStudyKeepsItsResultsAndItsSettings() throws IOException {
    run(base().addAlgorithm("MDE1"));
    assertThat(run(base().setRuns(1)).records()).hasSize(1);

    assertThatThrownBy(() -> run(base().addAlgorithm("MDE1", Map.of("scale", 2))))
        .hasMessageContaining("scale was 1.0");
    run(base().addAlgorithm("MDE1"));
    assertThat(made).isEmpty();
  }

  @Test
  void ownAlgorithmWithAnotherSchemeIsRefused() throws IOException {
    Function<Scheme, StudyBuilder> study =
        scheme ->
            base()
                .addOwnAlgorithm(
                    "mine",
                    (problem, stop, seed) ->
                        new MdeBuilder(problem, scheme).setStop(stop).setSeed(seed).build());
    run(study.apply(Scheme.MDE1));

    assertThatThrownBy(() -> run(study.apply(Scheme.MDE2)))
        .hasMessageContaining("method was MDE1 and is now MDE2");
  }

  @Test
  void changedProblemClassIsRefusedUnlessTrusted() throws IOException {
    run(base().addOwnProblem("mine", UserProblems.Jittery::new));
    StudyBuilder changed = base().addOwnProblem("mine", UserProblems.Flaky::new);

    assertThatThrownBy(() -> run(changed)).hasMessageContaining("class has changed");
    assertThat(changed.build().in(out()).setTrustCode(true).run().records()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"FUN1.csv", "VAR1.csv", "RUN1.json"})
  void damagedFileIsNamedAndRunAgain(String name) throws IOException {
    run(base());
    List<String> intact = RunsCsv.withoutTimings(out());
    Path file = out().resolve("data/DE/sphere").resolve(name);
    String text = Files.readString(file);
    String otherRuns = Files.readString(file.resolveSibling(name.replace('1', '0')));
    for (String damaged :
        List.of("", text.substring(0, 9), text.replaceFirst("\\.", "1."), otherRuns)) {
      Files.writeString(file, damaged);

      assertThatThrownBy(() -> Study.load(out())).hasMessageContaining(file + " is damaged");
      run(base());

      assertThat(warnings).singleElement().asString().startsWith(file.toString());
      assertThat(made).containsExactly("DE sphere 1");
      assertThat(RunsCsv.withoutTimings(out())).isEqualTo(intact);
    }
  }

  @Test
  void failedWriteEndsTheStudyAndRepeatingFinishesIt() throws IOException {
    run(base().setRuns(1));
    Path obstacle = Files.createDirectories(out().resolve("data/DE/sphere/RUN2.json/full"));

    assertThatThrownBy(() -> run(base().setRuns(5))).isInstanceOf(IOException.class);
    assertThatThrownBy(() -> Study.load(out())).hasMessageContaining("unfinished");
    Files.delete(obstacle);
    Files.delete(obstacle.getParent());

    assertThat(run(base().setRuns(5)).records()).hasSize(5);
    assertThat(made).contains("DE sphere 2").doesNotContain("DE sphere 0");
  }

  @Test
  void runThatThrowsIsRecordedWhileOthersFinishAndIsTriedAgainLater() throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("flaky.toml"),
            "runs = 12\nalgorithms = ['DE']\nproblems = ['%s']\nstop.evaluations = 60"
                .formatted(UserProblems.Flaky.class.getCanonicalName()));
    UserProblems.Flaky.broken = true;
    Cli first = Cli.run("study", file, "--out", out());
    UserProblems.Flaky.broken = false;

    assertThat(first.exitCode()).isOne();
    assertThat(first.err()).contains("of DE on Flaky failed", "licence server down");
    long failed = Study.load(out()).records().stream().filter(run -> !run.feasible()).count();
    assertThat(failed).isBetween(1L, 11L);
    assertThat(out().resolve("failures.csv")).content().hasLineCount((int) failed + 1);

    Cli second = Cli.run("study", file, "--out", out());

    assertThat(second.exitCode()).isZero();
    assertThat(second.err()).contains("Runs to do: " + failed + ";");
    assertThat(out().resolve("failures.csv")).doesNotExist();
  }

  @Test
  void interruptedStudyKeepsItsFinishedRunsAndGoesOn() throws IOException {
    Thread caller = Thread.currentThread();
    afterEachRun = caller::interrupt;
    StudyBuilder slow = base().setRuns(8).setStop(Stop.afterEvaluations(300_000));

    assertThatThrownBy(() -> run(slow)).isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    int finished = made.size();
    afterEachRun = () -> {};

    assertThat(run(slow).records()).hasSize(8).allMatch(run -> run.evaluations() == 300_000);
    assertThat(made).hasSize(8 - finished);
  }

  @Test
  void secondStudyInTheSameFolderIsRefused() throws IOException {
    List<Throwable> refusals = new ArrayList<>();
    afterEachRun = () -> refusals.add(catchThrowable(base().build().in(out())::run));

    run(base());

    assertThat(refusals)
        .hasSize(2)
        .allSatisfy(refusal -> assertThat(refusal).hasMessageContaining("Another study"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "thesis.tex | mine | is not empty",
        "study.json | {\"format\": 3} | Use a newer jmetal-mde",
        "study.json | {\"format\": 1} | is damaged",
        "study.json | {\"form | is damaged"
      })
  void folderThatIsNotThisStudysIsLeftAlone(String name, String text, String message)
      throws IOException {
    Files.writeString(Files.createDirectory(out()).resolve(name), text);

    assertThatThrownBy(() -> run(base())).hasMessageContaining(message);
    assertThat(Folders.contents(out())).containsExactly(Map.entry(name, text));
  }

  private Path out() {
    return temp.resolve("out");
  }

  private StudyResults run(StudyBuilder study) throws IOException {
    made.clear();
    warnings.clear();
    var listener =
        new StudyListener() {
          @Override
          public void runFinished(String algorithm, String problem, int run) {
            made.add(algorithm + " " + problem + " " + run);
            afterEachRun.run();
          }

          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        };
    return study.build().in(out()).setListener(listener).run();
  }
}
