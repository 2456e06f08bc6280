package io.github.jmetalmde.docr.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The two models of Thangaraj, Pant and Abraham (2010). Their Table 11, row 4, and Table 13, row 6,
 * misprint CT ratios; here each relay has its own ratio from Tables 10 and 12 throughout.
 */
public final class PaperCases {
  private static final String PAPER = "Thangaraj, Pant and Abraham (2010), ";
  private static final Rules RULES = Rules.DEFAULT.withTimes(0.05, 1);

  private PaperCases() {}

  /** The IEEE 3-bus model: 6 relays and 8 pairs. */
  public static RelayCase threeBus() {
    return new RelayCase(
        "docr-3bus",
        PAPER + "Tables 10 and 11",
        relays(2.06, 2.06, 2.23, 2.23, 0.8, 0.8),
        List.of(
            new Fault("R1-close", "1", 9.46, new Backup("5", 9.46)),
            new Fault("R1-far", "1", 14.08, new Backup("5", 14.08)),
            new Fault("R2-close", "2", 26.91),
            new Fault("R2-far", "2", 100.63),
            new Fault("R3-close", "3", 8.81, new Backup("6", 8.81)),
            new Fault("R3-far", "3", 12.07, new Backup("6", 12.07)),
            new Fault("R4-close", "4", 37.68),
            new Fault("R4-far", "4", 136.23),
            new Fault("R5-close", "5", 17.93, new Backup("4", 17.93)),
            new Fault("R5-far", "5", 25.9, new Backup("4", 25.9)),
            new Fault("R6-close", "6", 14.35, new Backup("2", 14.35)),
            new Fault("R6-far", "6", 19.2, new Backup("2", 19.2))),
        RULES);
  }

  /** The IEEE 4-bus model: 8 relays and 9 pairs. */
  public static RelayCase fourBus() {
    return new RelayCase(
        "docr-4bus",
        PAPER + "Tables 12 and 13",
        relays(0.48, 0.48, 1.1789, 1.1789, 1.5259, 1.5259, 1.2018, 1.2018),
        List.of(
            new Fault("R1-close", "1", 20.32, new Backup("5", 20.32)),
            new Fault("R1-far", "1", 12.48, new Backup("5", 12.48)),
            new Fault("R2-close", "2", 88.85),
            new Fault("R2-far", "2", 23.75),
            new Fault("R3-close", "3", 13.61, new Backup("7", 13.61)),
            new Fault("R3-far", "3", 10.38, new Backup("7", 10.38)),
            new Fault("R4-close", "4", 116.81, new Backup("1", 1.16)),
            new Fault("R4-far", "4", 31.92),
            new Fault("R5-close", "5", 116.7),
            new Fault("R5-far", "5", 31.92),
            new Fault("R6-close", "6", 16.67, new Backup("2", 16.67)),
            new Fault("R6-far", "6", 12.07, new Backup("2", 12.07)),
            new Fault("R7-close", "7", 71.7),
            new Fault("R7-far", "7", 18.91),
            new Fault("R8-close", "8", 19.27, new Backup("4", 19.27)),
            new Fault("R8-far", "8", 11, new Backup("4", 11))),
        RULES);
  }

  private static List<Relay> relays(double... ctRatios) {
    SettingRange dial = SettingRange.continuous(0.05, 1.1);
    SettingRange plug = SettingRange.continuous(1.25, 1.5);
    return IntStream.range(0, ctRatios.length)
        .mapToObj(i -> new Relay(String.valueOf(i + 1), ctRatios[i], dial, plug, Curve.IEC_SI))
        .toList();
  }
}
