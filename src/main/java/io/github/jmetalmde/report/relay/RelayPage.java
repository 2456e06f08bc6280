package io.github.jmetalmde.report.relay;

import static io.github.jmetalmde.docr.model.Decimals.exact;

import io.github.jmetalmde.docr.model.Fault;
import io.github.jmetalmde.docr.model.RelayCase;
import io.github.jmetalmde.docr.model.Rules;
import io.github.jmetalmde.docr.solve.Assessment;
import io.github.jmetalmde.docr.solve.Crossing;
import io.github.jmetalmde.report.page.Figure;
import io.github.jmetalmde.report.page.Page;
import io.github.jmetalmde.study.stats.Numbers;
import io.github.jmetalmde.support.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays out report.html. Long tables start folded, and a browser is spared what it cannot hold. */
final class RelayPage {
  private static final int LONGEST_OPEN = 60;
  private static final int TIGHTEST = 20;
  private static final int MOST_ROWS = 20_000;
  private static final int MOST_FIGURES = 5_000;
  private static final int MOST_CHAINS = 100;

  private RelayPage() {}

  /** {@code reasons} are the violations, or the chain that makes the case infeasible. */
  static Page of(
      RelayCase relayCase,
      Verdict verdict,
      List<String> reasons,
      @Nullable Checked checked,
      List<String> warnings) {
    Page page =
        new Page(relayCase.name(), "Relay coordination")
            .script(RelayPage.class, "curves.js")
            .script(RelayPage.class, "time-current.js")
            .script(RelayPage.class, "chain.js")
            .script(RelayPage.class, "find-relay.js")
            .section("Verdict")
            .finding(verdict.headline(), verdict.grounds(), verdict.tone());
    sentences(page, checked == null ? "The cause" : "Violations", reasons);
    sentences(page, "Warnings", warnings);
    page.subsection("The case").facts(facts(relayCase));
    page.paragraph(
        "Each device has one curve, with any high-set and added delay. Breaker time, overshoot, CT"
            + " error and a fuse's tolerance must be inside the CTI. Reset, reclosing and damage"
            + " curves are left out.");
    if (checked != null) {
      table(page.section("Settings"), Tables.settings(checked));
      page.foldedTable(Tables.primaryTimes(checked.assessment(), MOST_ROWS));
      if (!checked.assessment().margins().isEmpty()) {
        margins(page, checked);
      }
      chains(page.section("Curves"), checked);
      if (!checked.assessment().margins().isEmpty()) {
        pairs(page, checked);
      }
    }
    return page;
  }

  private static void margins(Page page, Checked checked) {
    Assessment assessment = checked.assessment();
    page.section("Margins");
    if (assessment.margins().size() > LONGEST_OPEN) {
      page.table(Tables.margins(assessment, TIGHTEST));
    }
    table(page, Tables.margins(assessment, MOST_ROWS));
    if (!checked.dips().isEmpty()) {
      table(page, Tables.dips(checked, MOST_ROWS));
    }
    sentences(page, "Crossings", checked.crossings().stream().map(Crossing::message).toList());
  }

  private static void chains(Page page, Checked checked) {
    List<Chain> chains = Chain.of(checked.assessment().relayCase());
    if (chains.isEmpty()) {
      return;
    }
    page.subsection("Devices in series")
        .paragraph(
            "Each sheet is in the amperes of the device that trips first. A backup that sees another"
                + " current, as through a transformer, is referred by the ratio at the pair's weakest"
                + " fault. A curve ends at its device's greatest fault current.");
    if (chains.size() > MOST_CHAINS) {
      page.paragraph(
          "Only the first %s of %s chains are drawn.".formatted(MOST_CHAINS, chains.size()));
    }
    var figures = new ChainFigures(checked);
    chains.stream().limit(MOST_CHAINS).map(figures::of).forEach(page::figure);
  }

