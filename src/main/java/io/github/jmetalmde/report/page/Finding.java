package io.github.jmetalmde.report.page;

import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Table.Tone;

/** A statement and its grounds, which may be empty. */
@Internal
public record Finding(String headline, String grounds, Tone tone) {
  public Finding and(String sentence) {
    return new Finding(headline, (grounds + " " + sentence).strip(), tone);
  }
}
