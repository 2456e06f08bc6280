package io.github.jmetalmde.support;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String ROOT = "io.github.jmetalmde.";

  /** From the top down, as in docs/contributing.md. */
  private static final List<String> PACKAGES =
      List.of(
          "cli",
          "spark",
          "moea",
          "report",
          "study",
          "run",
          "catalog",
          "docr",
          "benchmark",
          "component",
          "algorithm",
          "operator",
          "user",
          "problem",
          "table",
          "support");

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("io.github.jmetalmde");

  @Test
  void everyClassIsInAPackageOfTheMap() {
    noClasses().should().resideOutsideOfPackages(above(PACKAGES.size())).check(SOURCE);
  }

  @Test
  void importsPointDownOnly() {
    for (int level = 1; level < PACKAGES.size(); level++) {
      noClasses()
          .that()
          .resideInAPackage(ROOT + PACKAGES.get(level) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(above(level))
          .allowEmptyShould(true)
          .check(SOURCE);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "org.moeaframework, moea",
    "org.apache.spark, spark",
    "picocli, cli",
    "me.tongfei, cli"
  })
  void optionalLibraryIsUsedByOnePackageAlone(String library, String user) {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + user + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(SOURCE);
  }

  @Test
  void nothingUsesWhatJmetal7Removes() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.uma\\..*\\.(GenerateFriedmanHolmTestTables|GenerateHtmlPages|StudyVisualizer|FriedmanTest)")
        .check(SOURCE);
  }

  private static String[] above(int level) {
    return PACKAGES.stream().limit(level).map(name -> ROOT + name + "..").toArray(String[]::new);
  }
}
