package io.github.jmetalmde.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.jmetalmde.study.stats.AcrossProblems;
import io.github.jmetalmde.study.stats.Analysis;
import io.github.jmetalmde.study.stats.Indicator;
import io.github.jmetalmde.study.stats.Ranking;
import io.github.jmetalmde.study.stats.Sample;
import io.github.jmetalmde.study.stats.SignedRank;
import io.github.jmetalmde.study.stats.StudyStatistics;
import io.github.jmetalmde.support.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsTableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"lab.csv", "wide.csv", "long.csv", "metric-headings.csv", "wide.xlsx"})
  void everyLayoutGivesTheRanksAndPValuesOfR(String name) throws IOException {
    StudyStatistics study =
        AnyResults.read(List.of(Path.of("src/test/resources/own-results", name)), Reading.PLAIN);
    Analysis analysis = study.analyses().get(0);

    assertThat(analysis.indicator().algorithms()).containsExactly("Mine", "DE", "PSO");
    assertThat(IntStream.range(0, 3).mapToDouble(analysis.ranking()::meanRank))
        .containsExactly(1.25, 2.625, 2.125);
    assertThat(analysis.ranking().friedmanP()).isCloseTo(0.0207543378736997, within(1e-12));
    List<AcrossProblems.Test> tests = analysis.signedRanks().tests();
    assertThat(tests).extracting(test -> test.ranks().plus()).containsExactly(29.0, 31.5, 15.0);
    assertThat(tests.stream().mapToDouble(AcrossProblems.Test::holmP).toArray())
        .containsExactly(new double[] {0.296875, 0.204074511216651, 0.7421875}, within(1e-12));
    assertThat(study.warnings()).isEmpty();
    assertThat(study.notes()).singleElement().asString().contains("need runs, are left out");
  }

  /** Each has A at 1 and B at 2 on f1, and A at 4 and B at 3 on f2. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Function;A;B~f1;1,0;2,0~f2;4,0;3,0",
        ",A,B~f1,1,2~f2,4,3",
        "Algorithm,f1,f2~A,1,4~B,2,3",
        "No.,Benchmark,Type,D,Optimum,A,B~1,f1,easy,30,0,1,2~2,f2,hard,30,0,4,3~,Mean rank,,,,1.5,1.5",
        "Problem,A,B,Average~f1,1.0 ± 0.3,2 (0.1) +,1.5~f2,4e0+/-1,3 ≈,3.5~+/=/-,,1/1/0,",
        "Problem,A mean,A std,A best,B mean,B std~f1,1,9,0,2,9~f2,4,9,0,3,9",
        "Problem,Metric,A,B~f1,Mean,1,2~,Std,9,9~f2,Mean,4,3~,Std,9,9",
        "Problem,Run,A,B~f1,1,0,2~f1,2,2,2~f2,1,4,3~f2,2,4,3",
        "Method,Dataset,Best,Mean,Std~A,f1,0,1,9~B,f1,0,2,9~A,f2,0,4,9~B,f2,0,3,9",
        "solver,function,instance,fitness~A,f1,1,0~A,f1,2,2~B,f1,1,2~A,f2,1,4~B,f2,1,3",
        "algorithm,problem,value~A,f1,0~A,f1,2~A,f2,4~A,f2,4~B,f1,2~B,f2,3",
        "algorithm,problem,seed,objective,error~A,f1,7,-9,1~B,f1,7,-8,2~A,f2,7,-6,4~B,f2,7,-7,3"
      })
  void readsTablesAsPapersAndProgramsLayThemOut(String text) throws IOException {
    Indicator indicator = read(text, Reading.PLAIN).analyses().get(0).indicator();

    assertThat(indicator.algorithms()).containsExactly("A", "B");
    assertThat(indicator.problems()).containsExactly("f1", "f2");
    assertThat(indicator.samples().stream().flatMap(List::stream).map(Sample::score))
        .containsExactly(1.0, 2.0, 4.0, 3.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    ,f1,f2~A,1,2~B,3,4                              | If each is an algorithm, head it
    Name,p,q~DE,1,2~PSO,3,4                         | If each is a problem, head the column
    problem,A,B~f1,1,2~f1,3,4                       | If they are runs, number them
    algorithm,problem,value~A,p,1~A,p,2~A,q,1       | A has several rows for p
    algorithm,problem,evals,error~A,p,1,9~A,p,2,8   | If they are runs, number them
    algorithm,problem,pop,value~A,p,10,9~A,p,20,8   | If they are runs, number them
    algorithm,problem,best,median~A,p,1,2           | Name the column to compare with --column
    algorithm,problem,alpha,beta~A,p,1,2            | any of "alpha", "beta"
    problem,error,gamma~p,1,2                       | For a long one, add the column "algorithm"
    algorithm,problem,run,value~A,p,1,1~A,p,2,NA    | Write NaN for a failed run
    problem,A,B~p,1,2~q,<0.1,3                      | row 3, column A: "<0.1" is not a number
    problem,A,B~p,x,y                               | no column holds results
    """)
  void ambiguousOrDamagedTableSaysWhatEachReadingNeeds(String text, String message) {
    assertThatThrownBy(() -> read(text, Reading.PLAIN))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("mine.csv", message);
  }

  @Test
  void columnChoosesAmongValues() throws IOException {
    var median = new Reading(List.of(), false, null, List.of("Median"), null);

    assertThat(
            read("algorithm,problem,best,median~A,p,1,2", median)
                .analyses()
                .get(0)
                .indicator()
                .sample(0, 0)
                .score())
        .isEqualTo(2);
    assertThatThrownBy(() -> read("algorithm,problem,value~A,p,1", median))
        .hasMessageContaining("Unknown column \"Median\"");
  }

  @Test
  void dimensionsPartProblemsAndInfeasibleRunsRankLast() throws IOException {
    Indicator indicator =
        read("algorithm,problem,dim,value,feasible~A,p,10,1,no~A,p,30,2,yes", Reading.PLAIN)
            .analyses()
            .get(0)
            .indicator();

    assertThat(indicator.problems()).containsExactly("p dimension=10", "p dimension=30");
    assertThat(indicator.samples()).extracting(row -> row.get(0).invalid()).containsExactly(1, 0);
  }

  @Test
  void higherIsBetterSparesTheTime() throws IOException {
    StudyStatistics study =
        read(
            "algorithm,problem,accuracy,time~A,p,0.9,9~B,p,0.8,1",
            new Reading(List.of(), true, null, List.of(), null));

    assertThat(study.analyses())
        .extracting(one -> one.name() + " " + one.algorithm(one.ranking().best()))
        .containsExactly("accuracy A", "time B");
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void higherIsBetterIsRefusedWhereItCouldMeanSeveralColumns() {
    var both = new Reading(List.of(), true, null, List.of("accuracy", "rmse"), null);

    assertThatThrownBy(() -> read("algorithm,problem,accuracy,rmse~A,p,0.9,1~B,p,0.8,2", both))
        .hasMessageContainingAll("accuracy, rmse", "--maximize");
  }

  /** R gives this p for the differences rounded to nine places, and 0.0422 for the raw ones. */
  @Test
  void differencesThatTieInDecimalTieInTheSignedRankTest() throws IOException {
    StudyStatistics study =
        read(
            "problem,A,B~a,0.3,0.2~b,0.8,0.7~c,0.5,0.6~d,1.3,1.1~e,2.5,2.2~f,4,3.5~g,9,8",
            new Reading(List.of(), false, null, List.of(), null));

    SignedRank ranks = study.analyses().get(0).signedRanks().tests().get(0).ranks();

    assertThat(ranks.plus()).isEqualTo(2);
    assertThat(ranks.p()).isBetween(0.0502429191, 0.0502429192);
  }

  @Test
  void errorsAtOrBelowTheZeroErrorTie() throws IOException {
    var cec = new Reading(List.of(), false, 1e-8, List.of(), null);
    Ranking ranking = read("problem,A,B,C~p,1e-8,1e-30,1.1e-8", cec).analyses().get(0).ranking();

    assertThat(IntStream.range(0, 3).mapToDouble(ranking::meanRank)).containsExactly(1.5, 1.5, 3.0);
    assertThatThrownBy(() -> read("problem,A,B~p,-450,-449", cec))
        .hasMessageContaining("Subtract the optimum first");
  }

  private StudyStatistics read(String text, Reading reading) throws IOException {
    return AnyResults.read(
        List.of(Files.writeString(folder.resolve("mine.csv"), text.replace('~', '\n'))), reading);
  }
}
