package io.github.jmetalmde.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.support.Version;
import io.github.jmetalmde.testing.Built;
import io.github.jmetalmde.testing.Cli;
import io.github.jmetalmde.testing.Running;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The library as a separate Maven project gets it. */
@DisabledOnOs(OS.WINDOWS)
class LibraryIT {
  @TempDir static Path outside;
  private static Path project;

  @BeforeAll
  static void installTheJarAndBuildAProjectOnIt() throws Exception {
    project = outside.resolve("a user's project");
    PathUtils.copyDirectory(Path.of(LibraryIT.class.getResource("user-project").toURI()), project);
    var maven =
        new ProcessBuilder(
                System.getProperty("mde.mavenHome") + "/bin/mvn",
                "-B",
                "-q",
                "-Dmaven.repo.local=" + repositoryWithoutOurGroup(),
                "-Dmde.version=" + Version.current(),
                "-Dfile=" + Built.artifact(".jar"),
                "-DpomFile=" + Path.of("pom.xml").toAbsolutePath(),
                "install:install-file",
                "compile",
                "dependency:build-classpath")
            .directory(project.toFile());
    maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
    maven.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    maven.environment().remove("MAVEN_PROJECTBASEDIR");
    Cli build = Running.toEnd(maven);
    assertThat(build.exitCode()).as(build.out() + build.err()).isZero();
  }

  // JUnit would log a warning for each.
  @AfterAll
  static void removeTheLinks() throws IOException {
    try (Stream<Path> files = Files.walk(outside)) {
      for (Path link : files.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }

  @Test
  void runsMdeAndAStudyWithJmetalAlone() throws Exception {
    Cli run = run("jmetal", "ThroughJmetal");

    assertThat(Double.parseDouble(run.out().strip())).isBetween(0.0, 1e-3);
    assertThat(Files.readAllLines(outside.resolve("results/runs.csv"))).hasSize(13);
  }

  @Test
  void runsMdeByNameThroughMoeaFramework() throws Exception {
    List<String> lines = run("moea", "ThroughMoea").out().lines().toList();

    assertThat(Double.parseDouble(lines.get(0))).isBetween(0.0, 1e-3);
    assertThat(lines.get(1)).contains("Var1", "Obj1");
  }

  @Test
  void bringsNoCommandLineSparkMoeaOrGplArtifact() throws IOException {
    List<Path> jars = dependencies("jmetal");

    assertThat(jars.get(0)).startsWith(outside).hasSameBinaryContentAs(Built.artifact(".jar"));
    assertThat(jars)
        .map(jar -> jar.getFileName().toString())
        .anyMatch(name -> name.startsWith("jmetal-core"))
        .noneMatch(name -> name.matches("(picocli|progressbar|jline|spark|scala|moea).*"));
    for (Path jar : jars.subList(1, jars.size())) {
      assertThat(Notices.licenceOf(jar)).as("%s", jar).matches("MIT|Apache-2.0|BSD-.*");
    }
  }

  @Test
  void theJarIsAThinNamedModule() throws IOException {
    assertThat(ModuleFinder.of(Built.artifact(".jar")).find("io.github.jmetalmde")).isPresent();
    assertThat(Built.entries(Built.artifact(".jar")))
        .allMatch(name -> name.startsWith("io/github/jmetalmde/") || name.startsWith("META-INF/"))
        .noneMatch(name -> name.contains("/shaded/"));
  }

  @Test
  void comesWithSourcesAndJavadoc() throws IOException {
    Built.assumeAllArtifacts();
    assertThat(Built.entries(Built.artifact("-sources.jar")))
        .contains("io/github/jmetalmde/algorithm/MdeBuilder.java");
    assertThat(Built.entries(Built.artifact("-javadoc.jar")))
        .contains("io/github/jmetalmde/algorithm/MdeBuilder.html")
        .noneMatch(name -> name.contains("/cli/"));
  }

  /** Links to all of Maven's cache but our group, which is thus neither read nor written there. */
  private static Path repositoryWithoutOurGroup() throws IOException {
    Path repository = outside.resolve("repository");
    Path cache = Path.of(System.getProperty("mde.mavenCache"));
    Path level = Files.createDirectory(repository);
    for (String ours : List.of("io", "github", "jmetalmde")) {
      for (Path cached : Files.isDirectory(cache) ? Built.filesIn(cache) : List.<Path>of()) {
        if (!cached.endsWith(ours)) {
          Files.createSymbolicLink(level.resolve(cached.getFileName()), cached);
        }
      }
      cache = cache.resolve(ours);
      level = Files.createDirectory(level.resolve(ours));
    }
    return repository;
  }

  private static String classpath(String module) throws IOException {
    return Files.readString(project.resolve(module + "/target/classpath.txt"));
  }

  private static List<Path> dependencies(String module) throws IOException {
    return Arrays.stream(classpath(module).split(File.pathSeparator)).map(Path::of).toList();
  }

  private static Cli run(String module, String main) throws Exception {
    String classpath =
        project.resolve(module + "/target/classes") + File.pathSeparator + classpath(module);
    Cli run =
        Running.toEnd(
            new ProcessBuilder(
                    Running.java(), "-XX:TieredStopAtLevel=1", "-cp", classpath, main, "results")
                .directory(outside.toFile()));
    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isZero();
    return run;
  }
}
