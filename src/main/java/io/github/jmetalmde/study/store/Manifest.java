package io.github.jmetalmde.study.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.jmetalmde.support.AtomicFiles;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The file {@code study.json}. It keeps the tags and settings of entries that have left the study,
 * because their results stay in the folder.
 *
 * @param settings all that decides a result, by algorithm label, then problem label, then key
 */
@Internal
public record Manifest(
    int format,
    String library,
    String java,
    Design study,
    Map<String, String> algorithmTags,
    Map<String, String> problemTags,
    Map<String, Map<String, Map<String, Object>>> settings) {

  static final int FORMAT = 2;
  static final String FILE = "study.json";

  /** The manifest of {@code study}, on top of what {@code stored} holds. */
  static Manifest of(
      Design study,
      Map<String, Map<String, Map<String, Object>>> settings,
      @Nullable Manifest stored) {
    Map<String, Map<String, Map<String, Object>>> all = new LinkedHashMap<>();
    for (var source : stored == null ? List.of(settings) : List.of(stored.settings, settings)) {
      source.forEach(
          (algorithm, row) ->
              all.computeIfAbsent(algorithm, key -> new LinkedHashMap<>()).putAll(row));
    }
    return new Manifest(
        FORMAT,
        Version.current(),
        System.getProperty("java.version"),
        study,
        Tags.extend(stored == null ? Map.of() : stored.algorithmTags, study.algorithms()),
        Tags.extend(stored == null ? Map.of() : stored.problemTags, study.problems()),
        all);
  }

  static Manifest read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    try {
      JsonNode tree = Json.MAPPER.readTree(Files.readAllBytes(file));
      if (tree.path("format").asInt() > FORMAT) {
        throw new BadInputException(
            "%s has format %s, but this release reads up to %s. Use a newer jmetal-mde."
                .formatted(file, tree.get("format"), FORMAT));
      }
      if (tree.path("format").asInt() == 1) {
        migrateFromFormatOne(tree);
      }
      Manifest manifest = tree.isObject() ? Json.MAPPER.treeToValue(tree, Manifest.class) : null;
      if (manifest == null || !manifest.isWhole()) {
        throw new BadInputException(damaged(file));
      }
      return manifest;
    } catch (JsonProcessingException malformed) {
      throw new BadInputException(damaged(file), malformed);
    }
  }

  /** Format 1 compared errors as they were, and its L-SHADE kept a terminal CR for good. */
  private static void migrateFromFormatOne(JsonNode tree) {
    if (tree.path("study") instanceof ObjectNode study) {
      study.put("zero_error", 0.0);
    }
    for (JsonNode algorithm : tree.path("settings")) {
      for (JsonNode pair : algorithm) {
        String method = pair.path(pair.has("method") ? "method" : "algorithm").asText();
        if (method.equals("LSHADE") && pair instanceof ObjectNode settings) {
          settings.put("terminal_cr", "permanent");
        }
      }
    }
  }

  void write(Path folder) throws IOException {
    String text = Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(this);
    AtomicFiles.write(folder.resolve(FILE), text + "\n");
  }

  public String algorithmTag(String label) {
    return Objects.requireNonNull(algorithmTags.get(label));
  }

  public String problemTag(String label) {
    return Objects.requireNonNull(problemTags.get(label));
  }

  /** Empty if the folder has never had this pair. */
  Map<String, Object> settingsOf(String algorithm, String problem) {
    return settings.getOrDefault(algorithm, Map.of()).getOrDefault(problem, Map.of());
  }

  private boolean isWhole() {
    return format >= 1
        && study.runs() >= 1
        && study.algorithms().contains(study.baseline())
        && !study.problems().isEmpty()
        && algorithmTags.keySet().containsAll(study.algorithms())
        && problemTags.keySet().containsAll(study.problems())
        && Stream.concat(algorithmTags.values().stream(), problemTags.values().stream())
            .allMatch(tag -> tag != null && Tags.isTag(tag))
        && study.algorithms().stream()
            .allMatch(a -> study.problems().stream().noneMatch(p -> settingsOf(a, p).isEmpty()));
  }

  private static String damaged(Path file) {
    return file
        + " is damaged or not a study's manifest, so the settings of the results beside it are"
        + " unknown. Restore it, or choose another folder.";
  }
}
