package io.github.jmetalmde.table;

import io.github.jmetalmde.support.Internal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that a reader wants of a table, and how a heading is known for one of them. */
@Internal
public final class Columns {
  private static final int LONGEST_HEADING = 80;
  private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern BRACKETED_UNIT =
      Pattern.compile("(.+?)[(\\[]([^()\\[\\]]*)[)\\]]\\W*", Pattern.DOTALL);
  private static final Pattern TRAILING_UNIT =
      Pattern.compile(
          "(.+?)(?:[\\s_,/.-]+|(?=%))(?:in[\\s_])?(k?a|m?s|amps?|amperes|sec|seconds|pu|%)\\W*",
          Pattern.DOTALL);

  record Heading(Column column, String unit) {}

  final List<Column> named;

  /** What the columns hold that have none of the names; null if they are not read. */
  final @Nullable Quantity others;

  private final Map<String, Column> bySpelling = new HashMap<>();

  private Columns(List<? extends Column> named, @Nullable Quantity others) {
    this.named = List.copyOf(named);
    this.others = others;
    for (Column column : named) {
      Stream.concat(Stream.of(column.title()), column.aliases().stream())
          .forEach(name -> bySpelling.putIfAbsent(letters(plain(name)), column));
    }
  }

  public static Columns of(List<? extends Column> named) {
    return new Columns(named, null);
  }

  public static Columns of(Column... named) {
    return of(List.of(named));
  }

  /**
   * These, and every other column too, as {@link Sheet#others}: one for each algorithm, say. The
   * header then need have none of the names, and a cell under no heading is an error.
   */
  public Columns andOthers(Quantity quantity) {
    return new Columns(named, quantity);
  }

  public boolean knows(String heading) {
    return recognise(heading).isPresent();
  }

  long countKnown(List<String> headings) {
    return headings.stream()
        .flatMap(text -> recognise(text).stream())
        .map(Heading::column)
        .distinct()
        .count();
  }

  Optional<Heading> recognise(String text) {
    if (text.length() > LONGEST_HEADING) {
      return Optional.empty();
    }
    String plain = plain(text);
    Optional<Heading> heading = called(plain, "");
    for (Pattern withUnit : List.of(BRACKETED_UNIT, TRAILING_UNIT)) {
      Matcher parts = withUnit.matcher(plain);
      if (parts.matches()) {
        // "ps_min (%)" has the letters of "ps_min", but its unit must not be lost.
        Optional<Heading> split = called(parts.group(1), parts.group(2).strip());
        heading = split.isPresent() && !spellsAnother(heading, split.get()) ? split : heading;
      }
    }
    return heading;
  }

  // "TDS (min)" is tds_min, not a dial in minutes.
  private static boolean spellsAnother(Optional<Heading> whole, Heading split) {
    return whole.isPresent() && !whole.get().column().equals(split.column());
  }

  private Optional<Heading> called(String name, String unit) {
    return Optional.ofNullable(bySpelling.get(letters(name))).map(c -> new Heading(c, unit));
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  private static String letters(String plain) {
    return NOT_A_LETTER.matcher(plain).replaceAll("");
  }
}
