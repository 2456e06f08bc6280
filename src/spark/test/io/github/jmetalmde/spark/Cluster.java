package io.github.jmetalmde.spark;

import io.github.jmetalmde.testing.Built;
import io.github.jmetalmde.testing.Running;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.LocalSparkCluster;
import org.apache.spark.deploy.SparkSubmit;

/**
 * A standalone Spark cluster on 127.0.0.1. For each driver it starts two worker processes of one
 * core, which have Spark's jars and none of this project's.
 */
final class Cluster implements AutoCloseable {
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
  private static final String SHARED_WITH_SPARK =
      "(jackson-(core|databind|annotations)"
          + "|commons-(cli|codec|collections4|compress|io|lang3|math3|text))-\\d.*";

  private final Path home;
  private final Running daemons;
  private final String master;

  Cluster(Path home) throws Exception {
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    List<Path> sparks = new ArrayList<>(Built.filesIn(Built.folder().resolve("spark-lib")));
    for (Path jar : Built.filesIn(Built.folder().resolve("lib"))) {
      if (jar.getFileName().toString().matches(SHARED_WITH_SPARK)) {
        sparks.add(jar);
      }
    }
    for (Path jar : sparks) {
      Files.copy(jar, jars.resolve(jar.getFileName()));
    }
    Path address = home.resolve("master");
    String classpath = jars + "/*" + File.pathSeparator + Built.folder().resolve("test-classes");
    daemons = new Running(java("-cp", classpath, Daemons.class.getName(), address.toString()));
    try {
      daemons.await(() -> Files.exists(address) && Files.readString(address).endsWith("\n"));
    } catch (Exception | AssertionError failure) {
      daemons.close();
      throw failure;
    }
    master = Files.readString(address).strip();
  }

  /**
   * What spark-submit runs on a cluster that is set to Kryo, given our jar and {@code arguments}.
   */
  ProcessBuilder submit(Path otherJar, List<String> arguments) {
    ProcessBuilder command =
        java(
            "-cp",
            home + "/jars/*",
            SparkSubmit.class.getName(),
            "--master",
            master,
            "--conf",
            "spark.serializer=org.apache.spark.serializer.KryoSerializer",
            "--jars",
            otherJar.toUri().toString(),
            Built.artifact("-spark.jar").toString());
    command.command().addAll(arguments);
    return command;
  }

  /** What {@code ./mde} runs, given {@code arguments} and this cluster's master. */
  ProcessBuilder mde(List<String> arguments) {
    String classpath =
        String.join(
            File.pathSeparator,
            Built.artifact("-spark.jar").toString(),
            Built.folder() + "/spark-lib/*",
            Built.folder() + "/lib/*");
    ProcessBuilder command = java("-cp", classpath, "io.github.jmetalmde.cli.Main");
    command.command().addAll(arguments);
    command.command().addAll(List.of("--spark", master));
    return command;
  }

  @Override
  public void close() throws IOException {
    daemons.close();
  }

  private ProcessBuilder java(String... arguments) {
    var command =
        new ProcessBuilder(
            Running.java(),
            QUICK_START,
            "-XX:+UseSerialGC",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "--sun-misc-unsafe-memory-access=allow",
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.io.tmpdir=" + home,
            "-Dspark.executor.memory=512m",
            "-Dspark.executor.extraJavaOptions=-XX:+UseSerialGC " + QUICK_START);
    command.command().addAll(List.of(arguments));
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().put("SPARK_HOME", home.toString());
    command.environment().put("SPARK_SCALA_VERSION", "2.13");
    command.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    command.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    return command;
  }

  /** The master and both workers' daemons, in one process. It writes its address to a file. */
  public static final class Daemons {
    private Daemons() {}

    public static void main(String[] arguments) throws Exception {
      String[] masters = LocalSparkCluster.apply(2, 1, 512, new SparkConf()).start();
      Files.writeString(Path.of(arguments[0]), masters[0] + "\n");
      // Ends with the test's JVM, however that ends.
      System.in.readAllBytes();
      System.exit(0);
    }
  }
}
