package io.github.jmetalmde.table;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Collects what is wrong with some files, so that the user sees all of it in one go. */
@Internal
public final class Findings {
  private static final int MOST_LISTED = 500;

  /** A suggestion reads every name, which is too slow to do for thousands of errors. */
  private static final int MOST_SUGGESTED = 20;

  private static final int LONGEST_QUOTE = 60;

  private final Consumer<String> warnings;
  private final Set<String> errors = new LinkedHashSet<>();
  private final Set<String> warned = new HashSet<>();
  private int count;

  /** A faulty default is met once for each relay, but told once. */
  private int repeats;

  public Findings(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  public static String quote(String text) {
    boolean fits = text.length() <= LONGEST_QUOTE;
    return "\"" + (fits ? text : text.substring(0, LONGEST_QUOTE) + "…") + "\"";
  }

  public void warn(String message) {
    if (warned.add(message)) {
      warnings.accept(message);
    }
  }

  public void error(String where, String what) {
    add(where + ": " + what);
  }

  /** What {@code step} makes, or nothing if it refuses its input, which is then an error. */
  public <T> Optional<T> attempt(String where, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (BadInputException refusal) {
      add((where.isEmpty() ? "" : where + ": ") + refusal.getMessage());
      return Optional.empty();
    }
  }

  public String suggestion(String typed, Collection<String> known) {
    return count < MOST_SUGGESTED ? Names.suggestion(typed, known) : "";
  }

  public int count() {
    return count;
  }

  public void throwIfAny() {
    if (count > 0) {
      int untold = count - repeats - errors.size();
      String more = untold > 0 ? "\nand " + untold + " more." : "";
      throw new BadInputException(String.join("\n", errors) + more);
    }
  }

  private void add(String message) {
    count++;
    if (errors.size() < MOST_LISTED && !errors.add(message.replaceAll("\\p{Cc}", " "))) {
      repeats++;
    }
  }
}
