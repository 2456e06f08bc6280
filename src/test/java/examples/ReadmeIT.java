package examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Needs;
import io.github.jmetalmde.testing.Running;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saves the README's problems under the names in their first lines, and runs its commands. */
class ReadmeIT {
  private static final Pattern FILE = Pattern.compile("(?s)```\\w+\n((?://|#) (\\S+)\n.*?)```");
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\./mde (solve [^#\n]+)");

  @Test
  void bothCansHaveTheStatedAnswer(@TempDir Path folder) throws Exception {
    Needs.program("awk");
    String section =
        StringUtils.substringBetween(
            Files.readString(Path.of("README.md")), "## Your own function", "\n## ");
    for (MatchResult file : FILE.matcher(section).results().toList()) {
      Files.writeString(folder.resolve(file.group(2)), file.group(1));
    }
    // The least surface has height = 2 · radius.
    double radius = Math.cbrt(330 / (2 * Math.PI));
    double surface = 6 * Math.PI * radius * radius;
    List<MatchResult> commands = COMMAND.matcher(section).results().toList();

    assertThat(commands).hasSize(2);
    assertThat(section.replace('\n', ' '))
        .contains(
            String.format(
                Locale.ROOT,
                "surface of %.3f at radius %.3f and height %.3f",
                surface,
                radius,
                2 * radius));
    for (MatchResult command : commands) {
      Object[] words = command.group(1).strip().split(" ");
      ProcessBuilder solve = Cli.process(List.of("-XX:TieredStopAtLevel=1"), words);
      Cli result = Running.toEnd(solve.directory(folder.toFile()));

      assertThat(result.exitCode()).as(result.err()).isZero();
      assertThat(last(result, "Best point")).isCloseTo(surface, within(5e-4));
      assertThat(last(result, "radius")).isCloseTo(radius, within(5e-4));
      assertThat(last(result, "height")).isCloseTo(2 * radius, within(5e-4));
    }
  }

  private static double last(Cli result, String lineStart) {
    String line = result.out().lines().filter(one -> one.startsWith(lineStart)).findFirst().get();
    return Double.parseDouble(StringUtils.substringAfterLast(line, " "));
  }
}
