package io.github.jmetalmde.catalog;

import io.github.jmetalmde.benchmark.Ackley;
import io.github.jmetalmde.benchmark.Griewank;
import io.github.jmetalmde.benchmark.Himmelblau;
import io.github.jmetalmde.benchmark.Michalewicz;
import io.github.jmetalmde.benchmark.NoisyQuartic;
import io.github.jmetalmde.benchmark.Rastrigin;
import io.github.jmetalmde.benchmark.Rosenbrock;
import io.github.jmetalmde.benchmark.Schwefel;
import io.github.jmetalmde.benchmark.Shubert;
import io.github.jmetalmde.benchmark.Sphere;
import io.github.jmetalmde.docr.solve.FourBusProblem;
import io.github.jmetalmde.docr.solve.RepairMode;
import io.github.jmetalmde.docr.solve.ThreeBusProblem;
import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Every problem that has a name, and the way to those in users' files and classes. */
@Internal
public final class Problems {
  private static final int PAPER_DIMENSION = 30;

  private static final List<ProblemEntry> PAPER =
      List.of(
          sized("rastrigin", "f1: many regular local minima", Rastrigin::new),
          sized("sphere", "f2: convex", Sphere::new),
          sized("griewank", "f3: many shallow local minima", Griewank::new),
          sized("rosenbrock", "f4: a narrow curved valley", Rosenbrock::new),
          sized("noisy-quartic", "f5: convex, with uniform noise", NoisyQuartic::new),
          sized("schwefel", "f6: the minimum lies near a corner", Schwefel::new),
          sized("ackley", "f7: a rippled funnel", Ackley::new),
          sized("michalewicz", "f8: steep narrow valleys", Michalewicz::new),
          ProblemEntry.builtIn(
              "himmelblau",
              "f9: four minima, one of them global",
              Set.of(),
              none -> new Himmelblau()),
          sized("shubert", "f10: 18 global minima among 760", 2, Shubert::new),
          relays("docr-3bus", "relay coordination, 6 relays", ThreeBusProblem::new),
          relays("docr-4bus", "relay coordination, 8 relays", FourBusProblem::new));

  private Problems() {}

  public static List<ProblemEntry> all() {
    return Stream.concat(
            PAPER.stream(),
            Arrays.stream(Suite.values()).flatMap(suite -> suite.problems().stream()))
        .toList();
  }

  /**
   * The built-in problem, class, problem or source file, or relay case that {@code name} means,
   * tried in that order.
   *
   * @param folder where a relative path starts
   */
  public static ProblemEntry named(
      String name, Path folder, ClassLoader classes, Consumer<String> warnings) {
    List<ProblemEntry> all = all();
    List<String> names = all.stream().map(ProblemEntry::name).toList();
    return Names.find(name, names)
        .map(found -> all.get(names.indexOf(found)))
        .or(() -> ProblemClasses.find(name, classes))
        .or(() -> ProblemFiles.find(name, folder, classes, warnings))
        .or(() -> RelayCases.find(name, folder, warnings))
        .orElseThrow(() -> unknown(name, names));
  }

  private static BadInputException unknown(String name, List<String> names) {
    Optional<Suite> suite = Suite.named(name);
    if (suite.isPresent()) {
      return new BadInputException(
          "%s is a suite, which only a study can run. Name one of its problems, such as %s."
              .formatted(name, suite.get().problems().get(0).name()));
    }
    String suggestion = Names.suggestion(name, names);
    return new BadInputException(
        "Unknown problem \""
            + name
            + "\": no built-in problem, file or class on the classpath has that name."
            + (suggestion.isEmpty() ? " \"mde list\" shows the built-in ones." : suggestion));
  }

  private static ProblemEntry sized(String name, String description, Maker<Integer> maker) {
    return sized(name, description, PAPER_DIMENSION, maker);
  }

  private static ProblemEntry sized(
      String name, String description, int usualDimension, Maker<Integer> maker) {
    return ProblemEntry.builtIn(
        name,
        description,
        Set.of(Parameter.DIMENSION),
        settings -> maker.make(settings.dimension().orElse(usualDimension)));
  }

  private static ProblemEntry relays(String name, String description, Maker<RepairMode> maker) {
    return ProblemEntry.builtIn(
        name, description, Set.of(Parameter.REPAIR), settings -> maker.make(repair(settings)));
  }

  static RepairMode repair(Settings settings) {
    return settings.choice(Parameter.REPAIR, RepairMode.class).orElse(RepairMode.TIGHTEN);
  }

  private interface Maker<T> extends Serializable {
    DoubleProblem make(T argument);
  }
}
