package io.github.jmetalmde.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The table of third-party jars that the archive ships. */
final class Notices {
  private Notices() {}

  /** The licence that the table gives for {@code jar}. The test fails if it gives none. */
  static String licenceOf(Path jar) throws IOException {
    String artifact = jar.getFileName().toString().replaceFirst("-\\d.*", "");
    List<String> licences =
        Files.readAllLines(Path.of("src/archive/licenses/THIRD-PARTY.md")).stream()
            .filter(line -> line.startsWith("| `"))
            .map(line -> line.split("\\s*\\|\\s*"))
            .filter(
                cells ->
                    Arrays.stream(cells[1].replace("`", "").replace("*", ".*").split(" "))
                        .anyMatch(artifact::matches))
            .map(cells -> cells[3])
            .toList();
    assertThat(licences).as("the rows of THIRD-PARTY.md for %s", artifact).hasSize(1);
    return licences.get(0);
  }
}
