package io.github.jmetalmde.catalog;

import io.github.jmetalmde.docr.io.CaseFiles;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.solve.RelayProblem;
import io.github.jmetalmde.docr.solve.RepairMode;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Users' relay cases, by path. */
@Internal
public final class RelayCases {
  private static final int FINGERPRINT_DIGITS = 16;

  private RelayCases() {}

  /** Empty if {@code name} is neither a file nor named like a case's. */
  static Optional<ProblemEntry> find(String name, Path folder, Consumer<String> warnings) {
    Path path;
    try {
      path = folder.resolve(name);
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
    if (name.isBlank() || !(Files.exists(path) || CaseFiles.looksLikeCase(path))) {
      return Optional.empty();
    }
    return Optional.of(entry(name, CaseFiles.read(path, warnings)));
  }

  /** A user's case or a built-in one, with some keys of case.toml given or replaced. */
  public static ProblemEntry withKeys(
      String name, Map<String, String> keys, Consumer<String> warnings) {
    String option = "--" + keys.keySet().iterator().next().replace('_', '-');
    boolean isCase = Names.find(name, List.of("docr-3bus", "docr-4bus")).isPresent();
    if (!isCase && !CaseFiles.looksLikeCase(Path.of(name))) {
      throw new BadInputException(option + " is for relay cases, and " + name + " is not one.");
    }
    return entry(name, CaseFiles.open(name, keys, false, warnings).relayCase());
  }

  private static ProblemEntry entry(String name, RelayCase relayCase) {
    // A problem solves for its optimum once, so all algorithms get the same instance.
    Map<RepairMode, RelayProblem> problems = new ConcurrentHashMap<>();
    return new ProblemEntry(
        relayCase.name(),
        name,
        "relay case " + relayCase.fingerprint().substring(0, FINGERPRINT_DIGITS),
        Set.of(Parameter.REPAIR),
        null,
        settings ->
            problems.computeIfAbsent(
                Problems.repair(settings), mode -> new RelayProblem(relayCase, mode)));
  }
}
