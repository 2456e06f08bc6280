package io.github.jmetalmde.study.run;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.stream.Stream;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Lab's {@link ExecuteAlgorithms} on the calling thread, taking one run at a time from a queue that
 * other threads share. Runs differ a thousandfold in cost, so they are not dealt out beforehand.
 */
final class ExecuteFromQueue extends ExecuteAlgorithms<DoubleSolution, List<DoubleSolution>> {
  private final BlockingQueue<StudyRun> queue;

  ExecuteFromQueue(StudyExperiment experiment, BlockingQueue<StudyRun> queue) {
    super(experiment);
    this.queue = queue;
  }

  /** Lab would look for FUN files, which may be damaged, and print a line for each missing one. */
  @Override
  public List<ExperimentAlgorithm<?, ?>> checkTaskStatus() {
    return new AbstractList<>() {
      @Override
      public int size() {
        return queue.size();
      }

      @Override
      public ExperimentAlgorithm<?, ?> get(int index) {
        return List.copyOf(queue).get(index);
      }

      @Override
      public Stream<ExperimentAlgorithm<?, ?>> parallelStream() {
        return Stream.<ExperimentAlgorithm<?, ?>>generate(queue::poll).takeWhile(Objects::nonNull);
      }
    };
  }
}
