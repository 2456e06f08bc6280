package io.github.jmetalmde.study.run;

import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.study.StudyListener;
import io.github.jmetalmde.study.lab.ErrorIndicator;
import io.github.jmetalmde.study.lab.EvaluationsIndicator;
import io.github.jmetalmde.study.lab.FailureIndicator;
import io.github.jmetalmde.study.store.Design;
import io.github.jmetalmde.study.store.Manifest;
import io.github.jmetalmde.study.store.RunFiles;
import io.github.jmetalmde.study.store.StoredStudy;
import io.github.jmetalmde.study.store.Tags;
import io.github.jmetalmde.support.Internal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** A study as a Lab {@link Experiment}, whose directory is the study's folder itself. */
@Internal
public final class StudyExperiment extends Experiment<DoubleSolution, List<DoubleSolution>> {
  private final Path folder;
  private final List<StudyRun> runs;

  private StudyExperiment(
      ExperimentBuilder<DoubleSolution, List<DoubleSolution>> builder,
      Path folder,
      List<StudyRun> runs) {
    super(builder);
    this.folder = folder;
    this.runs = runs;
  }

  public static StudyExperiment of(
      List<AlgorithmOnProblem> pairs,
      StoredStudy stored,
      int threads,
      RunSink sink,
      StudyListener listener)
      throws IOException {
    Manifest manifest = stored.manifest();
    Design study = manifest.study();
    Map<String, ExperimentProblem<DoubleSolution>> problems = new LinkedHashMap<>();
    List<StudyRun> runs = new ArrayList<>();
    for (AlgorithmOnProblem pair : pairs) {
      ExperimentProblem<DoubleSolution> problem =
          problems.computeIfAbsent(
              manifest.problemTag(pair.problem()), tag -> labProblem(pair.job(), tag));
      String tag = manifest.algorithmTag(pair.algorithm());
      for (int run = 0; run < study.runs(); run++) {
        RunFiles files = stored.files(pair.algorithm(), pair.problem(), run);
        boolean pending = !stored.keeps(files, listener::warning);
        runs.add(new StudyRun(pair, tag, problem, files, pending, sink));
      }
    }
    var builder =
        new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>(Tags.of(study.name()))
            .setAlgorithmList(List.copyOf(runs))
            .setProblemList(List.copyOf(problems.values()))
            .setIndicatorList(
                List.of(
                    new ErrorIndicator(),
                    new EvaluationsIndicator(),
                    new FailureIndicator(study.successError())))
            .setOutputParetoFrontFileName("FUN")
            .setOutputParetoSetFileName("VAR")
            .setIndependentRuns(study.runs())
            .setNumberOfCores(threads);
    return new StudyExperiment(builder, stored.folder().toAbsolutePath(), runs);
  }

  // Lab never evaluates this instance: it asks only for its name.
  private static ExperimentProblem<DoubleSolution> labProblem(Job job, String tag) {
    DoubleProblem instance = job.newProblem();
    var problem = new ExperimentProblem<>(instance, tag);
    job.release(instance);
    return problem;
  }

  /** The runs that still have to be made. */
  public List<StudyRun> pendingRuns() {
    return runs.stream().filter(StudyRun::isPending).toList();
  }

  @Override
  public String getExperimentBaseDirectory() {
    return folder.toString();
  }
}
