package io.github.jmetalmde.study.run;

import io.github.jmetalmde.algorithm.RunFailedException;
import io.github.jmetalmde.algorithm.Stop;
import io.github.jmetalmde.catalog.Job;
import io.github.jmetalmde.catalog.Outcome;
import io.github.jmetalmde.catalog.Parameter;
import io.github.jmetalmde.catalog.Settings;
import io.github.jmetalmde.catalog.Suite;
import io.github.jmetalmde.problem.Seeds;
import io.github.jmetalmde.study.lab.FunRow;
import io.github.jmetalmde.study.store.Instances;
import io.github.jmetalmde.study.store.RunData;
import io.github.jmetalmde.support.ClassFiles;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One algorithm on one problem, under their labels. It can be sent to another process.
 *
 * @param given with {@code stop}, what {@code job} was made from
 */
@Internal
public record AlgorithmOnProblem(
    String algorithm,
    String problem,
    Job job,
    Settings given,
    @Nullable Stop stop,
    long studySeed,
    double successError)
    implements Serializable {

  /** A finished run: its data and the text of its VAR file. */
  public record Result(RunData data, String variables) implements Serializable {}

  /** With {@code value} for a parameter that the algorithm takes and the study leaves open. */
  public AlgorithmOnProblem withDefault(Parameter parameter, Object value) {
    if (!job.algorithm().parameters().contains(parameter)
        || given.values().containsKey(parameter)
        || value.equals(job.settings().get(parameter.key()))) {
      return this;
    }
    Settings filled = given.with(parameter, value);
    return new AlgorithmOnProblem(
        algorithm, problem, jobWith(filled), filled, stop, studySeed, successError);
  }

  /** The job of one run, which is on that run's instance of the problem. */
  Job job(int run) {
    return takesInstancesInTurn()
        ? jobWith(given.with(Parameter.INSTANCE, Instances.ofRun(run)))
        : job;
  }

  private boolean takesInstancesInTurn() {
    return job.problem().parameters().contains(Parameter.INSTANCE) && given.instance().isEmpty();
  }

  private Job jobWith(Settings settings) {
    return new Job(job.algorithm(), job.problem(), settings, stop);
  }

  /** Depends on the study's seed, the problem and the run's number alone. */
  public long seed(int run) {
    String identity = job.problem().identity() + "/" + job.dimension();
    long problemBits =
        UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)).getLeastSignificantBits();
    // 48 bits are 15 digits, which a spreadsheet keeps whole.
    return Seeds.derive(Seeds.derive(studySeed, problemBits), run) >>> Short.SIZE;
  }

  /** Makes run number {@code run} on this thread. What it throws becomes part of the result. */
  public Result run(int run) {
    long seed = seed(run);
    boolean inSuite =
        job.problem().userClass() == null && Suite.of(job.problem().identity()).isPresent();
    var trace = new TraceRecorder(job.optimum().orElse(Double.NaN), successError, inSuite);
    try {
      Outcome outcome = job(run).run(seed, trace);
      if (Thread.interrupted()) {
        return failed(run, "The run was interrupted.");
      }
      var data =
          new RunData(
              algorithm,
              problem,
              run,
              seed,
              outcome.objective(),
              outcome.violation(),
              outcome.evaluations(),
              Names.of(outcome.reason()),
              trace.evaluationsToSuccess(),
              outcome.seconds(),
              trace.evaluations(),
              trace.objectives(),
              "");
      return new Result(data, FunRow.variablesText(job.terms().inUnits(outcome.best())));
    } catch (RunFailedException failure) {
      return failed(run, failure.causes());
    }
  }

  /** All that decides the results, for the manifest. */
  public Map<String, Object> settings() {
    Map<String, Object> settings = new TreeMap<>();
    // A user's algorithm may report any value, but only these come back from JSON as they were.
    job.settings()
        .forEach(
            (key, value) -> {
              boolean plain =
                  value instanceof Integer
                      || value instanceof Long
                      || (value instanceof Double number && Double.isFinite(number));
              settings.put(key, plain ? value : String.valueOf(value));
            });
    settings.put("algorithm", job.algorithm().name());
    settings.put("problem", job.problem().identity());
    settings.put("dimension", job.dimension());
    if (job.problem().parameters().contains(Parameter.INSTANCE)) {
      settings.put(
          "instance", takesInstancesInTurn() ? Instances.IN_TURN : given.instance().orElseThrow());
    }
    settings.put("seed", studySeed);
    settings.put("success_error", successError);
    job.optimum().ifPresent(optimum -> settings.put("optimum", optimum));
    if (job.problem().userClass() != null) {
      settings.put("bounds_checksum", job.boundsChecksum());
      settings.put(ClassFiles.KEY, job.classChecksum());
    }
    return settings;
  }

  private Result failed(int run, String cause) {
    var data =
        new RunData(
            algorithm,
            problem,
            run,
            seed(run),
            Double.NaN,
            Double.POSITIVE_INFINITY,
            0,
            "failure",
            -1,
            0,
            List.of(),
            List.of(),
            cause);
    return new Result(data, "");
  }
}
