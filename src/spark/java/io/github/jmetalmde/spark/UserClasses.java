package io.github.jmetalmde.spark;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A user's classpath, as Spark files. Spark's own list of jars would lose their order, which
 * decides between two classes of one name, and refuses two jars of one name.
 */
record UserClasses(List<String> files) implements Serializable {

  static UserClasses send(List<Path> classpath, JavaSparkContext context) throws IOException {
    // Workers that join later still fetch from here, and Spark deletes it when it stops.
    Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "mde-");
    List<String> files = new ArrayList<>();
    for (Path jar : Jars.of(classpath, folder)) {
      context.addFile(jar.toUri().toString());
      files.add(jar.getFileName().toString());
    }
    return new UserClasses(files);
  }

  /** On a worker, loads from the files after all that the task itself can see. */
  ClassLoader loader() {
    URL[] urls = new URL[files.size()];
    for (int i = 0; i < urls.length; i++) {
      try {
        urls[i] = new File(SparkFiles.get(files.get(i))).toURI().toURL();
      } catch (MalformedURLException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }
    return new URLClassLoader(urls, Thread.currentThread().getContextClassLoader());
  }
}
