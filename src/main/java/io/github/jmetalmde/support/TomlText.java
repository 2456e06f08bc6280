package io.github.jmetalmde.support;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Parses TOML, and says of a syntax error where it is and, if it can, why. */
@Internal
public final class TomlText {
  /** Odd spaces, invisible marks, curly quotes, dashes and the minus sign. */
  private static final Pattern TYPOGRAPHIC =
      Pattern.compile("[\\p{Zs}\\p{Cf}\\p{Pi}\\p{Pf}\\p{Pd}\\x{2212}&&[^ -]]");

  private TomlText() {}

  /** The tables as maps in the file's order, and the arrays as lists. */
  public static Map<?, ?> parse(Path file, String text) {
    return parse(file, text, LinkedHashMap.class);
  }

  /** The same as another of Jackson's types, such as {@code JsonNode}. */
  public static <T> T parse(Path file, String text, Class<T> type) {
    try {
      return new TomlMapper().readValue(text, type);
    } catch (StreamConstraintsException excess) {
      // The parser gives no place for these, and words them for programmers.
      boolean deep = String.valueOf(excess.getOriginalMessage()).contains("nesting");
      throw new BadInputException(
          file
              + " cannot be read: "
              + (deep ? "its lists or tables are nested too deeply." : "a value is too long."),
          excess);
    } catch (JsonProcessingException malformed) {
      List<String> lines = text.lines().map(String::strip).toList();
      int line = lineOf(malformed, lines);
      throw new BadInputException(
          "%s, line %s, is not valid TOML: %s.%s"
              .formatted(file, line, malformed.getOriginalMessage(), hint(lines.get(line - 1))),
          malformed);
    }
  }

  private static int lineOf(JsonProcessingException malformed, List<String> lines) {
    JsonLocation at = malformed.getLocation();
    int line = Math.max(1, Math.min(lines.size(), at == null ? 1 : at.getLineNr()));
    if (malformed.getOriginalMessage().startsWith("Duplicate key")) {
      // The parser has read past the value by then, so the key is the last repeated one before.
      Set<String> keys = new HashSet<>();
      int repeated = line;
      for (int i = 0; i < line; i++) {
        if (lines.get(i).startsWith("[")) {
          keys.clear();
        } else if (lines.get(i).matches("[\\w.-]+\\s*=.*")
            && !keys.add(StringUtils.substringBefore(lines.get(i), "=").strip())) {
          repeated = i + 1;
        }
      }
      return repeated;
    }
    return line;
  }

  private static String hint(String line) {
    Matcher typographic = TYPOGRAPHIC.matcher(line);
    if (typographic.find()) {
      int character = typographic.group().codePointAt(0);
      return " It has a %s (U+%04X), as word processors type; TOML needs the plain character."
          .formatted(Character.getName(character).toLowerCase(Locale.ROOT), character);
    }
    return line.isEmpty() ? "" : " The line reads: " + StringUtils.abbreviate(line, 100);
  }
}
