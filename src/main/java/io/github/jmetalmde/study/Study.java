package io.github.jmetalmde.study;

import io.github.jmetalmde.study.read.StudyFile;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.run.AlgorithmOnProblem;
import io.github.jmetalmde.study.store.Design;
import io.github.jmetalmde.study.store.StoredStudy;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.util.JMetalLogger;

/**
 * Algorithms times problems times runs, checked and ready for jMetal Lab. It comes from a TOML file
 * or a {@link StudyBuilder}.
 *
 * <pre>{@code
 * StudyResults results = Study.read(Path.of("study.toml")).in(Path.of("results")).run();
 * }</pre>
 */
public final class Study {
  private final Design design;
  private final List<AlgorithmOnProblem> pairs;
  private final @Nullable Path printedFigures;

  Study(Design design, List<AlgorithmOnProblem> pairs, @Nullable Path printedFigures) {
    this.design = design;
    this.pairs = List.copyOf(pairs);
    this.printedFigures = printedFigures;
  }

  /**
   * Reads a study file. Warnings go to jMetal's log.
   *
   * @throws BadInputException naming the file and the key or value that is wrong
   */
  public static Study read(Path file) {
    return read(file, Thread.currentThread().getContextClassLoader(), JMetalLogger.logger::warning);
  }

  /** Reads a study file whose problem classes come from {@code classes}. */
  public static Study read(Path file, ClassLoader classes, Consumer<String> warnings) {
    return StudyFile.read(file, classes, warnings);
  }

  /**
   * The results of the finished study in {@code folder}. It needs none of the problems' classes.
   *
   * @throws BadInputException if a run is missing or damaged
   */
  public static StudyResults load(Path folder) throws IOException {
    return StoredStudy.in(folder).results();
  }

  /**
   * Prepares to run in {@code folder}, which is new, empty, or holds earlier runs of this study.
   */
  public StudyExecution in(Path folder) {
    return new StudyExecution(this, folder);
  }

  public String name() {
    return design.name();
  }

  /** The file of published figures to compare with, if the study names one. */
  @Internal
  public Optional<Path> printedFigures() {
    return Optional.ofNullable(printedFigures);
  }

  @Internal
  public Design design() {
    return design;
  }

  @Internal
  public List<AlgorithmOnProblem> pairs() {
    return pairs;
  }

  static Map<String, Map<String, Map<String, Object>>> settings(List<AlgorithmOnProblem> pairs) {
    Map<String, Map<String, Map<String, Object>>> settings = new LinkedHashMap<>();
    for (AlgorithmOnProblem pair : pairs) {
      settings
          .computeIfAbsent(pair.algorithm(), label -> new LinkedHashMap<>())
          .put(pair.problem(), pair.settings());
    }
    return settings;
  }
}
