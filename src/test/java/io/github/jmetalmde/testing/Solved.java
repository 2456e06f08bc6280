package io.github.jmetalmde.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.apache.commons.lang3.function.Failable;

/** Runs {@code mde solve} in this process. */
public final class Solved {
  private Solved() {}

  /** {@code options} are split at their spaces, and {@code more} are not. */
  public static Cli text(Object problem, String options, Object... more) {
    return Cli.run(arguments(problem, options, more));
  }

  public static Object[] arguments(Object problem, String options, Object... more) {
    Object name = problem instanceof Class<?> type ? type.getName() : problem;
    return Stream.of(new Object[] {"solve", name}, options.split(" "), more)
        .flatMap(Stream::of)
        .filter(word -> !word.equals(""))
        .toArray();
  }

  /** The one run as JSON. */
  public static JsonNode json(Object problem, String options, Object... more) {
    return json(text(problem, "--json " + options, more));
  }

  /** The one line that was printed, without its seconds, which never repeat. */
  public static JsonNode json(Cli printed) {
    assertThat(printed.out()).as(printed.err()).hasLineCount(1);
    var run = (ObjectNode) Failable.get(() -> new ObjectMapper().readTree(printed.out()));
    return run.without("seconds");
  }
}
