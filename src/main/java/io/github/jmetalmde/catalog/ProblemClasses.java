package io.github.jmetalmde.catalog;

import io.github.jmetalmde.problem.RunRandom;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.user.IntegerAdapter;
import io.github.jmetalmde.user.StatedProblem;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.integerproblem.IntegerProblem;

/** Users' problems, by class name. */
@Internal
public final class ProblemClasses {
  private ProblemClasses() {}

  /** Loads from the folders and jars in {@code classpath}, after this library's own. */
  public static URLClassLoader loader(List<Path> classpath) throws MalformedURLException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classpath) {
      if (!Files.exists(entry)) {
        throw new BadInputException("The classpath entry " + entry + " does not exist.");
      }
      urls.add(entry.toFile().toURI().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ProblemClasses.class.getClassLoader());
  }

  static Optional<ProblemEntry> find(String name, ClassLoader classes) {
    if (!name.codePoints()
        .allMatch(letter -> letter == '.' || Character.isJavaIdentifierPart(letter))) {
      return Optional.empty();
    }
    try {
      return Optional.of(entry(Class.forName(name, false, classes)));
    } catch (ClassNotFoundException absent) {
      int dot = name.lastIndexOf('.');
      return dot < 0
          ? Optional.empty()
          : find(name.substring(0, dot) + '$' + name.substring(dot + 1), classes);
    } catch (LinkageError broken) {
      throw new BadInputException("The class " + name + " cannot be loaded: " + broken, broken);
    }
  }

  private static ProblemEntry entry(Class<?> type) {
    if (DoubleProblem.class.isAssignableFrom(type) || IntegerProblem.class.isAssignableFrom(type)) {
      return entry(
          type, false, settings -> adapted(construct(type, settings.dimension().orElse(null))));
    }
    return CatalogExtension.all()
        .flatMap(extension -> extension.problem(type).stream())
        .findFirst()
        .orElseGet(() -> entry(type, maximizes(type), settings -> made(type)));
  }

  private static boolean maximizes(Class<?> maker) {
    DoubleProblem sample = RunRandom.seeded(0, () -> made(maker));
    Job.close(sample, maker.getName());
    return sample instanceof StatedProblem stated && stated.statement().maximizes();
  }

  private static ProblemEntry entry(Class<?> type, boolean maximizes, ProblemEntry.Factory maker) {
    return new ProblemEntry(
        ProblemEntry.nameOf(type.getSimpleName(), maximizes),
        type.getName(),
        type.getName(),
        Set.of(Parameter.DIMENSION, Parameter.OPTIMUM),
        type,
        maker);
  }

  private static DoubleProblem adapted(Object problem) {
    return problem instanceof IntegerProblem whole
        ? new IntegerAdapter(whole)
        : (DoubleProblem) problem;
  }

  /** What the class's method {@code static problem()} returns. */
  private static DoubleProblem made(Class<?> type) {
    String mend =
        type.getName()
            + " is not a problem with real or whole variables, such as a jMetal DoubleProblem."
            + " Make it one, or give it a method \"public static FunctionProblem problem()\".";
    try {
      Method method = type.getDeclaredMethod("problem");
      method.setAccessible(true);
      Object problem = Modifier.isStatic(method.getModifiers()) ? method.invoke(null) : null;
      if (problem instanceof DoubleProblem || problem instanceof IntegerProblem) {
        return adapted(problem);
      }
      throw new BadInputException(mend);
    } catch (InvocationTargetException | ExceptionInInitializerError thrown) {
      throw new BadInputException(
          thrown.getCause() instanceof BadInputException refusal
              ? type.getName() + ".problem(): " + refusal.getMessage()
              : type.getName() + ".problem() threw " + thrown.getCause(),
          thrown);
    } catch (ReflectiveOperationException absent) {
      throw new BadInputException(mend, absent);
    }
  }

  /** Calls the public constructor that takes the dimension, if one is given, or else nothing. */
  public static Object construct(Class<?> type, @Nullable Integer dimension) {
    try {
      for (Constructor<?> constructor : type.getConstructors()) {
        List<Class<?>> takes = List.of(constructor.getParameterTypes());
        if (dimension != null
            && (takes.equals(List.of(int.class)) || takes.equals(List.of(Integer.class)))) {
          return constructor.newInstance(dimension);
        }
      }
      return type.getConstructor().newInstance();
    } catch (InvocationTargetException | ExceptionInInitializerError thrown) {
      throw new BadInputException(
          "The constructor of " + type.getName() + " threw " + thrown.getCause(), thrown);
    } catch (ReflectiveOperationException unusable) {
      throw new BadInputException(
          type.getName()
              + " must be a public class with a public constructor that takes nothing,"
              + " or that takes the dimension if you give one.",
          unusable);
    } catch (LinkageError broken) {
      throw new BadInputException(type.getName() + " cannot be loaded: " + broken, broken);
    }
  }
}
