package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.docr.model.Curve;
import io.github.jmetalmde.docr.model.TimePoint;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Names;
import io.github.jmetalmde.support.Require;
import io.github.jmetalmde.table.Cell;
import io.github.jmetalmde.table.Findings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The curves that a case defines by keys such as curves.NAME.a: formulas and tables of points. */
final class OwnCurves {
  static final String ADVICE =
      " A curve of your own is a table [curves.NAME] with a one-word NAME, and with a, p and b or"
          + " with currents and times.";

  private static final Pattern KEY =
      Pattern.compile("(?i)curves\\.([\\w.-]+)\\.([apb]|currents|times)");
  private static final int MOST_POINTS = 1000;

  private final Map<String, Map<String, Cell>> parts = new LinkedHashMap<>();

  static boolean has(String key) {
    return KEY.matcher(key).matches();
  }

  /** Takes a key that {@link #has} knows, and returns whether it had a value already. */
  boolean put(String key, Cell value) {
    int dot = key.lastIndexOf('.');
    String name = key.substring(key.indexOf('.') + 1, dot);
    String part = key.substring(dot + 1).toLowerCase(Locale.ROOT);
    return parts.computeIfAbsent(name, first -> new LinkedHashMap<>()).put(part, value) != null;
  }

  /** The standard curves and these. */
  List<Curve> all(Findings findings) {
    List<Curve> curves = new ArrayList<>(Curve.STANDARD);
    parts.forEach(
        (name, own) -> {
          String where = own.values().iterator().next().where();
          findings.attempt(where, () -> curve(name, own, curves)).ifPresent(curves::add);
        });
    return curves;
  }

  private static Curve curve(String name, Map<String, Cell> own, List<Curve> earlier) {
    if (Names.find(name, earlier.stream().map(Curve::name).toList()).isPresent()) {
      throw new BadInputException("there is a curve called " + name + " already. Rename yours.");
    }
    Cell currents = own.get("currents");
    Cell times = own.get("times");
    if (currents != null && times != null && own.size() == 2) {
      return table(name, currents.as(Units.CURRENT), times.as(Units.TIME));
    }
    Cell a = own.get("a");
    Cell p = own.get("p");
    Cell b = own.get("b");
    if (a == null || p == null || currents != null || times != null) {
      throw new BadInputException(
          "the curve " + name + " needs both a and p, or else both currents and times.");
    }
    return new Curve(name, constant(a), constant(p), b == null ? 0 : constant(b));
  }

  private static double constant(Cell cell) {
    return Amounts.number(cell.as(Units.NUMBER));
  }

  private static Curve table(String name, Cell currents, Cell times) {
    double[] amperes = Amounts.positives(currents);
    double[] seconds = Amounts.positives(times);
    if (amperes.length != seconds.length) {
      throw new BadInputException(
          "the curve %s has %s currents, but %s times."
              .formatted(name, amperes.length, seconds.length));
    }
    Require.between("the number of a curve's points", amperes.length, 2, MOST_POINTS);
    return Curve.table(
        name,
        IntStream.range(0, amperes.length)
            .mapToObj(at -> new TimePoint(amperes[at], seconds[at]))
            .sorted(Comparator.comparingDouble(TimePoint::current))
            .toList());
  }
}
