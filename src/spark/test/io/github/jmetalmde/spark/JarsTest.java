package io.github.jmetalmde.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.testing.Built;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarsTest {
  @TempDir Path user;
  @TempDir Path sent;

  @Test
  void aFolderBecomesAJarWithItsDataAndWithoutHiddenFiles() throws IOException {
    for (String name : List.of("a/B.class", "my data.csv", ".git/config", "results/.lock")) {
      Files.createDirectories(user.resolve(name).getParent());
      Files.writeString(user.resolve(name), name);
    }
    Files.createSymbolicLink(user.resolve("a/loop"), user);

    assertThat(Built.entries(Jars.of(List.of(user.resolve(".")), sent).get(0)))
        .containsExactlyInAnyOrder("a/B.class", "my data.csv");
  }

  @Test
  void jarsOfOneNameAndThoseThatAManifestNamesKeepTheirOrder() throws IOException {
    Path first = jar("x/model.jar", "first", "../my%20lib/solver.jar absent.jar");
    jar("my lib/solver.jar", "second", "../x/model.jar");
    Path last = jar("y/model.jar", "third", "");

    List<String> contents = new ArrayList<>();
    for (Path jar : Jars.of(List.of(first, last), sent)) {
      contents.add(Built.entries(jar).get(1));
    }
    assertThat(contents).containsExactly("first", "second", "third");
  }

  @Test
  void aFileThatIsNoJarIsNamed() throws IOException {
    Path text = Files.writeString(user.resolve("Model.java"), "class Model {}");

    assertThatThrownBy(() -> Jars.of(List.of(text), sent))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Model.java is not a sound jar");
  }

  @Test
  void aHugeFolderIsRefusedBeforeItIsRead() throws IOException {
    try (var sparse = new RandomAccessFile(user.resolve("film").toFile(), "rw")) {
      sparse.setLength(2L << 30);
    }
    assertThatThrownBy(() -> Jars.of(List.of(user), sent))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("more than 1 GB");
  }

  private Path jar(String name, String entry, String classpath) throws IOException {
    var manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classpath);
    Path jar = user.resolve(name);
    Files.createDirectories(jar.getParent());
    try (var out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new JarEntry(entry));
    }
    return jar;
  }
}
