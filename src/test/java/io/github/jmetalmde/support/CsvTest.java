package io.github.jmetalmde.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+a", "-a", "@a", "'=a", " =a"})
  void textThatCouldBeAFormulaIsGuardedReversibly(String text) {
    assertThat(new Csv(text).toString().replace("\"", "")).isEqualTo("'" + text + "\n");
    assertThat(Csv.unguard("'" + text)).isEqualTo(text);
  }

  @Test
  void numbersStayNumbersAndMissingOnesAreEmpty() {
    assertThat(new Csv("a").row(-1.5, null, Double.NaN, -2)).hasToString("a\n-1.5,,,-2\n");
  }
}
