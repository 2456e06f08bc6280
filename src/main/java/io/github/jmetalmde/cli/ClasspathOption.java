package io.github.jmetalmde.cli;

import io.github.jmetalmde.catalog.ProblemClasses;
import io.github.jmetalmde.support.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The {@code --classpath} option of the commands that take users' problems. */
final class ClasspathOption {
  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "Folders and jars that hold your problem classes, as for java -cp.")
  private String classpath = "";

  ClassLoader loader() throws IOException {
    return ProblemClasses.loader(entries());
  }

  /** The folders and jars in order, with every jar of {@code lib} in place of {@code lib/*}. */
  List<Path> entries() throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String part : classpath.split(File.pathSeparator, -1)) {
      if (new File(part).getName().equals("*")) {
        entries.addAll(jarsIn(Path.of(part.substring(0, part.lastIndexOf('*')))));
      } else if (!part.isEmpty()) {
        entries.add(Path.of(part));
      }
    }
    return entries;
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException("The classpath entry " + folder + " is not a folder.");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    }
  }
}
