package io.github.jmetalmde.docr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.docr.model.Backup;
import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.Elements;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.SettingRange;
import io.github.jmetalmde.docr.solve.Assessment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Devices, ranges and names in the forms that engineers write. Rows are parted by "//". */
class DeviceFilesTest {
  private static final String DIALS = "tds_min = 0.05\ntds_max = 1\n";
  private static final String FUSE = "[curves.K]\ncurrents = [1000, 100]\ntimes = [0.1, 10]\n";

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @BeforeEach
  void writeCase() throws IOException {
    write("case.toml", DIALS + "ps_values = [1, 2]\n" + FUSE);
    write("relays.csv", "relay,ct_ratio//A,300/5//B,600/5");
    write("faults.csv", "fault,primary,primary_current,backup,backup_current//F,A,900,B,900");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Normal inverse | IEC_SI",
        "IEC Class B | IEC_VI",
        "Extremely Inverse (IEEE) | IEEE_EI",
        "IEC very inverse IEEE very inverse U3 | IEC_VI IEEE_VI US_U3",
        "long-time inverse; definite time; C3 | IEC_LTI DT IEC_EI",
        "IEC SI EI | IEC_SI IEC_EI"
      })
  void curveGoesByItsEverydayNames(String typed, String meant) throws IOException {
    write("relays.csv", "relay,ct_ratio,curve//A,60," + typed + "//B,120,");

    assertThat(first().curves()).extracting(Curve::name).containsExactly(meant.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ct_ratio,ps_values//A,300/5,50% 125 % | 2.5 6.25",
        "ct_ratio,ps_min (%),ps_max %,ps_step (x In)//A,300/5,50,100,0.25 | 2.5 3.75 5",
        "ct_ratio,pickup_min,pickup_max (kA),pickup_step//A,300/5,100,0.12,10 | 1.66666666667 1.83333333333 2",
        "ct_ratio,pickup_values//A,,150 300 | 150 300"
      })
  void plugsMayBeInPerCentOrPrimaryAmperes(String table, String plugs) throws IOException {
    write("relays.csv", "relay," + table + "//B,120");

    double[] values = Stream.of(plugs.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(exactValues(first().plug())).containsExactly(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ct_ratio,ps_values//A,60,50% | column ps_values: a plug in per cent",
        "ct_ratio,ps_min,ps_max//A,300/5,50%,200 | column ps_max: \"200\" has no unit",
        "ct_ratio,ps_values//A,300/5,50 75 100% | column ps_values: \"50\" has no unit",
        "ct_ratio,pickup_values//A,300/5,2.5 5 | 2.5 A is too low for primary amperes",
        "ct_ratio,pickup_values,ps_values//A,300/5,300,5 | as ps or as pickup, not both",
        "ct_ratio,curve//A,60,ANSI very inverse | column curve: Unknown curve",
        "ct_ratio,curve//A,60,K | column ct_ratio: K is a table of points",
        "ct_ratio,curve//A,1,K IEC_SI | has no other curve",
        "ct_ratio,high_set_a//A,60,2000 | the column high_set_time is missing",
        "ct_ratio,high_set_a,high_set_time//A,60,,0.05 | column high_set_a: the cell is empty",
        "ct_ratio,high_set,high_set_time//A,60,8,0.05 | 8 A is not above the pickup of 60 A",
        "ct_ratio,high_set (x In),high_set_time//A,60,80,0.05 | the unit \"x in\" is not known",
        "ct_ratio,ride_through_current//A,60,900 | the column ride_through_time is missing",
        "ct_ratio,I>> (A)//A,60,2000 | \"I>> (A)\" looks like a setting",
        "ct_ratio,Instantaneous//A,60,2000 | \"Instantaneous\" looks like a setting",
        "ct_ratio,50P1//A,60,2000 | \"50P1\" looks like a setting",
        "ct_ratio,added_dealy//A,60,0.1 | Did you mean \"added_delay\"?"
      })
  void relayWithoutOneMeaningIsRefused(String table, String message) throws IOException {
    write("relays.csv", "relay," + table + "//B,120");

    assertThatThrownBy(this::first).hasMessageContaining(message);
  }

  @Test
  void columnsThatSetNothingAreStillOnlyUnused() throws IOException {
    write(
        "relays.csv",
        "relay,ct_ratio,Radial,Installed,Setting date,note high-set,Reset delay,tms//A,60,y,y,May,9,,0.1//B,120");

    assertThat(first().elements()).isEqualTo(Elements.NONE);
    assertThat(warnings).hasSize(6).last().asString().contains("It locks nothing");
  }

  @Test
  void slipsThatWouldFlatterTheVerdictGetWarnings() throws IOException {
    write("case.toml", DIALS + "ps_values = [1]\nwhole_range = true");
    write(
        "relays.csv",
        "relay,ct_ratio,high_set_a,high_set_time,load_current//A,60,,,0.04//B,120,800,50,");

    first();

    assertThat(String.join("\n", warnings))
        .hasLineCount(3)
        .contains("\"50\" is read as seconds", "Is it in kA?", "at only one current");
  }

  @Test
  void fuseTakesNoDefaultsAndItsPointsInAnyOrder() throws IOException {
    write("relays.csv", "relay,ct_ratio,curve//A,,K//B,120,");
    write("settings.csv", "relay,tms,ps//B,0.5,1");

    Assessment checked = check();

    // Halfway between the points on log scales, the time is their geometric mean.
    assertThat(first().curves().get(0).secondsPerDial(Math.sqrt(1e5))).isCloseTo(1, within(1e-12));
    assertThat(checked.primaryTimes().get(0)).isCloseTo(1e5 / (900 * 900), within(1e-12));
  }

  @Test
  void headingsOfAPaperBelongToTheRelayBeforeThem() throws IOException {
    write(
        "faults.csv", "Main relay,Fault current (kA),Back-up relay,Fault current (A)//A,0.9,B,800");

    assertThat(read(false).relayCase().faults())
        .containsExactly(new Fault("A at 900 A", "A", 900, new Backup("B", 800)));
  }

  @ParameterizedTest
  @CsvSource({"Bay 1, bay_1, 1", "R-12, R12, 1", "R1, R1', 1", "1-12, 11-2, 0", "R1.1, R11, 0"})
  void namesThatNearlyAgreeAreNoticed(String one, String other, int count) throws IOException {
    write("relays.csv", "relay,ct_ratio//A,60//B,60//" + one + ",60//" + other + ",60");

    read(false);

    assertThat(warnings).filteredOn(text -> text.contains("only in case")).hasSize(count);
  }

  @Test
  void checkNeedsNeitherRangesNorCtsButThenAPlugSaysNothing() throws IOException {
    write("case.toml", "");
    write("relays.csv", "relay//A//B");
    write("settings.csv", "relay,tms,pickup (A),curve//A,0.1,90,IEC VI//B,0.5,300,IEC VI");

    // 13.5 · (0.5 / 2 − 0.1 / 9)
    assertThat(check().minMargin().orElseThrow()).isCloseTo(3.225, within(1e-12));
    assertThat(check().isFeasible()).isTrue();

    write("settings.csv", "relay,tms,ps//A,0.1,1//B,0.5,1");
    assertThatThrownBy(this::check)
        .hasMessageContaining("column ps: the case gives relay \"A\" no ct_ratio");
  }

  @Test
  void settingsKeepReplaceOrSwitchOffTheHighSetOfTheCase() throws IOException {
    write("relays.csv", "relay,ct_ratio,high_set_a,high_set_time//A,60,800,50 ms//B,120,800,0.2");
    write("settings.csv", "relay,tms,ps//A,0.1,1//B,0.5,1");
    assertThat(check().minMargin().orElseThrow()).isCloseTo(0.15, within(1e-12));

    write("settings.csv", "relay,tms,ps,high_set_a,high_set_time//A,0.1,1,,//B,0.5,1,,0.4");
    assertThat(check().minMargin().orElseThrow()).isCloseTo(0.35, within(1e-12));

    write("settings.csv", "relay,tms,ps,high_set_a//A,0.1,1,800//B,0.5,1,off");
    Assessment off = check();
    SettingsFiles.writeSettings(folder.resolve("settings.csv"), off);
    assertThat(off.minMargin().orElseThrow())
        .isCloseTo(0.07 / (Math.pow(7.5, 0.02) - 1) - 0.05, within(1e-12));
    assertThat(check().settings()).isEqualTo(off.settings());
  }

  @Test
  void settingsThatDescribeAnotherRelayAreRefused() throws IOException {
    write("settings.csv", "relay,tms,ps,CT//A,0.1,1,400/5//B,0.5,1,120");

    assertThatThrownBy(this::check)
        .message()
        .hasLineCount(1)
        .endsWith("it is 400/5 here, but 300/5 in the case.");
  }

  private static double[] exactValues(SettingRange range) {
    return DoubleStream.iterate(range.min(), Double::isFinite, v -> range.ceil(Math.nextUp(v)))
        .toArray();
  }

  private Assessment check() {
    OpenedCase opened = read(true);
    return Assessment.of(
        opened.relayCase(),
        SettingsFiles.read(folder.resolve("settings.csv"), opened, warnings::add));
  }

  private Relay first() {
    return read(false).relayCase().relays().get(0);
  }

  private OpenedCase read(boolean toCheck) {
    return CaseFiles.open(folder.toString(), Map.of(), toCheck, warnings::add);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text.replace("//", "\n") + "\n");
  }
}
