package io.github.jmetalmde.catalog;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.user.program.ProblemFile;
import io.github.jmetalmde.user.program.Program;
import io.github.jmetalmde.user.program.Scripts;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Users' problem files and Java source files, by path. */
@Internal
public final class ProblemFiles {
  private ProblemFiles() {}

  /** Whether {@code problem} came from such a file. */
  public static boolean made(ProblemEntry problem) {
    return problem.identity().matches("(problem|source) file \\w+");
  }

  static Optional<ProblemEntry> find(
      String name, Path folder, ClassLoader classes, Consumer<String> warnings) {
    Path file;
    try {
      file = folder.resolve(name);
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
    if (name.endsWith(".java")) {
      return Optional.of(SourceFile.compile(file, classes, warnings).entry(name));
    }
    if (Scripts.isOne(name) && Files.isRegularFile(file)) {
      throw new BadInputException(advice(name, file));
    }
    return ProblemFile.isOne(file)
        ? Optional.of(entry(name, ProblemFile.read(file, warnings)))
        : Optional.empty();
  }

  private static ProblemEntry entry(String path, Program program) {
    return new ProblemEntry(
        ProblemEntry.nameOf(program.name(), program.statement().maximizes()),
        path,
        program.identity(),
        Set.of(Parameter.OPTIMUM),
        DoubleProblem.class,
        settings -> program.newProblem());
  }

  private static String advice(String name, Path script) {
    String file = String.valueOf(script.getFileName());
    return """
        %s is a program, so it needs a problem file that names its variables. Save this beside it \
        as problem.toml, with your own names and ranges, and solve that file:

        command = [%s]
        minimize = "cost"

        [variables]
        x = { min = -5, max = 5 }
        y = { min = -5, max = 5 }

        The program reads a line such as "1.5 -2" for each point, prints the cost, and flushes. To \
        get the values as arguments instead, add "{x}", "{y}" to the command."""
        .formatted(
            name, file.endsWith(".py") ? "\"python3\", \"" + file + "\"" : "\"./" + file + "\"");
  }
}
