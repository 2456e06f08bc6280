package io.github.jmetalmde.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Compiles a user's classes, so that they are on no classpath of the tests. */
final class Sources {
  private Sources() {}

  /** Compiles {@code source}, whose public class is {@code name}, into {@code folder}. */
  static Path compile(Path folder, String name, String source) throws IOException {
    Path file = Files.writeString(Files.createDirectories(folder).resolve(name + ".java"), source);
    String classpath = System.getProperty("java.class.path");
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-cp", classpath, file.toString());
    assertThat(exitCode).isZero();
    Files.delete(file);
    return folder;
  }
}
