package io.github.jmetalmde.testing;

import io.github.jmetalmde.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What one command printed and returned, run in this process. */
public record Cli(int exitCode, String out, String err) {
  public static Cli run(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), words(arguments));
    return new Cli(exitCode, out.toString(), err.toString());
  }

  /** The same command as a process of its own, for tests that kill it or limit its memory. */
  public static ProcessBuilder process(List<String> jvmOptions, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(words(arguments)));
    return new ProcessBuilder(command);
  }

  private static String[] words(Object... arguments) {
    return Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
  }
}
