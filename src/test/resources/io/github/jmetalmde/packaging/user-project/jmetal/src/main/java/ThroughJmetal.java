import io.github.jmetalmde.algorithm.MdeBuilder;
import io.github.jmetalmde.operator.Scheme;
import io.github.jmetalmde.study.StudyBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.singleobjective.Sphere;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Prints what MDE5 reaches on jMetal's own sphere, then runs a study in the given folder. */
public final class ThroughJmetal {
  public static void main(String[] arguments) throws IOException {
    Algorithm<List<DoubleSolution>> algorithm =
        new MdeBuilder(new Sphere(10), Scheme.MDE5).setSeed(1).build();
    algorithm.run();
    System.out.println(algorithm.result().get(0).objectives()[0]);

    new StudyBuilder("user")
        .setRuns(3)
        .addAlgorithm("DE")
        .addAlgorithm("MDE5")
        .addProblem("himmelblau")
        .addProblem("docr-3bus")
        .build()
        .in(Path.of(arguments[0]))
        .run();
  }
}
