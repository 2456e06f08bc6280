package io.github.jmetalmde.study.input;

import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.Scoring;
import io.github.jmetalmde.study.result.Scoring.SuiteProblem;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.study.store.StoredStudy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Several studies as one, which keeps their traces and measures in a joint report. */
final class JoinedStudies {
  private JoinedStudies() {}

  /**
   * Empty unless together they have every algorithm on every problem, with as many runs and one
   * meaning of success.
   */
  static Optional<StudyStatistics> of(
      String name,
      List<StoredStudy> stored,
      List<StudyResults> studies,
      CommonNames names,
      double zeroError) {
    StudyResults first = studies.get(0);
    Map<String, Map<String, List<RunRecord>>> byAlgorithm = new LinkedHashMap<>();
    Set<String> problems = new LinkedHashSet<>();
    Map<String, Double> optima = new HashMap<>();
    Map<String, SuiteProblem> suiteProblems = new HashMap<>();

    for (int i = 0; i < studies.size(); i++) {
      int source = i;
      StudyResults study = studies.get(source);
      if (study.runs() != first.runs() || study.successError() != first.successError()) {
        return Optional.empty();
      }
      for (RunRecord run : study.records()) {
        RunRecord renamed =
            renamed(
                run,
                names.algorithm(source, run.algorithm()),
                names.problem(source, run.problem()));
        problems.add(renamed.problem());
        byAlgorithm
            .computeIfAbsent(renamed.algorithm(), key -> new HashMap<>())
            .computeIfAbsent(renamed.problem(), key -> new ArrayList<>())
            .add(renamed);
      }
      study
          .optima()
          .forEach(
              (problem, optimum) -> optima.putIfAbsent(names.problem(source, problem), optimum));
      stored
          .get(source)
          .scoring()
          .suiteProblems()
          .forEach((problem, place) -> suiteProblems.put(names.problem(source, problem), place));
    }
    if (byAlgorithm.values().stream().anyMatch(row -> row.size() < problems.size())) {
      return Optional.empty();
    }
    List<RunRecord> records =
        byAlgorithm.values().stream()
            .flatMap(
                row ->
                    problems.stream()
                        .flatMap(problem -> row.getOrDefault(problem, List.of()).stream()))
            .toList();
    var joined =
        new StudyResults(
            name,
            List.copyOf(byAlgorithm.keySet()),
            List.copyOf(problems),
            optima,
            first.runs(),
            names.algorithm(0, first.baseline()),
            first.successError(),
            settings(stored, studies),
            records);
    return Optional.of(StudyStatistics.of(joined, new Scoring(zeroError, suiteProblems)));
  }

  private static Map<String, String> settings(
      List<StoredStudy> stored, List<StudyResults> studies) {
    Map<String, String> all = new LinkedHashMap<>();
    for (int i = 0; i < studies.size(); i++) {
      String name = Source.nameOf(stored.get(i).folder());
      studies.get(i).settings().forEach((key, value) -> all.put(name + ": " + key, value));
    }
    return all;
  }

  private static RunRecord renamed(RunRecord run, String algorithm, String problem) {
    return new RunRecord(
        algorithm,
        problem,
        run.run(),
        run.seed(),
        run.objective(),
        run.error(),
        run.violation(),
        run.evaluations(),
        run.converged(),
        run.success(),
        run.evaluationsToSuccess(),
        run.seconds(),
        run.trace(),
        run.failure());
  }
}
