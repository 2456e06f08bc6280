package io.github.jmetalmde.testing;

import io.github.jmetalmde.support.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Assumptions;

/** What this build has packaged, for integration tests. */
public final class Built {
  private Built() {}

  /** The artifact whose name ends in {@code suffix}, such as ".jar" or "-spark.jar". */
  public static Path artifact(String suffix) {
    return folder().resolve("jmetal-mde-" + Version.current() + suffix);
  }

  /** Skips the test in a build that makes no archive, sources or Javadoc. */
  public static void assumeAllArtifacts() {
    Assumptions.assumeFalse(
        System.getProperty("mde.packagingPhase").equals("none"), "-Dquick packages only the jars");
  }

  public static Path folder() {
    return Path.of(System.getProperty("mde.build"));
  }

  public static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  public static List<String> entries(Path zip) throws IOException {
    try (var file = new ZipFile(zip.toFile())) {
      return file.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }
}
