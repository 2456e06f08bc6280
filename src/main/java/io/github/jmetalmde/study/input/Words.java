package io.github.jmetalmde.study.input;

import io.github.jmetalmde.catalog.ProblemEntry;
import io.github.jmetalmde.catalog.Problems;
import io.github.jmetalmde.study.stats.Indicator;
import io.github.jmetalmde.support.Names;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the everyday words in tables of results mean. They match in any case and punctuation. */
final class Words {
  /** The indicator of a table that names none. */
  static final String UNNAMED = "Value";

  private static final String MEAN = "mean|avg|average";
  private static final String SPREAD =
      "std|std ?dev|st ?dev|sd|standard deviation|deviation|variance|iqr|sem";
  private static final String LOCATION = "best|worst|min|max|median";
  private static final String STATISTIC = "(" + MEAN + "|" + SPREAD + "|" + LOCATION + ")";
  private static final Pattern STATISTIC_LAST =
      Pattern.compile("(?i)(?:(.+?)[\\s_.(:-]+)??" + STATISTIC + "[.)]?");
  private static final Pattern STATISTIC_FIRST =
      Pattern.compile("(?i)" + STATISTIC + "[\\s_.(:-]+(.+?)\\)?");

  private static final Pattern ANY_VALUE =
      Pattern.compile(
          "(indicator|metric|best|final|function|objective|fitness)?(values?|results?|score|fitness|cost|obj|objective|fx?|y)|final|bestsofar|"
              + MEAN
              + "|"
              + LOCATION);
  private static final Pattern ERROR =
      Pattern.compile("(final|best|function)?(errors?|err)(value)?");
  private static final Pattern EVALUATIONS =
      Pattern.compile("(function|n|num)?(evaluations|evals)|n?fes?|nfev");
  private static final Pattern TIME =
      Pattern.compile(
          "(run|running|cpu|wall|elapsed|execution|computing)?time(s|ms|sec|seconds)?|seconds|elapsed");
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "|no|nr|id|index|number|unnamed0|optimum|optimal|opt|f(opt|min|star)|bestknown|bks|rank|p|pvalue|winner|runs|nruns");
  private static final Pattern SUMMARY =
      Pattern.compile(
          "("
              + MEAN
              + "|median|total|sum|overall|final|friedman)+(rank|ranks|ranking)?|rank|ranks|ranking|wins?|losses|ties|wtl|wlt|wintieloss|pvalue|(no|number)?(of)?best|count|");
  private static final Pattern PROBLEM =
      Pattern.compile("(f|g|p|func|function|problem|zdt|dtlz|wfg)\\d+");

  private Words() {}

  /**
   * Of headings such as "DE mean" and "DE std", those that hold what is compared, each with its
   * name. A mean stands for all the other statistics of the same thing.
   */
  static Map<String, String> withoutOtherStatistics(List<String> headings) {
    Set<String> withMean = new HashSet<>();
    headings.stream()
        .map(Words::split)
        .filter(parts -> parts.statistic.matches(MEAN))
        .forEach(parts -> withMean.add(parts.stem));
    Map<String, String> kept = new LinkedHashMap<>();
    for (String heading : headings) {
      Parts parts = split(heading);
      // SD may well be an algorithm.
      boolean spread =
          parts.statistic.matches(SPREAD)
              && (!parts.statistic.equals("sd") || headings.contains(parts.stem));
      if (parts.statistic.matches(MEAN)) {
        kept.put(heading, parts.stem.isEmpty() ? heading : parts.stem);
      } else if (!spread && (parts.statistic.isEmpty() || !withMean.contains(parts.stem))) {
        kept.put(heading, heading);
      }
    }
    return kept;
  }

  /** The indicator that a heading means: as a study spells it, if it has that one. */
  static String indicator(String heading) {
    if (is(ERROR, heading)) {
      return Indicator.ERROR;
    }
    return is(EVALUATIONS, heading) ? Indicator.EVALUATIONS : heading;
  }

  /** Whether it says only that these are the results, such as "value" or "mean". */
  static boolean isAnyValue(String word) {
    return is(ANY_VALUE, word);
  }

  static boolean isMean(String heading) {
    return split(heading).statistic.matches(MEAN);
  }

  static boolean isObjective(String word) {
    return letters(word).contains("obj");
  }

  static boolean isCost(String word) {
    return is(EVALUATIONS, word) || is(TIME, word);
  }

  /** Whether it can only be a measure, and no algorithm's or problem's name. */
  static boolean isMeasure(String word) {
    return (isAnyValue(word) && letters(word).length() > 1) || is(ERROR, word) || isCost(word);
  }

  /** Whether it heads a column that holds no result, such as "No." or "Optimum". */
  static boolean isBookkeeping(String word) {
    return (is(BOOKKEEPING, word) && !isOnlySymbols(word)) || word.matches("(?i)#|f\\s*\\*");
  }

  /** Whether it heads a row that sums up the others, such as "Mean rank" or "+/=/-". */
  static boolean isSummary(String word) {
    return !word.isEmpty() && is(SUMMARY, word) && (!isOnlySymbols(word) || word.contains("/"));
  }

  static boolean looksLikeProblem(String name) {
    return is(PROBLEM, name)
        || Names.find(name, Problems.all().stream().map(ProblemEntry::name).toList()).isPresent();
  }

  static boolean looksLikeAlgorithm(String name) {
    return letters(name)
        .matches("ga|pso|es|sa|abc|gwo|j?de|jade|l?shade|jso|cmaes|nsgai+|moead|mde\\d");
  }

  private record Parts(String stem, String statistic) {}

  private static Parts split(String heading) {
    Matcher last = STATISTIC_LAST.matcher(heading);
    if (last.matches()) {
      return new Parts(
          Objects.requireNonNullElse(last.group(1), ""), last.group(2).toLowerCase(Locale.ROOT));
    }
    // "Mean error" is a statistic, but "Mean shift" is a name.
    Matcher first = STATISTIC_FIRST.matcher(heading);
    return first.matches() && isMeasure(first.group(2))
        ? new Parts(first.group(2), first.group(1).toLowerCase(Locale.ROOT))
        : new Parts(heading, "");
  }

  private static boolean isOnlySymbols(String word) {
    return !word.isEmpty() && letters(word).isEmpty();
  }

  private static boolean is(Pattern meaning, String word) {
    return meaning.matcher(letters(word)).matches();
  }

  private static String letters(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
