package io.github.jmetalmde.docr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.ExactSolver;
import io.github.jmetalmde.support.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  @TempDir Path folder;

  @Test
  void sheetsReadLikeTheirFiles() throws IOException {
    RelayCase read = read(workbook(relays -> {}));

    assertThat(read.faults()).isEqualTo(CaseFilesTest.FAULTS);
    assertThat(read.rules().cti()).isEqualTo(0.125);
    assertThat(read.relays().get(0).dial()).isEqualTo(SettingRange.stepped(0.3, 1.125, 0.025));
    assertThat(read.relays().get(1).plug()).isEqualTo(SettingRange.listed(0.5, 1));
  }

  @Test
  void ratioThatTheSpreadsheetMadeATimeIsRefused() throws IOException {
    Path file =
        workbook(
            relays -> {
              relays.value(1, 1, 50.003472);
              relays.style(1, 1).format("[h]:mm:ss").set();
            });

    assertThatThrownBy(() -> read(file))
        .hasMessageContaining("sheet Relays, row 2, column ct_ratio: \"50.003472\" is a date");
  }

  @Test
  void formulaWithoutAStoredValueIsRefused() throws IOException {
    Path file = workbook(relays -> relays.formula(1, 4, "1/40"));

    assertThatThrownBy(() -> read(file)).hasMessageContaining("row 2, column tds_step");
  }

  @Test
  void truncatedWorkbookIsBadInput() throws IOException {
    Path file = workbook(relays -> {});
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));

    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is damaged");
  }

  @Test
  void workbookThatUnpacksBeyondTheLimitIsRefused() throws IOException {
    Path file = folder.resolve("large.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (long size = 0; size <= 128 << 20; size += megabyte.length) {
        zip.write(megabyte);
      }
    }

    assertThatThrownBy(() -> read(file)).hasMessageContaining("unpacks to more than the limit");
  }

  @ParameterizedTest
  @CsvSource({
    "base, 3.396944",
    "cti_merged, 4.328244",
    "curve_merged, 2.345338",
    "ct_shown_as_ratio, 3.396944",
    "empty_formula, 3.396944",
    "iso_date_note, 3.396944",
    "no_styles, 3.396944",
    "hidden_rows, 3.396944"
  })
  void workbookIsReadAsItIsShown(String name, double optimum) {
    assertThat(new ExactSolver().solve(read(saved(name))).objective())
        .isCloseTo(optimum, within(5e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cached_zero | row 4, column cti: \"=0.3+0.1\" was never calculated. Open the workbook",
        "ct_cjk_date | row 5, column ct_ratio: \"46300\" is a date",
        "error_name | row 4, column fault: \"#N/A\" is a spreadsheet's error",
        "date_name | row 4, column fault: \"46024\" is a date"
      })
  void cellWithoutATrueValueIsNamed(String name, String message) {
    assertThatThrownBy(() -> read(saved(name))).hasMessageContaining(message);
  }

  @Test
  void hiddenRowsAreReadWithAWarning() {
    List<String> warnings = new ArrayList<>();

    CaseFiles.read(saved("hidden_rows"), warnings::add);

    assertThat(warnings).singleElement().asString().endsWith("hidden is read too: rows 8, 9.");
  }

  private static Path saved(String name) {
    return Path.of("src/test/resources/workbooks", name + ".xlsx");
  }

  private static RelayCase read(Path file) {
    return CaseFiles.read(file, warning -> {});
  }

  private Path workbook(Consumer<Worksheet> change) throws IOException {
    Path file = folder.resolve("case.xlsx");
    try (var out = Files.newOutputStream(file);
        var workbook = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
      Worksheet keys = workbook.newWorksheet("case");
      row(keys, 0, "key", "value");
      row(keys, 1, "cti", 0.125);
      Worksheet faults = workbook.newWorksheet("Faults");
      row(faults, 0, "Short-circuit results");
      row(faults, 2, "Fault", "Primary", "Primary current (kA)", "Backup", "Backup current (kA)");
      row(faults, 3, "F1", 1.0, 3.25, "Süd", 1.25);
      row(faults, 5, "F2", "Süd", "0,9805");
      Worksheet relays = workbook.newWorksheet("Relays");
      row(relays, 0, "relay", "ct_ratio", "tds_min", "tds_max", "tds_step", "ps_values");
      row(relays, 1, 1, 240, 0.1 + 0.2, 1.125, 0.025, 1);
      row(relays, 2, "Süd", "1200/5", 0.1, 1, "", "0.5 1");
      change.accept(relays);
    }
    return file;
  }

  private static void row(Worksheet sheet, int row, Object... cells) {
    for (int column = 0; column < cells.length; column++) {
      if (cells[column] instanceof Number number) {
        sheet.value(row, column, number);
      } else {
        sheet.value(row, column, (String) cells[column]);
      }
    }
  }
}
