package io.github.jmetalmde.study.run;

import io.github.jmetalmde.study.StudyListener;
import io.github.jmetalmde.study.store.RunFiles;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Stores results as they arrive from any thread. The first write that fails ends the study. */
@Internal
public final class RunSink {
  private final StudyListener listener;
  private final AtomicReference<@Nullable IOException> failure = new AtomicReference<>();

  public RunSink(StudyListener listener) {
    this.listener = listener;
  }

  boolean isOpen() {
    return failure.get() == null;
  }

  void store(RunFiles files, AlgorithmOnProblem.Result result) {
    try {
      files.write(result.data(), result.variables());
      synchronized (this) {
        listener.runFinished(files.algorithm(), files.problem(), files.run());
      }
    } catch (IOException unwritable) {
      failure.compareAndSet(null, unwritable);
    }
  }

  public void throwAnyFailure() throws IOException {
    IOException first = failure.get();
    if (first != null) {
      throw first;
    }
  }
}
