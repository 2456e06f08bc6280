package io.github.jmetalmde.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.catalog.Problems;
import io.github.jmetalmde.catalog.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SolverTest {
  @Test
  void progressThatFindsTheHeapFullLeavesTheEndingToTheRun() {
    var sphere = Problems.named("sphere", Path.of(""), null, warning -> {});
    var job =
        new Job(Algorithms.named("DE"), sphere, Settings.NONE, Stop.after(Duration.ofMillis(300)));
    List<Standing> looks = new ArrayList<>();
    var listener =
        new Solver.Listener() {
          @Override
          public void progress(long seed, Standing standing) {
            looks.add(standing);
            throw new OutOfMemoryError("Java heap space");
          }

          @Override
          public void warning(String warning) {}
        };
    var plan = new Plan(job, job.statement(), 1, false, Optional.empty());

    Ending ending = new Solver(plan, null, listener).run(1);

    assertThat(looks).isNotEmpty();
    assertThat(ending.stop()).isEqualTo("time");
  }
}
