package io.github.jmetalmde.spark;

import io.github.jmetalmde.support.BadInputException;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;

/** Turns a classpath into jars that can be sent anywhere. */
final class Jars {
  /** More than this is a home or data folder, given by mistake. */
  private static final long MOST_FOLDER_BYTES = 1L << 30;

  private Jars() {}

  /** One jar in {@code into} for each entry and for what its manifest names, in loading order. */
  static List<Path> of(List<Path> classpath, Path into) throws IOException {
    Set<Path> entries = new LinkedHashSet<>();
    for (Path entry : classpath) {
      collect(entry, entries);
    }
    List<Path> jars = new ArrayList<>();
    for (Path entry : entries) {
      Path jar = into.resolve(into.getFileName() + "-" + jars.size() + ".jar");
      if (Files.isDirectory(entry)) {
        pack(entry, into, jar);
      } else {
        Files.copy(entry, jar);
      }
      jars.add(jar);
    }
    return jars;
  }

  private static void collect(Path entry, Set<Path> entries) throws IOException {
    if (entries.add(entry.toAbsolutePath().normalize()) && !Files.isDirectory(entry)) {
      for (Path named : manifestClasspath(entry)) {
        if (Files.exists(named)) {
          collect(named, entries);
        }
      }
    }
  }

  private static List<Path> manifestClasspath(Path jar) throws IOException {
    try (var file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      String names =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
      List<Path> paths = new ArrayList<>();
      if (names != null && !names.isBlank()) {
        for (String name : names.strip().split("\\s+", -1)) {
          URI uri = jar.toUri().resolve(new URI(name));
          if ("file".equals(uri.getScheme())) {
            paths.add(Path.of(uri));
          }
        }
      }
      return paths;
    } catch (ZipException | URISyntaxException unreadable) {
      throw new BadInputException(
          "The classpath entry " + jar + " is not a sound jar: " + unreadable.getMessage(),
          unreadable);
    }
  }

  private static void pack(Path folder, Path output, Path jar) throws IOException {
    var contents = new Contents(folder, output);
    Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, contents);
    try (var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      out.setLevel(Deflater.BEST_SPEED);
      for (Path file : contents.files) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        out.putNextEntry(new ZipEntry(name));
        Files.copy(file, out);
      }
    }
  }

  /**
   * A folder's files, but for hidden ones. Those are no classes, may be private, and include a
   * study's lock, which reading would release.
   */
  private static final class Contents extends SimpleFileVisitor<Path> {
    private final Path folder;
    private final Path output;
    private final List<Path> files = new ArrayList<>();
    private long bytes;

    Contents(Path folder, Path output) {
      this.folder = folder;
      this.output = output;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
      return isHidden(inner) || inner.equals(output)
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (attributes.isRegularFile() && !isHidden(file)) {
        files.add(file);
        bytes += attributes.size();
      }
      if (bytes > MOST_FOLDER_BYTES) {
        throw new BadInputException(
            "The classpath entry %s holds more than 1 GB, which every worker would be sent."
                    .formatted(folder)
                + " Give a folder with only your classes and their data, or a jar.");
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
      return failure instanceof FileSystemLoopException || isHidden(file)
          ? FileVisitResult.CONTINUE
          : super.visitFileFailed(file, failure);
    }

    private boolean isHidden(Path path) {
      return !path.equals(folder) && path.getFileName().toString().startsWith(".");
    }
  }
}
