package io.github.jmetalmde.user.program;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.user.StatedProblem;
import io.github.jmetalmde.user.Statement;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.util.JMetalLogger;

/** What a problem file says. All copies of its program share it. */
@Internal
public final class Program implements Serializable {
  private final String name;
  private final Statement statement;
  private final Command command;
  private final double timeout;
  private final double[] start;
  private final String fingerprint;
  private final AtomicBoolean advised = new AtomicBoolean();
  private final transient @Nullable Consumer<String> warnings;
  private volatile boolean understood;

  Program(
      String name,
      Statement statement,
      Command command,
      double timeout,
      double[] start,
      Consumer<String> warnings) {
    this.name = name;
    this.statement = statement;
    this.command = command;
    this.timeout = timeout;
    this.start = start;
    this.warnings = warnings;
    fingerprint = fingerprint();
  }

  public String name() {
    return name;
  }

  public Statement statement() {
    return statement;
  }

  /**
   * Differs when the answers or their meaning may: with the command, its scripts, the variables and
   * the constraints. Stored runs and studies hold it, so it never changes between releases.
   */
  public String identity() {
    return "problem file " + fingerprint;
  }

  /** A copy of the program. It starts with its first point, and ends when it is closed. */
  public StatedProblem newProblem() {
    return BadInputException.within(
        name,
        () -> {
          // This may be another machine than the one that read the file.
          command.requireStartable();
          if (!fingerprint().equals(fingerprint)) {
            throw new BadInputException(
                "one of %s has changed since the problem file was read. Start again."
                    .formatted(command.checksums().keySet()));
          }
          return new ProgramProblem(this);
        });
  }

  private String fingerprint() {
    ArrayNode parts = JsonNodeFactory.instance.arrayNode();
    command.words().forEach(parts::add);
    command.checksums().values().forEach(parts::add);
    parts.add(statement.maximizes());
    statement.variables().forEach(one -> parts.add(one.name()).add(one.range()));
    statement.limits().forEach(one -> parts.add(one.name()).add(one.rule()));
    byte[] bytes = parts.toString().getBytes(StandardCharsets.UTF_8);
    return Long.toHexString(UUID.nameUUIDFromBytes(bytes).getLeastSignificantBits());
  }

  Command command() {
    return command;
  }

  /** In seconds; 0 for none. */
  double timeout() {
    return timeout;
  }

  Optional<double[]> start() {
    return start.length == 0 ? Optional.empty() : Optional.of(start.clone());
  }

  /** Whether any copy has given a whole answer. From then on a bad one fails only its point. */
  boolean understood() {
    return understood;
  }

  void setUnderstood() {
    understood = true;
  }

  /** Says, once, what most often keeps a first answer from coming. */
  void adviseFlushing() {
    if (command.longLived() && !understood && !advised.getAndSet(true)) {
      warn(
          "has not answered yet. It must read one line at a time, and flush its output after each"
              + " answer, as with print(value, flush=True).");
    }
  }

  void warn(String predicate) {
    Consumer<String> told = warnings == null ? JMetalLogger.logger::warning : warnings;
    told.accept(command + " " + predicate);
  }
}
