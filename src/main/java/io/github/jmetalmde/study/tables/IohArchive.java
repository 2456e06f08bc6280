package io.github.jmetalmde.study.tables;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.Scoring.SuiteProblem;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.study.result.Trace;
import io.github.jmetalmde.study.stats.Measures;
import io.github.jmetalmde.study.stats.Performance;
import io.github.jmetalmde.study.store.StoredStudy;
import io.github.jmetalmde.support.AtomicFiles;
import io.github.jmetalmde.support.Internal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes a study's traces as {@code iohanalyzer.zip}, in the JSON format of IOHexperimenter: for
 * each algorithm and function an index, and a file of runs for each dimension. The values are
 * errors.
 */
@Internal
public final class IohArchive {
  private final StoredStudy stored;
  private final Measures measures;
  private final StudyResults results;
  private final Map<String, SuiteProblem> members;

  /**
   * IOHanalyzer knows a function by its number, so suites' numbers serve only a study of one suite.
   */
  private final boolean oneSuite;

  private IohArchive(StoredStudy stored, Measures measures) {
    this.stored = stored;
    this.measures = measures;
    results = measures.results();
    members = measures.scoring().suiteProblems();
    oneSuite =
        members.size() == results.problems().size()
            && members.values().stream().map(SuiteProblem::suite).distinct().count() == 1;
  }

  public static void write(StoredStudy stored, Measures measures, Path folder) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      new IohArchive(stored, measures).writeTo(zip);
    }
    AtomicFiles.write(folder.resolve("iohanalyzer.zip"), bytes.toByteArray());
  }

  private void writeTo(ZipOutputStream zip) throws IOException {
    Map<Integer, Map<Integer, List<Integer>>> functions = new TreeMap<>();
    for (int problem = 0; problem < results.problems().size(); problem++) {
      String label = results.problems().get(problem);
      int number =
          oneSuite
              ? Integer.parseInt(member(problem).name().replaceFirst(".*\\D", ""))
              : problem + 1;
      functions
          .computeIfAbsent(number, key -> new TreeMap<>())
          .computeIfAbsent(stored.dimension(label), key -> new ArrayList<>())
          .add(problem);
    }
    for (int algorithm = 0; algorithm < results.algorithms().size(); algorithm++) {
      for (var function : functions.entrySet()) {
        writeFunction(zip, algorithm, function.getKey(), function.getValue());
      }
    }
  }

  private void writeFunction(
      ZipOutputStream zip, int algorithm, int number, Map<Integer, List<Integer>> byDimension)
      throws IOException {
    String label = results.algorithms().get(algorithm);
    String folder = stored.manifest().algorithmTag(label) + "/";
    int first = byDimension.values().iterator().next().get(0);
    ObjectNode index = JsonNodeFactory.instance.objectNode();
    index.put("version", "0.3.3");
    index.put("suite", oneSuite ? member(first).suite().name() : "unknown_suite");
    index.put("function_id", number);
    index.put("function_name", oneSuite ? member(first).name() : results.problems().get(first));
    index.put("maximization", false);
    index
        .putObject("algorithm")
        .put("name", label)
        .put("info", "jmetal-mde " + stored.manifest().library());
    index.putArray("attributes").add("evaluations").add("raw_y");
    ArrayNode scenarios = index.putArray("scenarios");
    for (var dimension : byDimension.entrySet()) {
      String path =
          "data_f%s/IOHprofiler_f%s_DIM%s.dat".formatted(number, number, dimension.getKey());
      ArrayNode runs =
          scenarios
              .addObject()
              .put("dimension", dimension.getKey())
              .put("path", path)
              .putArray("runs");
      var data = new StringBuilder();
      for (int problem : dimension.getValue()) {
        Performance cell = measures.of(problem, algorithm);
        for (RunRecord run : cell.runs()) {
          addRun(cell, run, runs.addObject(), data);
        }
      }
      add(zip, folder + path, data.toString());
    }
    add(zip, folder + "IOHprofiler_f" + number + ".json", index + "\n");
  }

  private void addRun(Performance cell, RunRecord run, ObjectNode summary, StringBuilder data)
      throws IOException {
    Trace trace = run.trace();
    long end = Math.max(1, run.evaluations());
    // Without a row for the first evaluation, IOHanalyzer would take a run as feasible from the
    // start.
    long[] spent =
        LongStream.concat(
                LongStream.of(1, end),
                IntStream.range(0, trace.size()).mapToLong(trace::evaluations))
            .sorted()
            .distinct()
            .toArray();
    data.append("evaluations raw_y\n");
    for (long evaluations : spent) {
      data.append(evaluations).append(' ').append(error(cell, run, evaluations)).append('\n');
    }
    summary.put("instance", stored.instance(run.problem(), run.run())).put("evals", end);
    ObjectNode best = summary.putObject("best");
    best.put("evals", trace.size() == 0 ? end : trace.evaluations(trace.size() - 1))
        .put("y", error(cell, run, end));
    ArrayNode point = best.putArray("x");
    Arrays.stream(stored.files(run.algorithm(), run.problem(), run.run()).readVariables())
        .forEach(point::add);
  }

  private static double error(Performance cell, RunRecord run, long spent) {
    return Math.min(RunRecord.PENALTY, cell.errorAfter(run, spent));
  }

  private SuiteProblem member(int problem) {
    return Objects.requireNonNull(members.get(results.problems().get(problem)));
  }

  private static void add(ZipOutputStream zip, String name, String text) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
