package io.github.jmetalmde.study.store;

import io.github.jmetalmde.support.Internal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;

/**
 * The names that stand for users' labels in Lab's paths, LaTeX and R. Lab escapes nothing, and its
 * R scripts use them as variables, so a tag is a letter followed by letters and digits.
 */
@Internal
public final class Tags {
  private static final int LONGEST = 48;

  /** R's keywords, the variables of Lab's scripts, Windows' devices and Lab's LaTeX files. */
  private static final String RESERVED =
      "if|else|repeat|while|function|for|in|next|break|TRUE|FALSE|NULL|Inf|NaN|NA"
          + "|problem|indicator|resultDirectory|algs|file.*"
          + "|(?i:con|prn|aux|nul|com\\d|lpt\\d|friedmantest.*)";

  private Tags() {}

  public static String of(String label) {
    String plain = StringUtils.stripAccents(label).replaceAll("[^A-Za-z0-9]", "");
    String tag = StringUtils.left(plain, LONGEST);
    return isTag(tag) && !tag.matches(RESERVED) ? tag : "X" + tag;
  }

  /** {@code given}, and for each label that it lacks a tag unlike the others even in case. */
  static Map<String, String> extend(Map<String, String> given, List<String> labels) {
    Map<String, String> tags = new LinkedHashMap<>(given);
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(given.values());
    for (String label : labels) {
      if (!tags.containsKey(label)) {
        String tag = of(label);
        for (int repeat = 2; !taken.add(tag); repeat++) {
          tag = of(label) + "v" + repeat;
        }
        tags.put(label, tag);
      }
    }
    return tags;
  }

  static boolean isTag(String text) {
    return text.matches("[A-Za-z][A-Za-z0-9]*");
  }
}
