package io.github.jmetalmde.report.relay;

import io.github.jmetalmde.docr.io.Ct;
import io.github.jmetalmde.docr.model.Decimals;
import io.github.jmetalmde.docr.model.Elements;
import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.Relay;
import io.github.jmetalmde.docr.model.Setting;
import io.github.jmetalmde.docr.solve.Assessment;
import io.github.jmetalmde.docr.solve.Margin;
import io.github.jmetalmde.docr.solve.check.Crossings;
import io.github.jmetalmde.docr.solve.check.Crossings.Dip;
import io.github.jmetalmde.docr.solve.timing.Span;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Cell;
import io.github.jmetalmde.support.Table.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The tables that the terminal and the page share. */
final class Tables {
  private Tables() {}

  /** Every digit is shown: an engineer who copies fewer could break a margin. */
  static Table settings(Checked checked) {
    List<Relay> relays = checked.assessment().relayCase().relays();
    List<Setting> settings = checked.assessment().settings();
    List<Elements> elements =
        IntStream.range(0, relays.size())
            .mapToObj(r -> relays.get(r).elements(settings.get(r)))
            .toList();
    boolean anyHighSet = elements.stream().anyMatch(Elements::hasHighSet);
    boolean anyDelay = elements.stream().anyMatch(own -> own.addedDelay() > 0);
    List<String> header =
        new ArrayList<>(List.of("Relay", "Curve", "CT", "TDS", "PS", "Pickup (A)"));
    header.addAll(anyHighSet ? List.of("High-set") : List.of());
    header.addAll(anyDelay ? List.of("Added delay (s)") : List.of());
    var table =
        new Table("Settings of " + Numbers.count(relays.size(), "relay"), header).textColumns(2);
    for (int r = 0; r < relays.size(); r++) {
      Relay relay = relays.get(r);
      Setting setting = settings.get(r);
      Ct ct = checked.opened().ct(relay);
      List<String> row =
          new ArrayList<>(List.of(relay.name(), setting.curve().name(), ct.toString()));
      row.add(relay.isFixed() ? "-" : Decimals.exact(setting.dial()));
      row.add(ct.exists() ? Decimals.exact(setting.plug()) : "-");
      double pickup = relay.pickup(setting.plug());
      row.add(ct.exists() ? Decimals.brief(pickup) : Decimals.exact(pickup));
      row.addAll(anyHighSet ? List.of(highSet(elements.get(r))) : List.of());
      row.addAll(anyDelay ? List.of(Decimals.exact(elements.get(r).addedDelay())) : List.of());
      table.row(row.toArray(String[]::new));
    }
    return table;
  }

  static String highSet(Elements elements) {
    return elements.hasHighSet()
        ? Decimals.exact(elements.highSetCurrent())
            + " A in "
            + Decimals.exact(elements.highSetTime())
            + " s"
        : "-";
  }

  /** The first {@code most} places where a margin is less than at the faults on either side. */
  static Table dips(Checked checked, int most) {
    List<Dip> all = checked.dips();
    String caption =
        all.size() <= most
            ? "Least margins between the listed faults"
            : "The "
                + most
                + " tightest of "
                + Numbers.count(all.size(), "margin")
                + " between the listed faults";
    var header =
        List.of("Where", "Primary", "Backup", "Verdict", "Margin (s)", "CTI (s)", "Current (A)");
    var table = new Table(caption, header).textColumns(4);
    for (Dip dip : all.subList(0, Math.min(most, all.size()))) {
      Span span = dip.span();
      Tone tone = dip.isShort() ? Tone.BAD : Tone.PLAIN;
      table.row(
          List.of(
              Cell.of(dip.place().isEmpty() ? span.faults(" to ") : dip.place()),
              Cell.of(span.weak().fault().primary()),
              Cell.of(span.weak().backup().relay()),
              Cell.of(dip.isShort() ? shortBy(span.cti() - dip.margin()) : "ok", tone),
              Cell.of(seconds(dip.margin()), tone),
              Cell.of(Decimals.exact(span.cti())),
              Cell.of(Crossings.amperes(dip.current()))));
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
      case TOO_SHORT -> shortBy(margin.shortfall());
      case BACKUP_NO_PICKUP -> "backup no pickup";
      case PRIMARY_NO_PICKUP -> "primary no pickup";
      case LEFT_OUT -> "left out";
    };
  }

  private static String shortBy(double shortfall) {
    return (shortfall < 5e-5 ? String.format(Locale.ROOT, "%.1e", shortfall) : seconds(shortfall))
        + " s short";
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
