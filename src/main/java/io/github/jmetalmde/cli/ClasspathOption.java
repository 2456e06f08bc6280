package io.github.jmetalmde.cli;

import io.github.jmetalmde.catalog.ProblemClasses;
import java.net.MalformedURLException;
import picocli.CommandLine.Option;

/** The {@code --classpath} option of the commands that take users' problems. */
final class ClasspathOption {
  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "Folders and jars that hold your problem classes.")
  private String classpath = "";

  ClassLoader loader() throws MalformedURLException {
    return ProblemClasses.loader(classpath);
  }

  String classpath() {
    return classpath;
  }
}
