package io.github.jmetalmde.study.store;

import io.github.jmetalmde.support.Internal;
import java.util.List;
import java.util.Map;

/** What a study compares: the part of the manifest that the latest command decides. */
@Internal
public record Design(
    String name,
    long seed,
    int runs,
    double successError,
    double zeroError,
    String baseline,
    List<String> algorithms,
    List<String> problems,
    Map<String, Double> optima) {}