  private static void pairs(Page page, Checked checked) {
    List<Figure> figures = PairFigures.of(checked);
    page.subsection("Pairs")
        .paragraph(
            "One figure for each pair, the worst first, with its worst fault labelled. The backup's"
                + " curve is referred to the primary's amperes by the ratio at that fault.");
    if (figures.size() > MOST_FIGURES) {
      page.paragraph(
          "Only the worst %s of %s are drawn."
              .formatted(Numbers.count(MOST_FIGURES, "pair"), figures.size()));
    }
    page.figures(figures.subList(0, Math.min(MOST_FIGURES, figures.size())));
  }

  private static void sentences(Page page, String heading, List<String> sentences) {
    if (sentences.isEmpty()) {
      return;
    }
    page.subsection(heading);
    if (sentences.size() <= LONGEST_OPEN) {
      page.list(sentences);
      return;
    }
    page.list(sentences.subList(0, TIGHTEST));
    List<String> rest = sentences.subList(TIGHTEST, Math.min(MOST_ROWS, sentences.size()));
    var table =
        new Table("And " + (sentences.size() - TIGHTEST) + " more", List.of("No.", heading));
    rest.forEach(text -> table.row(String.valueOf(TIGHTEST + table.rows().size() + 1), text));
    page.foldedTable(table.textColumns(2));
  }

  private static void table(Page page, Table table) {
    if (table.rows().size() <= LONGEST_OPEN) {
      page.table(table);
    } else {
      page.foldedTable(table);
    }
  }

  static String size(RelayCase relayCase) {
    List<Fault> faults = relayCase.faults();
    long scenarios = faults.stream().map(Fault::scenario).distinct().count();
    return Numbers.count(relayCase.relays().size(), "relay")
        + ", "
        + Numbers.count(faults.size(), "fault")
        + ", "
        + Numbers.count(faults.stream().mapToLong(fault -> fault.backups().size()).sum(), "pair")
        + (scenarios > 1 ? ", " + Numbers.count(scenarios, "scenario") : "");
  }

  private static Map<String, String> facts(RelayCase relayCase) {
    Rules rules = relayCase.rules();
    Map<String, String> facts = new LinkedHashMap<>();
    if (!relayCase.source().isEmpty()) {
      facts.put("Source", relayCase.source());
    }
    facts.put("Size", size(relayCase));
    boolean own =
        relayCase.faults().stream()
            .flatMap(f -> f.backups().stream())
            .anyMatch(b -> b.cti() != null);
    facts.put("CTI", exact(rules.cti()) + " s" + (own ? ", unless a pair has its own" : ""));
    facts.put(
        "Held",
        rules.wholeRange() ? "at the listed faults and between them" : "at the listed faults");
    List<String> limits = limits(relayCase);
    if (!limits.isEmpty()) {
      facts.put("Limits", String.join("; ", limits));
    }
    return facts;
  }

  private static List<String> limits(RelayCase relayCase) {
    Rules rules = relayCase.rules();
    List<String> limits = new ArrayList<>();
    if (rules.minTime() > 0) {
      limits.add("primaries take at least " + exact(rules.minTime()) + " s");
    }
    if (Double.isFinite(rules.maxTime())) {
      limits.add("primaries take at most " + exact(rules.maxTime()) + " s");
    }
    if (relayCase.relays().stream().anyMatch(relay -> relay.loadCurrent() > 0)) {
      limits.add("pickup is at least " + exact(rules.loadMargin()) + " times load");
    }
    if (rules.minMultiple() > 1) {
      limits.add("faults are at least " + exact(rules.minMultiple()) + " times pickup");
    }
    if (rules.minBackupMultiple() > 0) {
      limits.add("backups see at least " + exact(rules.minBackupMultiple()) + " times pickup");
    }
    if (Double.isFinite(rules.maxBackupTime())) {
      limits.add("backups take at most " + exact(rules.maxBackupTime()) + " s");
    }
    if (Double.isFinite(rules.maxMultiple())) {
      limits.add("curves are flat above " + exact(rules.maxMultiple()) + " times pickup");
    }
    return limits;
  }
}
