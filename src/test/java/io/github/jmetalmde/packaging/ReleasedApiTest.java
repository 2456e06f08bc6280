package io.github.jmetalmde.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.support.Internal;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the promise that a program written against the release goes on working. */
class ReleasedApiTest {
  private static final Path RELEASED = Path.of(".config", "released-api.txt");
  private static final String INDENT = "  ";

  @Test
  void everyReleasedTypeAndMemberIsStillThere() throws IOException, URISyntaxException {
    Map<String, Api> built = built();
    Files.write(classes().resolveSibling("api.txt"), text(built));

    Map<String, List<String>> released = released();
    List<String> breaches = new ArrayList<>();
    released.forEach(
        (name, lines) -> {
          if (built.containsKey(name)) {
            built.get(name).breaches(lines).forEach(breach -> breaches.add(name + ", " + breach));
          } else if (isBuilt(name)) {
            breaches.add(name + " is gone, hidden or @Internal");
          }
        });

    assertThat(released).isNotEmpty();
    assertThat(breaches).as("Breaches of %s. Mend the code, not that file", RELEASED).isEmpty();
  }

  private static Map<String, List<String>> released() throws IOException {
    Map<String, List<String>> released = new TreeMap<>();
    List<String> lines = new ArrayList<>();
    for (String line : Files.readAllLines(RELEASED)) {
      if (line.startsWith(INDENT)) {
        lines.add(line.strip());
      } else if (!line.startsWith("#")) {
        lines = new ArrayList<>();
        released.put(line, lines);
      }
    }
    return released;
  }

  private static List<String> text(Map<String, Api> types) {
    List<String> text = new ArrayList<>();
    text.add("# The public API of the last release. See docs/contributing.md.");
    types.forEach(
        (name, api) -> {
          text.add(name);
          api.lines().forEach(line -> text.add(INDENT + line));
        });
    return text;
  }

  private static Map<String, Api> built() throws IOException, URISyntaxException {
    Path classes = classes();
    Map<String, Api> built = new TreeMap<>();
    try (Stream<Path> files = Files.walk(classes)) {
      files
          .map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
          .filter(file -> file.endsWith(".class"))
          .map(file -> file.substring(0, file.lastIndexOf('.')))
          .filter(ReleasedApiTest::isBuilt)
          .flatMap(name -> load(name).stream())
          .filter(Api::isPromised)
          .forEach(type -> built.put(type.getName(), new Api(type)));
    }
    return built;
  }

  private static Path classes() throws URISyntaxException {
    return Path.of(Internal.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** The Spark bridge is only in builds with -Dspark. */
  private static boolean isBuilt(String name) {
    return !name.contains(".spark.") || load("org.apache.spark.SparkConf").isPresent();
  }

  private static Optional<Class<?>> load(String name) {
    try {
      return Optional.of(Class.forName(name, false, Internal.class.getClassLoader()));
    } catch (ClassNotFoundException absent) {
      return Optional.empty();
    }
  }
}
