package io.github.jmetalmde.catalog;

import io.github.jmetalmde.benchmark.bbob.Bbob;
import io.github.jmetalmde.benchmark.cec2005.Cec2005;
import io.github.jmetalmde.benchmark.cec2006.Cec2006;
import io.github.jmetalmde.support.Internal;
import io.github.jmetalmde.support.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A benchmark suite, whose name stands for all its problems in a study. */
@Internal
public enum Suite {
  BBOB("COCO's noiseless functions", Arrays.stream(Bbob.values()).map(Suite::member)),
  CEC2005(
      "shifted, rotated and composed functions",
      Arrays.stream(Cec2005.values()).map(Suite::member)),
  CEC2006(
      "problems with inequalities and equalities",
      Arrays.stream(Cec2006.values()).map(Suite::member));

  private static final int USUAL_DIMENSION = 10;

  private record Member(ProblemEntry entry, String group) {}

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of records.
  private final List<Member> members;

  Suite(String description, Stream<Member> members) {
    this.description = description;
    this.members = members.toList();
  }

  public static Optional<Suite> named(String name) {
    return Arrays.stream(values())
        .filter(suite -> Names.find(name, List.of(Names.of(suite))).isPresent())
        .findFirst();
  }

  /** The suite of the built-in problem with this name. */
  public static Optional<Suite> of(String problem) {
    return Arrays.stream(values()).filter(suite -> suite.groupOf(problem).isPresent()).findFirst();
  }

  /** Whether runs may rightly go below the value that this problem's suite measures from. */
  public static boolean isOptimumOutdated(String problem) {
    return problem.equals(Cec2006.G22.problemName());
  }

  public String description() {
    return description;
  }

  public List<ProblemEntry> problems() {
    return members.stream().map(Member::entry).toList();
  }

  /** The kind of problem that this one is, by which the suite's results are broken down. */
  public Optional<String> groupOf(String problem) {
    return members.stream()
        .filter(member -> member.entry.name().equals(problem))
        .map(Member::group)
        .findFirst();
  }

  private static Member member(Bbob function) {
    return new Member(
        ProblemEntry.builtIn(
            function.problemName(),
            function.description(),
            Set.of(Parameter.DIMENSION, Parameter.INSTANCE),
            settings ->
                function.problem(
                    settings.dimension().orElse(USUAL_DIMENSION), settings.instance().orElse(1))),
        function.group());
  }

  private static Member member(Cec2005 function) {
    String group =
        function.compareTo(Cec2005.F5) <= 0
            ? "unimodal"
            : function.compareTo(Cec2005.F14) <= 0 ? "multimodal" : "composition";
    return new Member(
        ProblemEntry.builtIn(
            function.problemName(),
            function.description(),
            Set.of(Parameter.DIMENSION),
            settings -> function.problem(settings.dimension().orElse(USUAL_DIMENSION))),
        group);
  }

  private static Member member(Cec2006 problem) {
    return new Member(
        ProblemEntry.builtIn(
            problem.problemName(), problem.description(), Set.of(), none -> problem.problem()),
        problem.equalities() > 0 ? "with equalities" : "inequalities only");
  }
}
