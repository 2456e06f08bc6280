package io.github.jmetalmde.support;

import java.nio.file.Files;
import java.nio.file.Path;

/** Checks a folder for output before any work is spent on filling it. */
@Internal
public final class OutputFolder {
  private OutputFolder() {}

  /** Refuses {@code folder} if it, or anything above it, is a file. It need not exist yet. */
  public static void requireNoFile(Path folder) {
    for (Path part = folder; part != null; part = part.getParent()) {
      if (Files.exists(part) && !Files.isDirectory(part)) {
        throw new BadInputException(part + " is a file, but a folder is needed.");
      }
    }
  }
}
