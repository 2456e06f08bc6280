package io.github.jmetalmde.study;

import io.github.jmetalmde.support.Internal;

/** The cluster that was making a study's runs gave up. Running the study again goes on. */
public final class StudyStoppedException extends RuntimeException {
  @Internal
  public StudyStoppedException(String message, Throwable cause) {
    super(message, cause);
  }
}
