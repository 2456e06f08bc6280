package io.github.jmetalmde.study.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns any text into LaTeX that pdflatex prints as that text. */
final class LatexText {
  private static final Map<Character, String> SPELLED =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('|', "\\textbar{}"),
          Map.entry('`', "\\textasciigrave{}"),
          Map.entry('–', "\\textendash{}"),
          Map.entry('—', "\\textemdash{}"),
          Map.entry('’', "'"),
          Map.entry('−', "$-$"),
          Map.entry('×', "$\\times$"),
          Map.entry('·', "$\\cdot$"),
          Map.entry('±', "$\\pm$"),
          Map.entry('≤', "$\\le$"),
          Map.entry('≥', "$\\ge$"),
          Map.entry('µ', "$\\mu$"),
          Map.entry('λ', "$\\lambda$"),
          Map.entry('Λ', "$\\Lambda$"));
  private static final String BACKSLASHED = "#$%&_{}";
  private static final String GREEK = "αβγδεζηθικμνξπρστυφχψωΓΔΘΞΠΣΦΨΩ";
  private static final String NOT_IN_T1 = "ĦħĸĿŀŉŦŧ÷";

  private LatexText() {}

  static String escape(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(LatexText::escape)
        .collect(Collectors.joining())
        // Doubled, these would join into a dash or a quotation mark.
        .replaceAll("([-,'])(?=\\1)", "$1{}");
  }

  private static String escape(int codePoint) {
    if (Character.isISOControl(codePoint) || Character.isSpaceChar(codePoint)) {
      return " ";
    }
    String spelled = Character.isBmpCodePoint(codePoint) ? SPELLED.get((char) codePoint) : null;
    if (spelled != null) {
      return spelled;
    }
    if (BACKSLASHED.indexOf(codePoint) >= 0) {
      return "\\" + Character.toString(codePoint);
    }
    if (GREEK.indexOf(codePoint) >= 0) {
      return greek(codePoint);
    }
    boolean latin = codePoint >= 'À' && codePoint <= 'ž' && NOT_IN_T1.indexOf(codePoint) < 0;
    // pdflatex stops at a character that its fonts lack, so that one is shown by its number.
    return codePoint <= '~' || latin
        ? Character.toString(codePoint)
        : String.format(Locale.ROOT, "(U+%04X)", codePoint);
  }

  private static String greek(int codePoint) {
    String name = Character.getName(codePoint).replaceFirst(".* ", "");
    String lower = name.toLowerCase(Locale.ROOT);
    return "$\\"
        + (Character.isUpperCase(codePoint) ? name.charAt(0) + lower.substring(1) : lower)
        + "$";
  }
}
