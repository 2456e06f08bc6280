package io.github.jmetalmde.study;

import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.catalog.AlgorithmEntry;
import io.github.jmetalmde.catalog.Algorithms;
import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.ProblemEntry;
import io.github.jmetalmde.catalog.Problems;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.catalog.Suite;
import io.github.jmetalmde.catalog.Values;
import io.github.jmetalmde.problem.KnownOptimum;
import io.github.jmetalmde.study.read.Entry;
import io.github.jmetalmde.study.read.ValueLists;
import io.github.jmetalmde.study.run.AlgorithmOnProblem;
import io.github.jmetalmde.study.store.Design;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Limits;
import io.github.jmetalmde.support.Memory;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.Require;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.util.JMetalLogger;

/**
 * Builds a {@link Study} in Java. Names, keys and values are those of a study file, and a {@link
 * List} of values makes an entry for each.
 *
 * <pre>{@code
 * Study study = new StudyBuilder("example")
 *     .addAlgorithm("DE")
 *     .addAlgorithm("MDE5", Map.of("label", "MDE5wide", "scale", 2.0))
 *     .addProblem("rastrigin", Map.of("dimension", List.of(10, 30)))
 *     .addOwnProblem("mine", MyProblem::new)
 *     .build();
 * }</pre>
 */
public final class StudyBuilder {
  private static final Set<Parameter> HOW_TO_SOLVE =
      EnumSet.complementOf(EnumSet.of(Parameter.DIMENSION, Parameter.INSTANCE, Parameter.OPTIMUM));

  private final String name;
  private final List<Entry<AlgorithmEntry>> algorithms = new ArrayList<>();
  private final List<Entry<ProblemEntry>> problems = new ArrayList<>();
  private int runs = 30;
  private long seed = 1;
  private double successError = 1e-3;
  private double zeroError;
  private ValueLists shared = ValueLists.NONE;
  private @Nullable Stop stop;
  private @Nullable String baseline;
  private @Nullable Path printedFigures;
  private Function<String, ProblemEntry> problemsByName =
      problem ->
          Problems.named(
              problem,
              Path.of(""),
              Thread.currentThread().getContextClassLoader(),
              JMetalLogger.logger::warning);

  public StudyBuilder(String name) {
    this.name = Entry.requireLabel("name", name);
  }

  /** Sets how often each algorithm runs on each problem: 30 unless set. */
  public StudyBuilder setRuns(long runs) {
    this.runs = (int) Require.between("runs", runs, 1, Limits.RUNS);
    return this;
  }

  /** Sets the seed from which every run's is made: 1 unless set. */
  public StudyBuilder setSeed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets the largest error of a successful run: 1e-3 unless set. */
  public StudyBuilder setSuccessError(double successError) {
    this.successError = Require.nonNegative("success_error", successError);
    return this;
  }

  /** Sets the largest error that the statistics count as 0, so that such runs tie: 0 unless set. */
  public StudyBuilder setZeroError(double zeroError) {
    this.zeroError = Require.nonNegative("zero_error", zeroError);
    return this;
  }

  /** Sets the rules for entries that have none. Unless set, each algorithm keeps its default. */
  public StudyBuilder setStop(Stop stop) {
    this.stop = stop;
    return this;
  }

  /** Sets the algorithm that improvements are measured against, by label: the first unless set. */
  public StudyBuilder setBaseline(String label) {
    baseline = label;
    return this;
  }

  /** Sets values for every algorithm that has the parameter. An entry's own value wins. */
  public StudyBuilder setSettings(Map<String, ?> settings) {
    List<String> keys = HOW_TO_SOLVE.stream().map(Parameter::key).toList();
    shared = ValueLists.of(Values.table("settings", settings, keys));
    return this;
  }

  public StudyBuilder addAlgorithm(String name) {
    return addAlgorithm(name, Map.of());
  }

  /** Adds an algorithm with its own {@code label}, {@code stop} or parameters. */
  public StudyBuilder addAlgorithm(String name, Map<String, ?> settings) {
    AlgorithmEntry entry = Algorithms.named(name);
    algorithms.add(Entry.of(entry, entry.name(), settings, parametersOf(entry)));
    return this;
  }

  /** Adds an algorithm that the catalog does not have. The study's settings do not reach it. */
  public StudyBuilder addOwnAlgorithm(String label, AlgorithmFactory factory) {
    var entry =
        new AlgorithmEntry(
            label,
            label,
            Set.of(),
            (problem, settings, rules, runSeed) ->
                factory.build(problem, rules == null ? Stop.paper() : rules, runSeed));
    algorithms.add(new Entry<>(entry, label, label, ValueLists.NONE, null));
    return this;
  }

  /**
   * Adds a built-in problem, all those of a suite, the path of a relay case, or a class by its
   * name.
   */
  public StudyBuilder addProblem(String name) {
    return addProblem(name, Map.of());
  }

  /**
   * Adds a problem with its own {@code label}, {@code stop} or parameters, and settings for the
   * algorithms that run on it.
   */
  public StudyBuilder addProblem(String name, Map<String, ?> settings) {
    Optional<Suite> suite = Suite.named(name);
    if (suite.isEmpty()) {
      problems.add(entry(problemsByName.apply(name), settings));
    } else {
      suite.get().problems().forEach(member -> problems.add(entry(member, settings).inSuite()));
    }
    return this;
  }

