package io.github.jmetalmde.study.read;

import io.github.jmetalmde.catalog.Problems;
import io.github.jmetalmde.catalog.Values;
import io.github.jmetalmde.study.Study;
import io.github.jmetalmde.study.StudyBuilder;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Limits;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.TextFiles;
import io.github.jmetalmde.support.TomlText;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.apache.commons.io.FilenameUtils;

/** Reads a study's TOML file into a {@link StudyBuilder}. Paths in it start at its folder. */
@Internal
public final class StudyFile {
  private static final int FORMAT = 1;
  private static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "runs",
          "seed",
          "success_error",
          "zero_error",
          "baseline",
          "printed",
          "algorithms",
          "problems",
          "settings",
          "stop");

  private StudyFile() {}

  public static Study read(Path file, ClassLoader classes, Consumer<String> warnings) {
    Map<?, ?> parsed =
        TomlText.parse(file, TextFiles.read(file, Limits.STUDY_FILE_BYTES, warnings));
    return BadInputException.within(
        file.toString(),
        () -> {
          Object format = parsed.get("format");
          if (format != null && Values.whole("format", format) != FORMAT) {
            throw new BadInputException(
                "format is " + format + ", but this release reads only format " + FORMAT + ".");
          }
          MisplacedKeys.refuse(parsed, KEYS);
          Map<String, Object> top = Values.table("the file", parsed, KEYS);
          Object name = top.getOrDefault("name", FilenameUtils.getBaseName(file.toString()));
          var builder = new StudyBuilder(Values.text("name", name));
          Path folder = file.resolveSibling("");
          builder.findProblemsWith(problem -> Problems.named(problem, folder, classes, warnings));
          top.forEach((key, value) -> apply(builder, folder, key, value));
          addEntries(top, "algorithms", builder::addAlgorithm);
          addEntries(top, "problems", builder::addProblem);
          Study study = builder.build();
          builder.unusedSettings().forEach(unused -> warnings.accept(file + ": " + unused));
          return study;
        });
  }

  private static void apply(StudyBuilder builder, Path folder, String key, Object value) {
    switch (key) {
      case "runs" -> builder.setRuns(Values.whole(key, value));
      case "seed" -> builder.setSeed(Values.whole(key, value));
      case "success_error" -> builder.setSuccessError(Values.number(key, value));
      case "zero_error" -> builder.setZeroError(Values.number(key, value));
      case "baseline" -> builder.setBaseline(Values.text(key, value));
      case "printed" -> builder.setPrintedFigures(existing(folder, Values.text(key, value)));
      case "settings" ->
          BadInputException.within(
              "[settings]", () -> builder.setSettings(Values.table(key, value)));
      case "stop" ->
          BadInputException.within(
              "[stop]", () -> Optional.ofNullable(Entry.stop(value)).map(builder::setStop));
      default -> {}
    }
  }

  private static Path existing(Path folder, String name) {
    File file =
        new File(name).isAbsolute()
            ? new File(name)
            : new File(folder.toAbsolutePath().toFile(), name);
    if (!file.isFile()) {
      throw new BadInputException("printed names " + file + ", which is not a file.");
    }
    return file.toPath();
  }

  private static void addEntries(
      Map<String, Object> top, String key, BiFunction<String, Map<String, ?>, StudyBuilder> add) {
    Object listed = top.get(key);
    if (listed == null) {
      throw new BadInputException(key + " is missing. \"mde list\" shows the names to list.");
    }
    if (!(listed instanceof List<?> entries)) {
      throw Values.mismatch(key, "a list in square brackets", listed);
    }
    for (int i = 0; i < entries.size(); i++) {
      Object entry = entries.get(i);
      BadInputException.within(key + ", entry " + (i + 1), () -> addEntry(entry, add));
    }
  }

  private static StudyBuilder addEntry(
      Object entry, BiFunction<String, Map<String, ?>, StudyBuilder> add) {
    if (entry instanceof String name) {
      return add.apply(name, Map.of());
    }
    if (!(entry instanceof Map<?, ?>)) {
      throw Values.mismatch("it", "a name in quotes or a table", entry);
    }
    Map<String, Object> settings = Values.table("it", entry);
    Object name = settings.remove(Names.find("name", settings.keySet()).orElse("name"));
    if (name == null) {
      throw new BadInputException("name is missing beside " + settings.keySet() + ".");
    }
    return add.apply(Values.text("name", name), settings);
  }
}
