package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.table.Columns;
import io.github.jmetalmde.table.Findings;
import io.github.jmetalmde.table.Sheet;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Refuses a column that looks like a setting, since a verdict that ignored it could be wrong. */
final class UnusedColumns {
  private static final int MOST_TOLD = 50;
  private static final int SHORTEST_SLIP = 4;
  private static final Pattern SETTING =
      Pattern.compile(
          "\\bhi(gh)? ?set|\\binst(ant\\w*)?\\b|\\b[it]e? ?>|^(50|51|67)[pngs]?\\d?\\b|delay|adder"
              + "|\\b(tds|tms|tsm|psm?|cti|taps?|td|iinst|tinst|iset|ipickup|dt)\\b|\\b(time)?dial|multiplier|pick ?up|\\bplug"
              + "|curve|characteristic|\\bride|inrush|definite|grading|settings?$|\\bstage ?\\d"
              + "|\\b(min|max)\\w* .*(time|multiple)|\\b(short|long) time");
  private static final Pattern REMARK =
      Pattern.compile("\\b(notes?|comments?|remarks?|old|previous|former|date|by)\\b");

  private UnusedColumns() {}

  static void review(Sheet sheet, Columns wanted, Findings findings) {
    for (String heading : sheet.unused().stream().limit(MOST_TOLD).toList()) {
      Optional<String> elsewhere = elsewhere(heading, wanted);
      if (elsewhere.isPresent()) {
        findings.warn(
            "%s: the column %s %s".formatted(sheet.source(), quote(heading), elsewhere.get()));
      } else if (looksLikeASetting(sheet, wanted, heading) && sheet.hasValuesUnder(heading)) {
        findings.error(
            sheet.whereHeader(),
            "the column %s looks like a setting, but is not one that this table can have.%s%s"
                    .formatted(quote(heading), sheet.suggestion(heading), advice(wanted))
                + " To have it ignored, begin its heading with \"note\".");
      } else {
        sheet.warnOfUnused(heading);
      }
    }
  }

  // One table may list both the relays and their present settings.
  private static Optional<String> elsewhere(String heading, Columns wanted) {
    if (wanted.equals(CaseColumn.RELAYS) && CaseColumn.SETTINGS.knows(heading)) {
      return Optional.of(
          "is read only from the settings that check is given. It locks nothing: equal ends of a range do.");
    }
    return wanted.equals(CaseColumn.SETTINGS) && CaseColumn.RELAYS.knows(heading)
        ? Optional.of("is not read from settings. The case's own relays say what holds.")
        : Optional.empty();
  }

  private static boolean looksLikeASetting(Sheet sheet, Columns wanted, String heading) {
    String words =
        heading
            .replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[-_\\s]+", " ");
    boolean slip =
        !wanted.equals(CaseColumn.FAULTS)
            && words.length() >= SHORTEST_SLIP
            && !sheet.suggestion(heading).isEmpty();
    return (slip || SETTING.matcher(words).find()) && !REMARK.matcher(words).find();
  }

  private static String advice(Columns wanted) {
    return wanted.equals(CaseColumn.FAULTS)
        ? " Settings belong in a relays table, and limits in case.toml."
        : " Beside its curve a relay has high_set_a, high_set_time, added_delay,"
            + " ride_through_current and ride_through_time.";
  }
}
