package io.github.jmetalmde.catalog;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** The classes of a {@link SourceFile}. They travel with their problem, so Spark needs no jar. */
final class CompiledClasses implements Serializable {
  private final String main;
  private final Map<String, byte[]> classes;
  private final String fingerprint;
  private final transient @Nullable ClassLoader parent;
  private transient @Nullable ProblemEntry loaded;

  CompiledClasses(
      String main, Map<String, byte[]> classes, String fingerprint, @Nullable ClassLoader parent) {
    this.main = main;
    this.classes = Map.copyOf(classes);
    this.fingerprint = fingerprint;
    this.parent = parent;
  }

  ProblemEntry entry(String description) {
    return new ProblemEntry(
        loaded().name(),
        description,
        "source file " + fingerprint,
        loaded().parameters(),
        DoubleProblem.class,
        settings -> loaded().factory().build(settings));
  }

  private synchronized ProblemEntry loaded() {
    if (loaded == null) {
      loaded = ProblemClasses.find(main, new Loader()).orElseThrow();
    }
    return loaded;
  }

  private final class Loader extends ClassLoader {
    Loader() {
      super(parent == null ? CompiledClasses.class.getClassLoader() : parent);
    }

    // Its own come first: the class path may hold an older build of the same file.
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] bytes = classes.get(name);
      if (bytes == null) {
        return super.loadClass(name, resolve);
      }
      synchronized (getClassLoadingLock(name)) {
        Class<?> known = findLoadedClass(name);
        return known != null ? known : defineClass(name, bytes, 0, bytes.length);
      }
    }
  }
}
