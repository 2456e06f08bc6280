package io.github.jmetalmde.study.store;

import io.github.jmetalmde.catalog.Suite;
import io.github.jmetalmde.study.result.RunRecord;
import io.github.jmetalmde.study.result.Scoring;
import io.github.jmetalmde.study.result.StudyResults;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.ClassFiles;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The results in a study's folder, as its manifest lays them out. */
@Internal
public record StoredStudy(Path folder, Manifest manifest) {
  public static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(Manifest.FILE));
  }

  /** Opens a folder for reading. */
  public static StoredStudy in(Path folder) throws IOException {
    if (!isIn(folder)) {
      throw new BadInputException(folder + " is not a study's folder: it has no study.json.");
    }
    return new StoredStudy(folder, Manifest.read(folder));
  }

  public RunFiles files(String algorithm, String problem, int run) {
    return new RunFiles(dataFolder(algorithm, problem), algorithm, problem, run);
  }

  /**
   * Whether a run is stored and can be kept. One that threw or is damaged is forgotten, so that it
   * runs again.
   */
  public boolean keeps(RunFiles files, Consumer<String> warnings) throws IOException {
    try {
      if (files.read().filter(data -> !data.failed()).isPresent()) {
        return true;
      }
    } catch (RunFiles.DamagedException damaged) {
      warnings.accept(damaged.getMessage() + ", so that run is repeated.");
    }
    files.forget();
    return false;
  }

  /** Reads every run, and refuses if one is missing or damaged. */
  public StudyResults results() throws IOException {
    Design study = manifest.study();
    List<RunRecord> records = new ArrayList<>();
    for (String algorithm : study.algorithms()) {
      for (String problem : study.problems()) {
        for (int run = 0; run < study.runs(); run++) {
          records.add(finished(files(algorithm, problem, run)).toRecord(study));
        }
      }
    }
    return new StudyResults(
        study.name(),
        study.algorithms(),
        study.problems(),
        study.optima(),
        study.runs(),
        study.baseline(),
        study.successError(),
        SettingsSummary.of(manifest),
        records);
  }

  public Scoring scoring() {
    Design study = manifest.study();
    Map<String, Scoring.SuiteProblem> suiteProblems = new HashMap<>();
    for (String problem : study.problems()) {
      Map<String, Object> settings = manifest.settingsOf(study.baseline(), problem);
      // A user's own problem, which has a checksum, may go by any name.
      if (settings.get("problem") instanceof String name && !settings.containsKey(ClassFiles.KEY)) {
        Suite.of(name)
            .ifPresent(
                suite ->
                    suiteProblems.put(
                        problem, new Scoring.SuiteProblem(suite, name, dimension(problem))));
      }
    }
    return new Scoring(study.zeroError(), suiteProblems);
  }

  public int dimension(String problem) {
    return wholeSetting(problem, "dimension", 1);
  }

  /** The instance of {@code problem} that a run was on: 1 if it has only one. */
  public int instance(String problem, int run) {
    Object given = manifest.settingsOf(manifest.study().baseline(), problem).get("instance");
    return Instances.IN_TURN.equals(given)
        ? Instances.ofRun(run)
        : wholeSetting(problem, "instance", 1);
  }

  /** By problem, the value of {@code key} under which the stored runs of an algorithm were made. */
  public Map<String, Object> settingOfResults(String algorithm, String key) throws IOException {
    Map<String, Object> values = new HashMap<>();
    for (String problem : manifest.problemTags().keySet()) {
      Object value = manifest.settingsOf(algorithm, problem).get(key);
      if (value != null && hasResults(algorithm, problem)) {
        values.put(problem, value);
      }
    }
    return values;
  }

  private int wholeSetting(String problem, String key, int usual) {
    return manifest.settingsOf(manifest.study().baseline(), problem).get(key)
            instanceof Number value
        ? value.intValue()
        : usual;
  }

  /** Whether any run of this pair, in or beyond the study's present runs, gave a result. */
  boolean hasResults(String algorithm, String problem) throws IOException {
    String[] names = dataFolder(algorithm, problem).toFile().list();
    for (String name : names == null ? new String[0] : names) {
      if (name.matches("FUN\\d{1,9}\\.csv")
          && !threw(files(algorithm, problem, Integer.parseInt(name.replaceAll("\\D", ""))))) {
        return true;
      }
    }
    return false;
  }

  private static boolean threw(RunFiles files) throws IOException {
    try {
      return files.read().filter(RunData::failed).isPresent();
    } catch (RunFiles.DamagedException unknown) {
      return false;
    }
  }

  private RunData finished(RunFiles files) throws IOException {
    String mend = ". Repeat the study command to finish it.";
    try {
      return files
          .read()
          .orElseThrow(
              () ->
                  new BadInputException(
                      "The study in %s is unfinished: run %s of %s on %s is missing%s"
                          .formatted(
                              folder, files.run(), files.algorithm(), files.problem(), mend)));
    } catch (RunFiles.DamagedException damaged) {
      throw new BadInputException(damaged.getMessage() + mend, damaged);
    }
  }

  private Path dataFolder(String algorithm, String problem) {
    return folder
        .resolve("data")
        .resolve(manifest.algorithmTag(algorithm))
        .resolve(manifest.problemTag(problem));
  }
}
