package io.github.jmetalmde.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.testing.Folders;
import io.github.jmetalmde.testing.Needs;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabScriptsIT {
  @TempDir Path out;

  @Test
  void rScriptsRunAndLatexCompilesWhateverTheLabels() throws Exception {
    String rscript = Needs.program("Rscript").toString();
    String pdflatex = Needs.program("pdflatex").toString();
    var study =
        new StudyBuilder("50% of_it & \\more").setRuns(4).setStop(Stop.afterEvaluations(100));
    for (String label : List.of("problem", "2-a_b", "\"); quit(status = 3) #", "TRUE")) {
      study.addAlgorithm("DE", Map.of("label", label, "cr", label.length() / 30.0));
    }
    study.addProblem(
        "sphere",
        Map.of("label", "$\\input{x}", "dimension", IntStream.rangeClosed(1, 12).boxed().toList()));
    study.addOwnProblem("none", UserProblems.Impossible::new).build().in(out).run();

    assertThat(runOnEach(out.resolve("R"), ".R", rscript)).isEqualTo(6);
    assertThat(out.resolve("R").toFile().list())
        .contains("Error.Boxplot1.eps", "Error.Boxplot2.eps");
    assertThat(runOnEach(out.resolve("R"), ".tex", pdflatex, "-halt-on-error")).isEqualTo(3);
    assertThat(runOnEach(out.resolve("latex"), ".tex", pdflatex, "-halt-on-error"))
        .isGreaterThan(4);
    assertThat(Folders.contents(out).values()).noneMatch(text -> text.contains("Nebro"));
  }

  private int runOnEach(Path folder, String ending, String... program) throws Exception {
    String[] names = folder.toFile().list((parent, name) -> name.endsWith(ending));
    for (String name : names) {
      var command = new ProcessBuilder(Stream.concat(Stream.of(program), Stream.of(name)).toList());
      Process process = command.directory(folder.toFile()).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String output =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
      assertThat(process.waitFor()).as(name + output).isZero();
    }
    return names.length;
  }
}
