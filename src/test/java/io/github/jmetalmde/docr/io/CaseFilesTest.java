package io.github.jmetalmde.docr.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.PaperCases;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.support.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseFilesTest {
  static final String HEADER = "fault,primary,primary_current,backup,backup_current\n";
  static final List<Fault> FAULTS =
      List.of(new Fault("F1", "1", 3250, new Backup("Süd", 1250)), new Fault("F2", "Süd", 980.5));

  private static final String CLEAN = HEADER + "F1,1,3250,Süd,1250\nF2,Süd,980.5,,\n";
  private static final String RELAYS = "relay,ct_ratio,tds_min,tds_max,ps_min,ps_max\n";

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @BeforeEach
  void writeCleanCase() throws IOException {
    write("relays.csv", RELAYS + "1,1200/5,0.1,1.1,0.5,2.5\nSüd,1200:5,0.1,1.1,0.5,2.5\n");
    write("faults.csv", CLEAN);
  }

  static Stream<String> sameFaults() {
    return Stream.of(
        "\ufeff" + CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', '\t'),
        "sep=;\n" + CLEAN.replace(',', ';'),
        "Fault study; June, 2024\n\n" + CLEAN.replace("F2", ",,,,\n\nF2") + "# end\n",
        CLEAN.replace("F1,1,", "F1,1.0,").replace(",,", ",-,n/a"),
        CLEAN.replace("F2", HEADER + "F1,1,3250,Süd,1250\nF2"),
        CLEAN.replace("Süd,1250", "Su\u0308d\u00a0, \"1,250\" "),
        CLEAN.replace("3250", "3.25 kA").replace("1250", "1 250 A").replace("980.5", "9.805E2"),
        HEADER.replace(',', ';') + "F1;1;3.250;Süd;1.250\nF2;Süd;980,5;;\n",
        CLEAN.replace("F1,1,", "-,-,-,-,-\nF1,１．０,"),
        HEADER + ",,kA,,A\nF1,1,3.25,Süd,1250\nF2,Süd,0.9805\n",
        """
        Backup Current [kA];Note;BACKUP; Primary current (kA) ;Primary Relay;Fault
        1,250;a, b;Süd;3,250;1,0;F1
        ;;;0,9805;Süd;F2
        """);
  }

  @ParameterizedTest
  @MethodSource("sameFaults")
  void faultsAsPeopleSaveThemReadLikeTheCleanFile(String text) throws IOException {
    write("faults.csv", text);

    assertThat(read().faults()).isEqualTo(FAULTS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void encodingsGiveTheSameNames(String charset) throws IOException {
    Files.writeString(folder.resolve("faults.csv"), CLEAN, Charset.forName(charset));

    assertThat(read().faults()).isEqualTo(FAULTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "F1,1,\"3,250\",Süd,1250 | row 2, column primary_current: \"3,250\" is ambiguous",
        "F1,1,3,250,Süd,1250 | row 2, column 6: the row has more cells",
        "F1,1,3250,Sud,1250 | row 2, column backup: \"Sud\" is not in",
        "F1,1,3250,1,1250 | row 2, column backup: relay \"1\" is its own backup",
        "F1,1,-3250,, | row 2, column primary_current: \"-3250\" is negative",
        "F1,1,NaN,, | row 2, column primary_current: \"NaN\" is not a number",
        "F1,1,1e400,, | row 2, column primary_current: \"1e400\" is outside",
        "F1,1,1.2.3,, | row 2, column primary_current: \"1.2.3\" is not a number",
        "F1,1,5 mA,, | row 2, column primary_current: \"5 mA\" is not a number",
        "F1,1,3250,Süd, | row 2, column backup_current: the cell is empty",
        "F1,1,3250,,900 | row 2, column backup: the row has a backup current",
        "F1,1,\"3250,, | row 2: a quotation mark"
      })
  void badRowIsNamedByFileRowAndColumn(String row, String message) throws IOException {
    write("faults.csv", HEADER + row + "\n");

    assertThatThrownBy(this::read)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("faults.csv, " + message);
  }

  @Test
  void everyErrorInEveryFileIsToldAtOnce() throws IOException {
    write("case.toml", "cit = 0.2\nmin_time = 2\nmax_time = 1\n");
    write("relays.csv", RELAYS + "R1,240,2,1,0.5,2.5\nR1,0,0.1,1,0.5,2.5\nR6,240,0.1,1,0.5,x\n");
    write("faults.csv", HEADER + "F,R1,900,R61,500\n\nF,R1,901,R6,500\n");

    assertThatThrownBy(this::read)
        .message()
        .hasLineCount(8)
        .contains(
            "key cit: there is no such key.",
            "key max_time: max_time must be at least min_time",
            "relays.csv, row 2, column tds_min: 2 is above tds_max",
            "relays.csv, row 3, column relay: \"R1\" is in row 2 too",
            "relays.csv, row 3, column ct_ratio: it must be above 0",
            "relays.csv, row 4, column ps_max",
            "faults.csv, row 2, column backup: \"R61\" is not in",
            "faults.csv, row 4, column primary_current: it is 901 here, but 900 in row 2");
  }

  @Test
  void missingColumnIsToldOnceAndAForeignUnitIsRefused() throws IOException {
    write("relays.csv", "relay,ct_ratio,tds_min,tds_max,ps_min (mA)\n1,5,1,2,50\nSüd,5,1,2,50\n");

    assertThatThrownBy(this::read)
        .message()
        .hasLineCount(2)
        .contains("row 1: the column ps_max is missing", "column ps_min: the unit \"ma\"");
  }

  @Test
  void semicolonFileWithOnlyThreeDigitFractionsIsAmbiguous() throws IOException {
    write("faults.csv", HEADER.replace(',', ';') + "F1;1;3.250;Süd;1250\n");

    assertThatThrownBy(this::read).hasMessageContaining("Write 3250 or 3.2500.");
  }

  @Test
  void misspeltOptionalColumnIsNotDroppedSilently() throws IOException {
    write("faults.csv", CLEAN.replace("current\n", "current,wieght\n"));

    read();

    assertThat(warnings).singleElement().asString().endsWith("Did you mean \"weight\"?");
  }

  @Test
  void rowsOverrideOptionsWhichOverrideTheCaseFile() throws IOException {
    write(
        "case.toml",
        """
        name = "Plant"
        cti = 0.25
        max_multiple = 20
        tds_min = 0.5
        tds_max = 15
        ps_values = [1, 2, 4]
        curve = ["U4", "dt"]

        [curves.U4]
        a = 5.67
        p = 2
        b = 0.0352
        """);
    write(
        "relays.csv",
        """
        relay;ct_ratio;tds_max;ps_min;ps_max;ps_step;curve;Load current (kA)
        1;240;;;;;;0,1
        Süd;240;0,5;0,5;1;0,25;IEC VI;
        """);

    RelayCase read = CaseFiles.read(folder, Map.of("tds_max", "10", "cti", "0.4"), warnings::add);

    List<Curve> curves = List.of(new Curve("U4", 5.67, 2, 0.0352), Curve.DT);
    SettingRange plugs = SettingRange.listed(1, 2, 4);
    assertThat(read.relays())
        .containsExactly(
            new Relay("1", 240, SettingRange.continuous(0.5, 10), plugs, curves, 100),
            new Relay(
                "Süd",
                240,
                SettingRange.listed(0.5),
                SettingRange.stepped(0.5, 1, 0.25),
                Curve.IEC_VI));
    assertThat(read.rules()).isEqualTo(Rules.DEFAULT.withCti(0.4).withMaxMultiple(20));
    assertThat(read.name()).isEqualTo("Plant");
    assertThat(warnings).singleElement().asString().startsWith("--tds-max does not change");
  }

  @Test
  void scenariosKeepOneFaultNameApartAndPairsKeepTheirOwnCti() throws IOException {
    write(
        "faults.csv",
        "scenario,weight,CTI (ms)," + HEADER + "a,,,F,1,900,Süd,800\nb,0.5,400,F,1,700,Süd,600\n");

    assertThat(read().faults())
        .containsExactly(
            new Fault("a", "F", "1", 900, 1, List.of(new Backup("Süd", 800))),
            new Fault("b", "F", "1", 700, 0.5, List.of(new Backup("Süd", 600, 0.4))));
  }

  @Test
  void singleTableTakesItsRangesFromOptions() throws IOException {
    String header = "primary_ct,backup_ct," + HEADER;
    Path table = write("one.csv", header + "240,1200/5,F1,1,3250,Süd,1250\n240,,F2,Süd,980.5,,\n");
    var ranges = Map.of("tds_min", "0.1", "tds_max", "1.1", "ps_min", "0.5", "ps_max", "2.5");

    assertThat(CaseFiles.read(table, ranges, warnings::add).fingerprint())
        .isEqualTo(read().fingerprint());
    assertThatThrownBy(() -> CaseFiles.read(table, warnings::add))
        .message()
        .hasLineCount(4)
        .contains("--tds-min");

    write("one.csv", header + "240,200,F1,1,3250,Süd,1250\n240,,F2,Süd,980.5,,\n");
    assertThatThrownBy(() -> CaseFiles.read(table, ranges, warnings::add))
        .hasMessageContaining("row 3, column primary_ct: relay \"Süd\" has a CT ratio of 240 here");
  }

  @Test
  void emptyRelayListOrBrokenKeysAreOneErrorAndNotOneForEachRow() throws IOException {
    write("relays.csv", RELAYS);
    assertThatThrownBy(this::read).message().hasLineCount(1).contains("no relays");

    write("case.toml", "cti = 0,3\n");
    assertThatThrownBy(this::read).message().hasLineCount(1).contains("case.toml, line 1");
  }

  @Test
  void tooManyRelaysAreRefused() throws IOException {
    write("relays.csv", RELAYS + "1,1,1,1,1,1\n".repeat(RelayCase.MOST_RELAYS + 1));

    assertThatThrownBy(this::read).hasMessageContaining("limit of 30000 relays");
  }

  @Test
  void exampleFilesAreTheBuiltInModels() {
    assertThat(CaseFiles.read(Path.of("experiments/relays/3bus"), warnings::add).fingerprint())
        .isEqualTo(PaperCases.threeBus().fingerprint());
    assertThat(CaseFiles.read(Path.of("experiments/relays/4bus"), warnings::add).fingerprint())
        .isEqualTo(PaperCases.fourBus().fingerprint());
    assertThat(warnings).isEmpty();
  }

  private RelayCase read() {
    return CaseFiles.read(folder, warnings::add);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text, UTF_8);
  }
}
