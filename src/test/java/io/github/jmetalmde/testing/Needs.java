package io.github.jmetalmde.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from the machine. Without it the test is skipped, or fails under CI. */
public final class Needs {
  private Needs() {}

  public static Path program(String name) {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    present(found.isPresent(), name + " is not on the PATH");
    return found.orElseThrow();
  }

  /** The published relay systems, which have no licence and so are not in the repository. */
  public static Path publishedCases() {
    Path cases = Path.of(System.getProperty("mde.cases", "../shared/cases"));
    present(Files.isDirectory(cases), "the published relay cases are not in " + cases);
    return cases;
  }

  /** A file of other programs' values, which lies beside the published cases. */
  public static Path checkValues(String name) {
    Path file =
        Path.of(System.getProperty("mde.cases", "../shared/cases"))
            .resolveSibling("checks")
            .resolve(name);
    present(Files.isRegularFile(file), "the check values are not in " + file);
    return file;
  }

  private static void present(boolean present, String reason) {
    if (Boolean.getBoolean("mde.requireAll")) {
      assertThat(present).as(reason).isTrue();
    }
    Assumptions.assumeTrue(present, reason);
  }
}
