package io.github.jmetalmde.catalog;

import io.github.jmetalmde.docr.io.CaseFiles;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.solve.RelayProblem;
import io.github.jmetalmde.docr.solve.RepairMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Users' relay cases, by path. */
final class RelayCases {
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
    RelayCase relayCase = CaseFiles.read(path, warnings);
    // A problem solves for its optimum once, so all algorithms get the same instance.
    Map<RepairMode, RelayProblem> problems = new ConcurrentHashMap<>();
    return Optional.of(
        new ProblemEntry(
            relayCase.name(),
            name,
            "relay case " + relayCase.fingerprint().substring(0, FINGERPRINT_DIGITS),
            Set.of(Parameter.REPAIR),
            null,
            settings ->
                problems.computeIfAbsent(
                    Problems.repair(settings), mode -> new RelayProblem(relayCase, mode))));
  }
}
