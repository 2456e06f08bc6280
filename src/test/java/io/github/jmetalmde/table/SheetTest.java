package io.github.jmetalmde.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
  private static final Column PROBLEM = Column.of("problem", Quantity.TEXT, "function");
  private static final Columns WIDE = Columns.of(PROBLEM).andOthers(Quantity.NUMBER);

  private final List<String> warnings = new ArrayList<>();
  private final Findings findings = new Findings(warnings::add);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "problem,DE,MDE5\nf1,-1.5,2e-300\nf2,NaN,50%\n",
        "Results, June\n\nFunction;DE;MDE5\nf1;−1,5;2E-300\n# a note; in two cells\nf2;nan;0,5\n",
        ";DE;MDE5\nf1;-1,5;2e-300\nf2;NaN;0,5\n",
        "Results\nCase\tDE\tMDE5\nf1\t-1.5\t2e-300\nf2\tNaN\t.5\n"
      })
  void wideTableGivesItsOtherColumnsInOrder(String text) throws IOException {
    Sheet sheet = read(text, "UTF-8");
    List<Column> last = sheet.others().subList(sheet.others().size() - 2, sheet.others().size());

    assertThat(last).extracting(Column::title).containsExactly("DE", "MDE5");
    assertThat(sheet.lines())
        .flatExtracting(
            line -> last.stream().map(c -> line.required(c, Cell::anyNumber).get()).toList())
        .containsExactly(-1.5, 2e-300, Double.NaN, 0.5);
    assertThat(findings.count()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "problem,DE,DE\\nf1,1,2 | row 1: two columns are called DE",
        "problem,,DE\\nf1,1,2 | row 2, column 2: the cell has no heading",
        "problem,DE\\nf,1,2 | row 2, column 3: the row has more cells",
        "problem,DE\\n#REF!,2 | row 2, column problem: \"#REF!\" is a spreadsheet's error"
      })
  void cellThatHasNoOneMeaningIsNamed(String text, String message) throws IOException {
    read(text.replace("\\n", "\n"), "UTF-8").lines().forEach(l -> l.required(PROBLEM, Cell::name));

    assertThatThrownBy(findings::throwIfAny).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"GBK, 平山线, 平山站", "Shift_JIS, 送電、, 送電。", "windows-1251, Ђ, Ѓ", "windows-1250, Ť, ť"})
  void namesInAnotherCodePageStayApart(String charset, String one, String other)
      throws IOException {
    Sheet sheet = read("problem,DE\n" + one + ",1\n" + other + ",2\n", charset);

    assertThat(sheet.lines())
        .extracting(l -> l.required(PROBLEM, Cell::name))
        .doesNotHaveDuplicates();
    assertThat(warnings).singleElement().asString().contains("Windows-1252");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0% | 0.07 | 7%",
        "0\"/5\" | 150 | 150/5",
        "0.0\\ \"kA\" | 6.125 | 6.125kA",
        "0.0,\" kA\" | 6125 | 6.125kA",
        "#,##0.00_);[Red](#,##0.00) | 1250.125 | 1250.125",
        "0.00E+00 | 1250 | 1250",
        "General | 3 | 3"
      })
  void numberIsReadAsItsFormatShowsItWithEveryDigit(String code, double value, String shown) {
    assertThat(NumberFormat.of(code).show(value).formatted()).isEqualTo(shown);
  }

  @Test
  void datesAndNumbersShownInThousandsAreNoNumbers() {
    assertThat(List.of("[h]:mm", "[$-804]yyyy\"年\"m\"月\"", "d-mmm", "#,##0,"))
        .noneMatch(code -> NumberFormat.of(code).kind() == Stored.Kind.NUMBER);
  }

  private Sheet read(String text, String charset) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), text, Charset.forName(charset));
    return Sheet.read(file, "results", WIDE, findings);
  }
}
