package io.github.jmetalmde.report.relay;

import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.solve.Assessment;
import io.github.jmetalmde.docr.solve.Margin;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Cell;
import io.github.jmetalmde.support.Table.Tone;
import java.util.List;
import java.util.Locale;

/** The tables that the terminal and the page share. */
final class Tables {
  private Tables() {}

  /** Every digit is shown: an engineer who copies fewer could break a margin. */
  static Table settings(Assessment assessment) {
    String caption = "Settings of " + Numbers.count(assessment.settings().size(), "relay");
    var table =
        new Table(caption, List.of("Relay", "Curve", "TDS", "PS", "Pickup (A)")).textColumns(2);
    for (int r = 0; r < assessment.settings().size(); r++) {
      Relay relay = assessment.relayCase().relays().get(r);
      Setting setting = assessment.settings().get(r);
      table.row(
          relay.name(),
          setting.curve().name(),
          Decimals.exact(setting.dial()),
          Decimals.exact(setting.plug()),
          Decimals.brief(setting.plug() * relay.ctRatio()));
    }
    return table;
  }

  /** The first {@code most} margins. */
  static Table margins(Assessment assessment, int most) {
    List<Margin> all = assessment.margins();
    String caption =
        all.size() <= most
            ? "Margins, the worst first"
            : "The " + most + " tightest of " + Numbers.count(all.size(), "margin");
    var header =
        List.of(
            "Fault",
            "Primary",
            "Backup",
            "Verdict",
            "Margin (s)",
            "CTI (s)",
            "Primary (s)",
            "Backup (s)");
    var table = new Table(caption, header).textColumns(4);
    for (Margin margin : all.subList(0, Math.min(most, all.size()))) {
      Tone tone = tone(margin.status());
      table.row(
          List.of(
              Cell.of(margin.fault().label()),
              Cell.of(margin.fault().primary()),
              Cell.of(margin.backup().relay()),
              Cell.of(verdict(margin), tone),
              Cell.of(seconds(margin.seconds()), tone),
              Cell.of(Decimals.exact(margin.cti())),
              Cell.of(seconds(margin.primaryTime())),
              Cell.of(seconds(margin.backupTime()))));
    }
    return table;
  }

  static Table primaryTimes(Assessment assessment, int most) {
    List<Fault> faults = assessment.relayCase().faults();
    String caption =
        faults.size() <= most
            ? "Primary times"
            : "The first " + Numbers.count(most, "primary time");
    var table =
        new Table(caption, List.of("Fault", "Primary", "Current (A)", "Weight", "Time (s)"))
            .textColumns(2);
    for (int f = 0; f < Math.min(most, faults.size()); f++) {
      Fault fault = faults.get(f);
      table.row(
          fault.label(),
          fault.primary(),
          Decimals.brief(fault.current()),
          Decimals.brief(fault.weight()),
          seconds(assessment.primaryTimes().get(f)));
    }
    return table;
  }

  static String verdict(Margin margin) {
    return switch (margin.status()) {
      case OK -> "ok";
      case TOO_SHORT ->
          (margin.shortfall() < 5e-5
                  ? String.format(Locale.ROOT, "%.1e", margin.shortfall())
                  : seconds(margin.shortfall()))
              + " s short";
      case BACKUP_NO_PICKUP -> "backup no pickup";
      case PRIMARY_NO_PICKUP -> "primary no pickup";
      case LEFT_OUT -> "left out";
    };
  }

  static String seconds(double value) {
    if (Double.isFinite(value)) {
      return String.format(Locale.ROOT, "%.4f", value);
    }
    return Double.isNaN(value) ? "-" : "never";
  }

  private static Tone tone(Margin.Status status) {
    if (status.isViolation()) {
      return Tone.BAD;
    }
    return status == Margin.Status.LEFT_OUT ? Tone.MUTED : Tone.PLAIN;
  }
}
