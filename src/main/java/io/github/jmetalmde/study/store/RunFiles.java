package io.github.jmetalmde.study.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.jmetalmde.study.lab.FunRow;
import io.github.jmetalmde.support.AtomicFiles;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * The three files of one run: Lab's VAR and FUN, and RUN with the rest and a checksum of each. FUN
 * is written last, so a run exists once its FUN does.
 */
@Internal
public record RunFiles(Path folder, String algorithm, String problem, int run) {
  private static final String OWN_CHECKSUM = ",\"crc32\":";

  /** A file of a finished run is missing or not as it was written. */
  public static final class DamagedException extends IOException {
    DamagedException(Path file) {
      super(file + " is damaged or missing");
    }
  }

  public void write(RunData data, String variables) throws IOException {
    String objectives = FunRow.text(data.objective(), data.evaluations(), data.violation() == 0);
    ObjectNode tree = Json.MAPPER.valueToTree(data);
    tree.put("fun_crc32", checksum(objectives)).put("var_crc32", checksum(variables));
    String json = Json.MAPPER.writeValueAsString(tree);
    String open = json.substring(0, json.length() - 1);
    Files.deleteIfExists(fun());
    AtomicFiles.write(variables(), variables);
    AtomicFiles.write(details(), open + ending(open));
    AtomicFiles.write(fun(), objectives);
  }

  /** Empty if the run has not finished. */
  public Optional<RunData> read() throws IOException {
    if (!Files.exists(fun())) {
      return Optional.empty();
    }
    String json = text(details());
    String open = json.substring(0, Math.max(0, json.lastIndexOf(OWN_CHECKSUM)));
    require(json.equals(open + ending(open)), details());
    JsonNode tree = Json.MAPPER.readTree(json);
    RunData data = Json.MAPPER.treeToValue(tree, RunData.class);
    require(
        data.algorithm().equals(algorithm) && data.problem().equals(problem) && data.run() == run,
        details());
    require(checksum(text(fun())) == tree.path("fun_crc32").asLong(), fun());
    require(checksum(text(variables())) == tree.path("var_crc32").asLong(), variables());
    return Optional.of(data);
  }

  /** The best point of a finished run; empty if it threw. */
  public double[] readVariables() throws IOException {
    return Arrays.stream(text(variables()).strip().split(",", -1))
        .filter(word -> !word.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Makes the run one that has not finished. */
  void forget() throws IOException {
    Files.deleteIfExists(fun());
  }

  private Path fun() {
    return folder.resolve("FUN" + run + ".csv");
  }

  private Path variables() {
    return folder.resolve("VAR" + run + ".csv");
  }

  private Path details() {
    return folder.resolve("RUN" + run + ".json");
  }

  private static String ending(String open) {
    return OWN_CHECKSUM + checksum(open) + "}\n";
  }

  // Version control on Windows may change the line endings, which harms nothing.
  private static String text(Path file) throws IOException {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (NoSuchFileException missing) {
      throw new DamagedException(file);
    }
  }

  private static long checksum(String text) {
    var crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    return crc.getValue();
  }

  private static void require(boolean intact, Path file) throws DamagedException {
    if (!intact) {
      throw new DamagedException(file);
    }
  }
}
