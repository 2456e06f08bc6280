package io.github.jmetalmde.cli;

import io.github.jmetalmde.study.StudyStoppedException;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Memory;
import io.github.jmetalmde.support.Version;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code mde} command. */
@Internal
@Command(
    name = "mde",
    description = "Differential evolution, algorithm studies and relay coordination on jMetal.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    versionProvider = Main.VersionLine.class)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ListCommand.class,
          SolveCommand.class,
          StudyCommand.class,
          ReportCommand.class,
          CoordinateCommand.class,
          CheckCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(utf8(System.out), utf8(System.err), arguments));
  }

  /** Runs one command and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    var line = new CommandLine(new Main());
    commandsFor(arguments).forEach(line::addSubcommand);
    try {
      return line.setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((mistake, typed) -> refuse(mistake))
          .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, parsed, err))
          .execute(arguments);
    } catch (OutOfMemoryError exhausted) {
      Memory.explain(exhausted, subject(line.getParseResult())).ifPresent(err::println);
      return ExitCode.NO;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Only the one that is named, if any is: picocli is slow to read a command's options. */
  private static List<Class<?>> commandsFor(String... arguments) {
    for (Class<?> command : COMMANDS) {
      if (arguments.length > 0
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static int refuse(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    command.getErr().println(mistake.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(mistake, command.getErr())) {
      command.getErr().println("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
    }
    return ExitCode.BAD_INPUT;
  }

  /** What the command was working on, such as "the study big.toml". */
  private static String subject(@Nullable ParseResult parsed) {
    ParseResult command = parsed == null ? null : parsed.subcommand();
    if (command == null || command.matchedPositionals().isEmpty()) {
      return "this command";
    }
    String kind =
        switch (command.commandSpec().name()) {
          case "solve" -> "the problem ";
          case "study" -> "the study ";
          case "report" -> "the results in ";
          case "coordinate", "check" -> "the relay case ";
          default -> "";
        };
    return kind + command.matchedPositionals().get(0).originalStringValues().get(0);
  }

  private static int report(Exception failure, ParseResult parsed, PrintWriter err)
      throws Exception {
    // A thread pool or a user's constructor hands the error on inside an exception.
    Optional<String> shortage = Memory.explain(failure, subject(parsed));
    if (shortage.isPresent()) {
      err.println(shortage.get());
      return ExitCode.NO;
    }
    if (failure instanceof BadInputException) {
      err.println(failure.getMessage());
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof StudyStoppedException) {
      err.println(failure.getMessage());
      return ExitCode.NO;
    }
    if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      // Only the subclasses say what went wrong by their name.
      boolean plain =
          failure.getClass() == IOException.class || failure instanceof UncheckedIOException;
      err.println("Cannot read or write a file: " + (plain ? failure.getMessage() : failure));
      return ExitCode.NO;
    }
    throw failure;
  }

  private static PrintWriter utf8(PrintStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  static final class VersionLine implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"jmetal-mde " + Version.current()};
    }
  }
}
