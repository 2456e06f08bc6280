package io.github.jmetalmde.study.store;

import io.github.jmetalmde.support.AtomicFiles;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.FolderLock;
import io.github.jmetalmde.support.Internal;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A study's folder, held for writing. Opening it never changes a folder that it refuses. */
@Internal
public final class StudyFolder implements Closeable {
  private final Path folder;
  private final FolderLock lock;

  private StudyFolder(Path folder, FolderLock lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Locks {@code folder}, which must be new, empty or a study's. */
  public static StudyFolder open(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      try {
        Files.createDirectories(folder);
      } catch (IOException impossible) {
        throw new BadInputException(
            Files.exists(folder)
                ? folder + " is a file, but a study needs a folder."
                : "The folder " + folder + " cannot be made: " + impossible,
            impossible);
      }
    }
    // Listed before the manifest is looked for, since a study that is just starting writes it
    // first.
    if (hasForeignFiles(folder) && !Files.exists(folder.resolve(Manifest.FILE))) {
      throw new BadInputException(
          folder.toAbsolutePath()
              + " is not empty and has no study.json. Choose a new or empty folder.");
    }
    if (Files.exists(folder.resolve(Manifest.FILE))) {
      Manifest.read(folder);
    }
    return new StudyFolder(folder, FolderLock.acquire(folder, "study"));
  }

  /**
   * Makes this the folder of {@code study}, keeping all that is stored.
   *
   * @param settings by algorithm label, then problem label
   * @throws BadInputException if stored results came from other settings
   */
  public StoredStudy adopt(
      Design study,
      Map<String, Map<String, Map<String, Object>>> settings,
      boolean trustCode,
      Consumer<String> warnings)
      throws IOException {
    Manifest stored = Files.exists(folder.resolve(Manifest.FILE)) ? Manifest.read(folder) : null;
    Manifest wanted = Manifest.of(study, settings, stored);
    if (stored != null) {
      refuseChanges(new StoredStudy(folder, stored), wanted, trustCode);
      if (!stored.library().equals(wanted.library())) {
        warnings.accept(
            "The results in %s are from jmetal-mde %s; new ones will be from %s."
                .formatted(folder, stored.library(), wanted.library()));
      }
    }
    deletePartialFiles();
    wanted.write(folder);
    return new StoredStudy(folder, wanted);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private void refuseChanges(StoredStudy stored, Manifest wanted, boolean trustCode)
      throws IOException {
    var changes = new SettingChanges(trustCode);
    for (String algorithm : wanted.study().algorithms()) {
      for (String problem : wanted.study().problems()) {
        Map<String, Object> before = stored.manifest().settingsOf(algorithm, problem);
        if (!before.isEmpty() && stored.hasResults(algorithm, problem)) {
          changes.compare(
              algorithm + " on " + problem, before, wanted.settingsOf(algorithm, problem));
        }
      }
    }
    changes.refuseAny(folder);
  }

  private void deletePartialFiles() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(AtomicFiles::isPartial).toList()) {
        Files.delete(file);
      }
    }
  }

  private static boolean hasForeignFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.anyMatch(
          file -> !file.endsWith(FolderLock.FILE) && !AtomicFiles.isPartial(file));
    }
  }
}
