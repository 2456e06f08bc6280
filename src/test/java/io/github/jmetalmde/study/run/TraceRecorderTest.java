package io.github.jmetalmde.study.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TraceRecorderTest {
  @Test
  void traceIsThinnedButKeepsTheFirstPointTheLastAndTheExactSuccess() {
    var trace = new TraceRecorder(-1e6, 1e6 - 123_456, false);
    trace.improved(1, -1e9, 0.5);
    for (long evaluation = 2; evaluation <= 1_000_000; evaluation++) {
      trace.improved(evaluation, -evaluation, 0);
    }

    assertThat(trace.evaluations())
        .hasSizeLessThan(6 * 50)
        .isSorted()
        .startsWith(2L)
        .contains(1000L)
        .endsWith(1_000_000L);
    assertThat(trace.objectives()).endsWith(-1e6);
    assertThat(trace.evaluationsToSuccess()).isEqualTo(123_456);
  }
}
