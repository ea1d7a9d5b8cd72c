package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command cut, and the option --transform. Expected values lie on straight lines. */
class SignalsTest {
  @TempDir Path folder;

  private Path write(String name, Stream<String> lines) throws IOException {
    return Files.write(folder.resolve(name), lines.toList());
  }

  private Path ramp(String name, int slope) throws IOException {
    return write(
        name,
        Stream.concat(
            Stream.of("time,v,mass,code"),
            IntStream.rangeClosed(0, 20).mapToObj(t -> t + "," + slope * t + ",2,1.10")));
  }

  @Test
  void eachFileIsARecordingAndTheCutCurvesAreTransformed() throws IOException {
    Run run =
        Run.of(
            "cut",
            ramp("a.csv", 2),
            ramp("b.csv", 4),
            "--time time --signals v --id code --every 20 --points 3 --transform per=mass");
    assertThat(run.succeeded().out().lines()).hasSize(3);
    assertThat(run.out())
        .contains("1.10", "Signal,Cycle,Start,Duration,", ",0.0,10.0,20.0", ",0.0,20.0,40.0");
  }

  @Test
  void eventsComeFromASecondFileAndTheCutsAreDrawn() throws IOException {
    Path events = write("events.csv", Stream.of("time,tone", "5,low", "10,high", "19,low"));
    Path plot = folder.resolve("cuts.svg");
    Path left = folder.resolve("left.csv");
    Run run =
        Run.of(
            "cut",
            ramp("a.csv", 1),
            "--time time --signals v --events",
            events,
            "--window -2:2 --points 3 --plot",
            plot,
            "--left-out",
            left);
    assertThat(run.succeeded().out().lines())
        .element(2)
        .asString()
        .endsWith("high,v,2,8.0,4.0,8.0,10.0,12.0");
    assertThat(Files.readString(left)).contains("beyond the recording");
    assertThat(Files.readString(plot)).contains("2 cycles, 1 left out");
  }

  @Test
  void eventsMayBeABareListOfTimes() throws IOException {
    for (String list : List.of("strike\n5\n10", "5\n10")) {
      Run run =
          Run.of(
              "cut",
              ramp("a.csv", 1),
              "--time time --signals v --points 2 --events",
              write("times.txt", list.lines()));
      assertThat(run.succeeded().out().lines()).last().asString().endsWith("v,1,5.0,5.0,5.0,10.0");
    }
  }

  @Test
  void cutsAreChosenInExactlyOneWay() throws IOException {
    Path file = ramp("a.csv", 1);
    Run.of("cut", file, "--time time --signals v").assertRefused("exactly one");
    Run.of("cut", file, "--time time --signals v --threshold 5").assertRefused("COLUMN=VALUE");
    Run.of("cut", file, "--time time --signals v --every 5 --window 0:1").assertRefused("--events");
    Run.of("cut", file, "--time time --signals w --every 5").assertRefused("\"w\"");
  }

  @Test
  void theReferenceAndTheScoredCurvesTakeTheSameSteps() throws IOException {
    Path reference =
        write(
            "normal.csv",
            Stream.concat(
                Stream.of("id,mass,0,1,2"),
                IntStream.rangeClosed(1, 40)
                    .mapToObj(
                        i ->
                            "r%s,2,%s,%s,%s"
                                .formatted(i, 100 + i, 100 + 7 * i % 41, 100 + 17 * i % 41))));
    Path heavy = write("new.csv", Stream.of("id,mass,0,1,2", "heavy,20,1200,1210,1190"));
    assertThat(List.of("", "--transform per=mass"))
        .map(
            steps ->
                Run.of("score", heavy, "--reference", reference, steps)
                    .succeeded()
                    .out()
                    .contains("inside"))
        .containsExactly(false, true);
  }

  @Test
  void laterMessagesNameAPreparedCurveAsTheFileDoes() throws IOException {
    Path wide =
        write(
            "wide.csv",
            Stream.of("id,0,1,2", "a,1,2,4", "b,2,,3", "c,3,1,1", "d,5,2,7", "e,1,1,3"));
    assertThat(
            Run.of("compare", wide, "--transform sqrt --missing keep --draws 99").succeeded().err())
        .contains("\"id b (line 3)\"")
        .doesNotContain("Row");
  }
}
