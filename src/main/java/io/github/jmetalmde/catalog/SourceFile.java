package io.github.jmetalmde.catalog;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.TextFiles;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.Problem;

/** Compiles a user's Java file in memory, with the files beside it that it needs. */
final class SourceFile {
  private static final int MOST_BYTES = 4 << 20;
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");

  private SourceFile() {}

  /** The file may use all that {@code classes} can load. */
  static CompiledClasses compile(Path file, ClassLoader classes, Consumer<String> warnings) {
    String text = TextFiles.read(file, MOST_BYTES, warnings);
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BadInputException(
          file + " must be compiled, but this Java has no compiler. Set JAVA_HOME to a JDK.");
    }
    Matcher declared = PACKAGE.matcher(text);
    String prefix = declared.find() ? declared.group(1) + "." : "";
    List<String> options =
        List.of("-proc:none", "-cp", classpath(classes), "-sourcepath", sourcepath(file, prefix));
    var errors = new StringWriter();
    try (var output =
        new InMemory(compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8))) {
      List<JavaFileObject> sources = List.of(source(file, text));
      if (!compiler.getTask(errors, output, null, options, null, sources).call()) {
        throw new BadInputException(file + " does not compile:\n" + errors.toString().strip());
      }
      String main = prefix + FilenameUtils.getBaseName(file.toString());
      if (!output.classes.containsKey(main)) {
        throw new BadInputException(
            "%s has no class %s. Name the class as the file.".formatted(file, main));
      }
      return new CompiledClasses(main, output.classes, output.fingerprint(), classes);
    } catch (IOException failure) {
      throw new BadInputException(file + " cannot be compiled: " + failure, failure);
    }
  }

  private static JavaFileObject source(Path file, String text) {
    return new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public String getName() {
        return file.toString();
      }
    };
  }

  /** The folder in which the file's package begins. */
  private static String sourcepath(Path file, String prefix) {
    Path folder = file.toAbsolutePath().normalize().resolveSibling("");
    return folder.resolve(prefix.replaceAll("\\w+\\.", "../")).normalize().toString();
  }

  private static String classpath(@Nullable ClassLoader classes) {
    List<String> entries = new ArrayList<>(List.of(System.getProperty("java.class.path")));
    // Under Maven or Spark, Java's own class path may lack even this library.
    for (Class<?> needed : List.of(SourceFile.class, Problem.class)) {
      CodeSource origin = needed.getProtectionDomain().getCodeSource();
      if (origin != null) {
        add(origin.getLocation(), entries);
      }
    }
    for (ClassLoader loader = classes; loader != null; loader = loader.getParent()) {
      if (loader instanceof URLClassLoader listed) {
        List.of(listed.getURLs()).forEach(url -> add(url, entries));
      }
    }
    return String.join(File.pathSeparator, entries);
  }

  private static void add(URL url, List<String> entries) {
    if (url.getProtocol().equals("file")) {
      try {
        entries.add(new File(url.toURI()).getPath());
      } catch (URISyntaxException unescaped) {
        entries.add(url.getPath());
      }
    }
  }

  /** Takes the class files, and notes the sources that they came from. */
  private static final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, byte[]> classes = new HashMap<>();
    private final Set<String> sources = new TreeSet<>();

    InMemory(JavaFileManager files) {
      super(files);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject source)
        throws IOException {
      sources.add(source.getCharContent(true).toString().replace("\r\n", "\n"));
      return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(name, toByteArray());
            }
          };
        }
      };
    }

    // Of the sources, since class files differ between compilers.
    String fingerprint() {
      byte[] all = String.join("", sources).getBytes(StandardCharsets.UTF_8);
      return Long.toHexString(UUID.nameUUIDFromBytes(all).getLeastSignificantBits());
    }
  }
}
