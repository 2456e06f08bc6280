package io.github.jmetalmde.user.program;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.user.Variable;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.SystemUtils;

/** A program with its arguments, and the folder that it starts in. No shell ever reads it. */
final class Command implements Serializable {
  private final List<String> words;
  private final File folder;
  private final List<String> placeholders;
  private final Pattern anyPlaceholder;
  private final boolean longLived;

  Command(List<String> words, Path folder, List<Variable> variables) {
    this.words = List.copyOf(words);
    this.folder = folder.toFile();
    placeholders = variables.stream().map(one -> "{" + one.name() + "}").toList();
    anyPlaceholder =
        Pattern.compile(placeholders.stream().map(Pattern::quote).collect(Collectors.joining("|")));
    longLived = arguments().noneMatch(word -> anyPlaceholder.matcher(word).find());
    variables.forEach(longLived ? Command::requireOneWord : this::requirePassed);
    requireStartable();
  }

  private Stream<String> arguments() {
    return words.stream().skip(1);
  }

  private static void requireOneWord(Variable variable) {
    if (variable instanceof Variable.Words listed) {
      for (String word : listed.words()) {
        if (word.chars().anyMatch(Character::isSpaceChar)) {
          throw new BadInputException(
              "variables.%s: \"%s\" has a space, which would split it on the program's line. Use _."
                  .formatted(variable.name(), word));
        }
      }
    }
  }

  private void requirePassed(Variable variable) {
    String placeholder = "{" + variable.name() + "}";
    if (arguments().noneMatch(word -> word.contains(placeholder))) {
      throw new BadInputException(
          "command passes some variables as arguments, but not %s. Add \"%s\" to it."
              .formatted(variable.name(), placeholder));
    }
  }

  /** Refuses what can be seen to fail, on this machine, without starting anything. */
  void requireStartable() {
    if (!folder.isDirectory()) {
      throw new BadInputException("command starts in " + folder + ", which this machine lacks.");
    }
    // Windows adds endings and searches folders of its own, so there only starting it can tell.
    if (!SystemUtils.IS_OS_WINDOWS && places().noneMatch(Command::isProgram)) {
      throw new BadInputException("command cannot start \"" + words.get(0) + "\": " + obstacle());
    }
    String script = words.size() > 1 ? words.get(1) : "";
    if (script.matches("[\\w.][\\w./-]*") && Scripts.isOne(script) && !file(script).exists()) {
      throw new BadInputException(
          "command names %s, which is not in %s. Paths start at the problem file's folder."
              .formatted(script, folder));
    }
  }

  private Stream<File> places() {
    if (namesPath()) {
      return Stream.of(file(words.get(0)));
    }
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(place -> new File(file(place), words.get(0)));
  }

  private static boolean isProgram(File file) {
    return file.isFile() && file.canExecute();
  }

  private String obstacle() {
    String program = words.get(0);
    if (file(program).isFile()) {
      return namesPath()
          ? "it is not executable. Run chmod +x on it, or put its interpreter first."
          : "it is not on the PATH. Write \"./" + program + "\", or put its interpreter first.";
    }
    if (program.contains(" ")) {
      return "no shell splits it. Give each word its own quotes, with commas between.";
    }
    return namesPath()
        ? "there is no " + file(program) + ". Paths start at the problem file's folder."
        : "it is not on the PATH. Install it, or give its whole path.";
  }

  private boolean namesPath() {
    return new File(words.get(0)).getParent() != null;
  }

  private File file(String path) {
    return new File(path).isAbsolute() ? new File(path) : new File(folder, path);
  }

  /** Whether the program reads its points from standard input. */
  boolean longLived() {
    return longLived;
  }

  /** The process for one point, with the text of each value. A long-lived one needs none. */
  ProcessBuilder process(List<String> values) {
    List<String> filled = new ArrayList<>();
    filled.add(namesPath() ? file(words.get(0)).getPath() : words.get(0));
    // One pass, so that a value that looks like a placeholder stays as it is.
    arguments()
        .map(anyPlaceholder::matcher)
        .map(
            word ->
                word.replaceAll(
                    found ->
                        Matcher.quoteReplacement(values.get(placeholders.indexOf(found.group())))))
        .forEach(filled::add);
    return new ProcessBuilder(filled).directory(folder);
  }

  /**
   * A checksum of each script that it names, and of a program given by a relative path. Other files
   * are left out, since the program may write them.
   */
  Map<String, String> checksums() {
    Map<String, String> checksums = new TreeMap<>();
    for (String word : words) {
      boolean program = word.equals(words.get(0)) && namesPath() && !new File(word).isAbsolute();
      if ((program || Scripts.isOne(word)) && file(word).isFile()) {
        try {
          checksums.put(word, Long.toHexString(FileUtils.checksumCRC32(file(word))));
        } catch (IOException failure) {
          throw new BadInputException(
              "command names " + word + ", which cannot be read: " + failure, failure);
        }
      }
    }
    return checksums;
  }

  List<String> words() {
    return words;
  }

  @Override
  public String toString() {
    return String.join(" ", words);
  }
}