  private static Entry<ProblemEntry> entry(ProblemEntry entry, Map<String, ?> settings) {
    Set<Parameter> allowed = EnumSet.copyOf(HOW_TO_SOLVE);
    allowed.remove(Parameter.REPAIR);
    allowed.add(Parameter.DIMENSION);
    allowed.addAll(entry.parameters());
    return Entry.of(entry, entry.name(), settings, allowed);
  }

  /** Adds a problem of your own. Errors need it to implement {@link KnownOptimum}. */
  public StudyBuilder addOwnProblem(String label, ProblemFactory factory) {
    var entry =
        new ProblemEntry(
            label, label, label, Set.of(), DoubleProblem.class, settings -> factory.build());
    problems.add(new Entry<>(entry, label, label, ValueLists.NONE, null));
    return this;
  }

  /**
   * A sentence for each parameter that is set for all, or for a problem, but that nothing reads.
   */
  @Internal
  public List<String> unusedSettings() {
    return Stream.concat(Stream.of(shared), problems.stream().map(Entry::own))
        .flatMap(lists -> lists.values().keySet().stream())
        .distinct()
        .filter(this::isUnused)
        .map(unused -> unused.key() + " has no effect: nothing in the study takes it.")
        .toList();
  }

  private boolean isUnused(Parameter parameter) {
    return !parameter.definesProblem()
        && algorithms.stream().noneMatch(one -> one.subject().parameters().contains(parameter))
        && problems.stream().noneMatch(one -> one.subject().parameters().contains(parameter));
  }

  // Equal problems would each count in the tests over all problems.
  private ValueLists valuesOf(Entry<ProblemEntry> problem) {
    for (Parameter swept : problem.own().where(true).values().keySet()) {
      if (isUnused(swept)) {
        throw new BadInputException(
            "%s has a list for %s, which no algorithm of the study takes."
                .formatted(problem.name(), swept.key()));
      }
    }
    return problem.own();
  }

  @Internal
  public void setPrintedFigures(Path file) {
    printedFigures = file;
  }

  @Internal
  public void findProblemsWith(Function<String, ProblemEntry> finder) {
    problemsByName = finder;
  }

  /**
   * Checks every algorithm with every problem, without evaluating any.
   *
   * @throws BadInputException naming the first pair that cannot run
   */
  public Study build() {
    List<Entry.Line<AlgorithmEntry>> columns =
        Entry.expand(
            "algorithms",
            algorithms,
            entry -> entry.own().over(shared.where(true), parametersOf(entry.subject())),
            Limits.ALGORITHMS);
    List<Entry.Line<ProblemEntry>> rows =
        Entry.expand("problems", problems, this::valuesOf, Limits.PROBLEMS);
    Require.between(
        "algorithms times problems times runs",
        (long) columns.size() * rows.size() * runs,
        1,
        Limits.STUDY_RUNS);
    Memory.require(
        (long) columns.size() * rows.size() * (Limits.BYTES_PER_PAIR + Limits.BYTES_PER_RUN * runs),
        "%s algorithms times %s problems times %s runs"
            .formatted(columns.size(), rows.size(), runs));
    Settings forAll = shared.where(false).choices().get(0).settings();
    List<AlgorithmOnProblem> pairs = new ArrayList<>();
    Map<String, Double> optima = new LinkedHashMap<>();
    for (Entry.Line<AlgorithmEntry> algorithm : columns) {
      for (Entry.Line<ProblemEntry> problem : rows) {
        AlgorithmOnProblem pair = pair(algorithm, problem, forAll);
        pair.job().optimum().ifPresent(optimum -> optima.put(problem.label(), optimum));
        pairs.add(pair);
      }
    }
    List<String> labels = columns.stream().map(Entry.Line::label).toList();
    List<String> problemLabels = rows.stream().map(Entry.Line::label).toList();
    var design =
        new Design(
            name,
            seed,
            runs,
            successError,
            zeroError,
            baseline(labels),
            labels,
            problemLabels,
            optima);
    return new Study(design, pairs, printedFigures);
  }

  private AlgorithmOnProblem pair(
      Entry.Line<AlgorithmEntry> algorithm, Entry.Line<ProblemEntry> problem, Settings forAll) {
    Settings settings = algorithm.settings().over(problem.settings()).over(forAll);
    Stop own = algorithm.stop() != null ? algorithm.stop() : problem.stop();
    Stop rules = own == null ? stop : own;
    Job job =
        BadInputException.within(
            algorithm.label() + " on " + problem.label(),
            () -> new Job(algorithm.subject(), problem.subject(), settings, rules));
    return new AlgorithmOnProblem(
        algorithm.label(), problem.label(), job, settings, rules, seed, successError);
  }

  private String baseline(List<String> labels) {
    if (baseline == null) {
      return labels.get(0);
    }
    return labels.contains(baseline) ? baseline : Names.require("baseline", baseline, labels);
  }

  // The repair is the problem's, but it is as a column beside the others that a study compares it.
  private static Set<Parameter> parametersOf(AlgorithmEntry entry) {
    Set<Parameter> parameters = EnumSet.of(Parameter.REPAIR);
    parameters.addAll(entry.parameters());
    return parameters;
  }
}
