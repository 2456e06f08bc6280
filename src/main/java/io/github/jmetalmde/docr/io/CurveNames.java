package io.github.jmetalmde.docr.io;

import static io.github.jmetalmde.table.Findings.quote;

import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Findings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Knows curves by their own names, and by what manuals and engineers call them. */
final class CurveNames {
  private static final int MOST_CURVES = 20;
  private static final int MOST_WORDS = 5;
  private static final Pattern FILLER = Pattern.compile("[^\\p{L}\\p{N}]|curve|class|type|60255");
  private static final Pattern FAMILY_LAST = Pattern.compile("(.+?)(iec|ieee|us)");

  private static final String STANDARD = "(si|ni|sit|(standard|normal|normally)inv(erse)?)";
  private static final String MODERATELY = "(mi|mod(erately)?inv(erse)?)";
  private static final String VERY = "(vi|vit|veryinv(erse)?)";
  private static final String EXTREMELY = "(ei|eit|ext(remely)?inv(erse)?)";
  private static final String LONG = "(lti|long(time)?inv(erse)?)";

  /** A name with a family or a number has one meaning. One without needs a family assumed. */
  private record Spelling(Curve curve, String certain, String bare) {}

  /** The first of a bare name is the one assumed. */
  private static final List<Spelling> SPELLINGS =
      List.of(
          new Spelling(Curve.IEC_SI, "iec" + STANDARD + "|ieca|(iec)?c1", STANDARD),
          new Spelling(Curve.IEC_VI, "iec" + VERY + "|iecb|(iec)?c2", VERY),
          new Spelling(Curve.IEC_EI, "iec" + EXTREMELY + "|iecc|(iec)?c3", EXTREMELY),
          new Spelling(Curve.IEC_LTI, "(iec|uk)" + LONG + "|(iec)?c4", LONG),
          new Spelling(Curve.IEEE_MI, "ieee" + MODERATELY, MODERATELY),
          new Spelling(Curve.IEEE_VI, "ieee" + VERY, VERY),
          new Spelling(Curve.IEEE_EI, "ieee" + EXTREMELY, EXTREMELY),
          new Spelling(Curve.US_U1, "us" + MODERATELY + "|u1", MODERATELY),
          new Spelling(Curve.US_U2, "usinverse|u2", "(?!)"),
          new Spelling(Curve.US_U3, "us" + VERY + "|u3", VERY),
          new Spelling(Curve.US_U5, "usshorttimeinverse|u5", "(?!)"),
          new Spelling(Curve.DT, "dmt|def(inite)?(time)?", "(?!)"));

  private final List<Curve> known;
  private final List<String> names;
  private final Findings findings;
  private final Map<List<Object>, List<Curve>> read = new HashMap<>();

  CurveNames(List<Curve> known, Findings findings) {
    this.known = known;
    this.findings = findings;
    names = known.stream().map(Curve::name).toList();
  }

  /** The curves that a cell lists: "IEC SI" is one and "IEC_SI IEC_VI" is two. */
  List<Curve> list(Cell cell) {
    List<Curve> curves = list(cell.text(), List.of());
    if (curves.isEmpty() || curves.size() > MOST_CURVES) {
      throw new BadInputException("name from 1 to " + MOST_CURVES + " curves.");
    }
    if (curves.size() > 1 && curves.stream().anyMatch(Curve::isTable)) {
      throw new BadInputException("a device with a table of points has no other curve.");
    }
    return curves;
  }

  /** The one curve of a setting. A name without a family is first looked for in {@code offered}. */
  Curve one(Cell cell, List<Curve> offered) {
    List<Curve> curves = list(cell.text(), offered);
    if (curves.size() != 1) {
      throw new BadInputException("a setting has one curve.");
    }
    return curves.get(0);
  }

  private List<Curve> list(String text, List<Curve> offered) {
    return read.computeIfAbsent(
        List.of(text, offered),
        key ->
            Arrays.stream(StringUtils.split(text, ",;|"))
                .flatMap(part -> phrases(part.strip(), offered).stream())
                .toList());
  }

  // The longest run of words that names a curve comes first.
  private List<Curve> phrases(String text, List<Curve> offered) {
    Matcher turned = FAMILY_LAST.matcher(letters(text));
    Optional<Curve> whole =
        find(text, offered)
            .or(
                () ->
                    turned.matches()
                        ? certain(turned.group(2) + turned.group(1))
                        : Optional.empty());
    if (whole.isPresent()) {
      return List.of(whole.get());
    }
    List<Curve> curves = new ArrayList<>();
    List<String> words = List.of(StringUtils.split(text));
    for (int from = 0; from < words.size() && curves.size() <= MOST_CURVES; ) {
      int to = Math.min(words.size(), from + MOST_WORDS) + 1;
      Optional<Curve> found = Optional.empty();
      while (found.isEmpty() && --to > from) {
        found = find(String.join(" ", words.subList(from, to)), offered);
      }
      String rest = String.join(" ", words.subList(from, words.size()));
      curves.add(found.orElseThrow(() -> unknown(rest)));
      from = to;
    }
    return curves;
  }

  private BadInputException unknown(String text) {
    return new BadInputException(
        "Unknown curve " + quote(text) + "." + Names.suggestion(text, names));
  }

  private Optional<Curve> find(String text, List<Curve> offered) {
    return Names.find(text, names)
        .map(name -> known.get(names.indexOf(name)))
        .or(() -> certain(letters(text)))
        .or(() -> assumed(text, offered));
  }

  private static Optional<Curve> certain(String letters) {
    return SPELLINGS.stream()
        .filter(s -> letters.matches(s.certain()))
        .map(Spelling::curve)
        .findFirst();
  }

  private Optional<Curve> assumed(String text, List<Curve> offered) {
    List<Curve> fitting =
        SPELLINGS.stream()
            .filter(s -> letters(text).matches(s.bare()))
            .map(Spelling::curve)
            .toList();
    List<Curve> own = fitting.stream().filter(offered::contains).toList();
    Optional<Curve> taken = (own.isEmpty() ? fitting : own).stream().findFirst();
    if (taken.isPresent() && own.size() != 1) {
      findings.warn(
          "The curve %s names no family, so it is taken as %s. Other families are timed differently."
              .formatted(quote(text), taken.get().name()));
    }
    return taken;
  }

  private static String letters(String text) {
    return FILLER.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
