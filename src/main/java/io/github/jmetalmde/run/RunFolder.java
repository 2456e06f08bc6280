package io.github.jmetalmde.run;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.jmetalmde.support.AtomicFiles;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.FolderLock;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.OutputFolder;
import io.github.jmetalmde.user.Statement;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The folder that keeps the runs on one problem. It is locked while it is open. */
@Internal
public final class RunFolder implements Closeable {
  public static final String BEST = "best.json";
  public static final String REPORT = "report.html";

  private static final int FORMAT = 1;
  private static final String MANIFEST = "run.json";
  private static final String EVALUATIONS = "evaluations.csv";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path folder;
  private final FolderLock lock;
  private final History history;

  private RunFolder(Path folder, FolderLock lock, History history) {
    this.folder = folder;
    this.lock = lock;
    this.history = history;
  }

  /**
   * Opens a new or empty folder, or one that holds runs on the same problem.
   *
   * @throws BadInputException for any other, which is left as it is
   */
  public static RunFolder open(Path folder, Plan plan, Consumer<String> warnings)
      throws IOException {
    OutputFolder.requireNoFile(folder);
    Path manifest = folder.resolve(MANIFEST);
    if (!Files.exists(manifest) && !isEmpty(folder)) {
      throw new BadInputException(
          folder + " holds other files than a run's. Choose a new or an empty folder.");
    }
    Files.createDirectories(folder);
    FolderLock lock = FolderLock.acquire(folder, "solve");
    try {
      Path evaluations = folder.resolve(EVALUATIONS);
      Map<String, String> problem = problemOf(plan);
      boolean known = Files.exists(manifest);
      Map<String, String> stored = known ? read(manifest) : problem;
      if (known && holdsOnlyFailures(evaluations)) {
        warnings.accept(folder + " held no point with a value, so it starts afresh.");
        Files.delete(evaluations);
      }
      if (Files.exists(evaluations)) {
        requireSame(folder, stored, problem);
      } else {
        ObjectNode json = JSON.createObjectNode().put("format", FORMAT);
        json.set("problem", JSON.valueToTree(problem));
        AtomicFiles.write(manifest, json.toPrettyString() + "\n");
      }
      return new RunFolder(folder, lock, History.open(evaluations, plan.statement(), warnings));
    } catch (IOException | RuntimeException failure) {
      lock.close();
      throw failure;
    }
  }

  private static boolean isEmpty(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return true;
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.allMatch(file -> file.endsWith(FolderLock.FILE) || AtomicFiles.isPartial(file));
    }
  }

  /** Such as after a script's first try. Mending the script must not cost the user the folder. */
  private static boolean holdsOnlyFailures(Path evaluations) throws IOException {
    if (!Files.exists(evaluations)) {
      return false;
    }
    // Any byte reads as a character of this set.
    try (Stream<String> lines = Files.lines(evaluations, StandardCharsets.ISO_8859_1)) {
      return lines.skip(1).allMatch(RowFormat::isOfFailure);
    }
  }

  /** All that decides a point's answer, as far as it can be known. */
  private static Map<String, String> problemOf(Plan plan) {
    Statement statement = plan.statement();
    Map<String, String> problem = new TreeMap<>(plan.job().problemFacts());
    problem.put("direction", statement.maximizes() ? "maximize" : "minimize");
    problem.put("variables", String.valueOf(statement.variables().size()));
    problem.put("constraints", String.valueOf(statement.limits().size()));
    return problem;
  }

  private static Map<String, String> read(Path manifest) throws IOException {
    JsonNode json;
    try {
      json = JSON.readTree(manifest.toFile());
    } catch (JsonProcessingException damaged) {
      json = JSON.missingNode();
    }
    if (json.path("format").isInt() && json.get("format").intValue() != FORMAT) {
      throw new BadInputException(
          "%s has format %s, but this release reads only format %s. Use a newer one."
              .formatted(manifest, json.get("format"), FORMAT));
    }
    if (!json.path("format").isInt() || !json.path("problem").isObject()) {
      throw new BadInputException(
          manifest
              + " is damaged, or not a run's. Put the original back, or choose another folder.");
    }
    Map<String, String> problem = new TreeMap<>();
    json.get("problem").forEachEntry((key, value) -> problem.put(key, value.asText()));
    return problem;
  }

  private static void requireSame(
      Path folder, Map<String, String> stored, Map<String, String> now) {
    var keys = new TreeSet<>(stored.keySet());
    keys.addAll(now.keySet());
    for (String key : keys) {
      String before = stored.getOrDefault(key, "not set");
      String after = now.getOrDefault(key, "not set");
      if (!before.equals(after)) {
        throw new BadInputException(
            ("%s holds evaluations of another problem, or of this one before its code, variables"
                    + " or constraints changed (%s was %s, and is %s)."
                    + " Undo the change, or choose another folder.")
                .formatted(folder, key, before, after));
      }
    }
  }

  public History history() {
    return history;
  }

  public Path resolve(String name) {
    return folder.resolve(name);
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      history.close();
    }
  }
}
