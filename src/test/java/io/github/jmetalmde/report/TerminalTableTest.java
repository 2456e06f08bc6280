package io.github.jmetalmde.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.support.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class TerminalTableTest {
  @Test
  void textAlignsLeftAndNumbersRight() {
    var table = new Table("Times", List.of("Relay", "s")).row("R1", "0.25").row("継電器", "12");

    assertThat(TerminalTable.render(table.note("In seconds.")))
        .isEqualTo("Times\nRelay      s\nR1      0.25\n継電器    12\nIn seconds.\n");
  }

  @Test
  void wideTableGoesOnInBlocksThatRepeatTheFirstColumn() {
    String wide = "x".repeat(60);
    var table = new Table("", List.of("P", "A", "B")).row("p", wide, wide);

    assertThat(TerminalTable.render(table).lines().map(line -> line.replaceAll(" +", " ")))
        .containsExactly("P A", "p " + wide, "", "P B", "p " + wide);
  }

  @Test
  void controlCharactersInNamesDoNotReachTheTerminal() {
    var table = new Table("", List.of("Name")).row("a\u001b[2J\nb");

    assertThat(TerminalTable.render(table)).isEqualTo("Name\na [2J b\n");
  }
}
