package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.table.Column;
import io.github.jmetalmde.table.Line;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Notices a name that differs from an earlier one only in case, spaces or punctuation. */
final class Spellings {
  /** Between two digits a sign counts, so that 1-12 and 11-2 stay two names. */
  private static final Pattern SIGNS =
      Pattern.compile("(?<=\\d)([\\p{Punct}\\p{Pd}\\s]++)(?=\\d)|[\\p{Punct}\\p{Pd}\\s]++");

  /** Signs that tell two relays apart on many drawings: R1 and R1', or A+ and A-. */
  private static final Pattern MEANINGFUL = Pattern.compile("['\"*+]");

  /** A name, and the row that first has it. */
  record Use(String name, long row) {}

  private final Set<String> seen = new HashSet<>();
  private final Map<String, Use> first = new HashMap<>();

  /** The earlier spelling, when {@code name} is first met and has one. */
  Optional<Use> other(String name, long row) {
    return seen.add(name)
        ? Optional.ofNullable(first.putIfAbsent(key(name), new Use(name, row)))
        : Optional.empty();
  }

  /** Warns that two spellings are taken as two of {@code what}. */
  void warnOfOther(Line line, Column column, String name, String what) {
    other(name, line.number())
        .ifPresent(
            earlier ->
                line.findings()
                    .warn(
                        "%s: %s They are taken as two %s."
                            .formatted(line.where(column), compare(name, earlier), what)));
  }

  static String compare(String name, Use earlier) {
    return "%s differs from %s in row %s only in case, spaces or punctuation."
        .formatted(quote(name), quote(earlier.name()), earlier.row());
  }

  static boolean mayBeMeant(String name, Use earlier) {
    return MEANINGFUL.matcher(name + earlier.name()).find();
  }

  private static String key(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return SIGNS.matcher(plain).replaceAll(sign -> sign.group(1) == null ? "" : "-");
  }
}
