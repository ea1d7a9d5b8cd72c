package org.fdaconf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The rules of docs/reference/input.md, on tables small enough to work out by hand. "~" ends a
 * line.
 */
class InputRulesTest {
  @TempDir Path folder;

  private static Run analyze(String text, String options) throws IOException {
    return KindsOfFileTest.on(
        "analyze", text.replace('~', '\n').getBytes(UTF_8), options + " --json");
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          numbers as names     | id;0,5;12~a;1;2~b;3;6                      | ``                              | 0.5 12  | 2 4   | guessed
          units in names       | id,900 nm,950 nm~a,1,2~b,3,6               | ``                              | 900 950 | 2 4   | ``
          prefixed names       | id,t_12,t_15~a,1,2~b,3,6                   | ``                              | 12 15   | 2 4   | ``
          percent in names     | id,5%,10%~a,1,2~b,3,6                      | ``                              | 5 10    | 2 4   | ``
          words as names       | id,JAN,FEB~a,1,2~b,3,6                     | ``                              | 1 2     | 2 4   | count as 1 to 2
          descending, uneven   | id,9,2,1~a,5,2,3~b,7,8,1                   | ``                              | 1 2 9   | 2 5 6 | ``
          one curve a column   | x,a,b~7,1,3~9,2,6                          | --argument x                    | 7 9     | 2 4   | ``
          long, in any order   | c,x,v~b,9,6~a,7,1~b,7,3~a,9,2              | --long c,x,v                    | 7 9     | 2 4   | ``
          long, with dates     | c,x,v~a,13/01/2024,1~b,13/01/2024,3~a,01/02/2024,2~b,01/02/2024,6 | --long c,x,v | 0 19 | 2 4 | ``
          a night, shuffled    | c,x,v~a,23:00,2~a,22:00,1~a,01:00,5~b,01:00,7~b,22:00,3~b,23:00,6 | --long c,x,v | 22 23 25 | 2 4 6 | midnight
          a day, shuffled      | c,x,v~a,12:00,2~a,04:00,1~a,20:00,5~b,20:00,7~b,04:00,3~b,12:00,6 | --long c,x,v | 4 12 20 | 2 4 6 | ``
          pairs of own lengths | x,a,x,b~0,1,0,3~2,3,1,6~,,2,5              | --argument x --resample 3       | 0 1 2   | 2 4 4 | nearest
          a gap drops a curve  | id,0,1,2~a,1,2,5~b,3,6,7~c,0,#DIV/0!,0     | ``                              | 0 1 2   | 2 4 6 | 1 curve dropped
          a mark of one's own  | id,0,1,2~a,1,2,5~b,3,6,7~c,0,OVER,0        | --missing-text OVER             | 0 1 2   | 2 4 6 | id c
          numbers as some type | id,0,1,2~a,１,2,5-~b,3,6,7                 | ``                              | 0 1 2   | 2 4 1 | ``
          infinity as missing  | id,0,1,2~a,1,2,5~b,3,6,7~c,0,-Inf,0        | --missing-text Inf              | 0 1 2   | 2 4 6 | id c
          a gap is bridged     | id,0,1,2~a,1,,5~b,3,5,7                    | --missing interpolate           | 0 1 2   | 2 4 6 | gaps filled
          time is normalised   | c,x,v~a,0,1~a,4,5~b,0,3~b,1,9~b,2,7        | --long c,x,v --normalise-time 3 | 0 50 100 | 2 6 6 | ``
          trials are averaged  | s,0,1~a,0,1~a,2,3~b,3,6                    | --subject s                     | 0 1     | 2 4   | ``
          pairs by subject     | s,g,0,1~a,x,2,3~b,y,1,1~c,x,9,9~b,x,4,7~a,y,1,1 | --subject S --group G --paired | 0 1  | 2 4   | "c"
          all agree at a point | id,0,1,2~a,0,2,5~b,0,6,7~c,0,4,9           | ``                              | 0 1 2   | 0 4 7 | agree
          rank one             | id,0,1,2~a,1,2,3~b,2,4,6~c,3,6,9           | ``                              | 0 1 2   | 2 4 6 | ``
          equal eigenvalues    | id,0,1~a,3,4~b,1,4~c,2,5~d,2,3             | ``                              | 0 1     | 2 4   | ``
          radians              | id,0,1,2~a,3,3.1,-3.083185307~b,2.8,2.9,3  | --unwrap 6.283185307            | 0 1 2   | 2.9 3 3.1 | ``
          """)
  void aTableGivesItsGridAndMean(
      String rule, String text, String options, String grid, String mean, String said)
      throws IOException {
    Run run = analyze(text, options);
    assertThat(Run.numbers(run.json(), "grid")).containsExactly(numbers(grid), within(1e-9));
    assertThat(Run.numbers(run.json(), "estimate")).containsExactly(numbers(mean), within(1e-9));
    assertThat(run.out()).doesNotContain("NaN");
    assertThat(run.err()).contains(said);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a gap, on request    | id,0,1~a,1,~b,3,6~c,2,2           | --missing fail         | id a
          different grids      | c,x,v~a,0,1~a,4,5~b,0,3~b,2,7     | --long c,x,v           | --resample
          no variation         | id,0,1~a,1,2~b,1,2                | ``                     | vari
          a group of one curve | g,0,1~x,1,2~y,3,6~y,2,2           | --group g              | "x"
          no rows              | id,0,1                            | ``                     | no rows
          an unknown group     | g,0,1~x,1,2~x,2,2~y,3,6~y,2,2     | --group g --levels x,z | "x", "y"
          infinity             | id,0,1~a,1,Inf~b,3,6              | ``                     | (line 2)", the column "1" is infinite
          text                 | id,0,1,2~a,1,2,3~b,3,high,5~c,2,2,2 | ``                   | (line 3)", the column "1" holds the text "high"
          a row of text        | id,0,1~a,1,2~b,x,y~c,3,6~d,2,2~e,1,1 | ``                  | (line 3)
          a first row of text  | id,0,1,2~a,x,y,z~b,1,2,1~c,3,6,2  | ``                     | (line 2)
          two values           | c,x,v~a,0,1~a,0,5~a,1,3           | --long c,x,v           | two values at x 0
          a doubtful date      | x,a,b~01/02/2024,1,3~01/03/2024,2,6 | --argument x         | --date-format
          a cell cut away      | id 0 1 2~a 1 2 3~b 4 6~c 2 2 1    | ``                     | line 3 into 3 cells
          a period of zero     | id,0,1~a,1,2~b,3,6                | --unwrap 0             | period cannot be 0
          """)
  void aRefusalNamesThePlaceOrTheRemedy(String rule, String text, String options, String said)
      throws IOException {
    analyze(text, options).assertRefused(said);
  }

  @Test
  void aLargeOffsetCostsNoPrecision() throws IOException {
    JsonObject json = analyze("id,0,1~a,1000000001,1000000002~b,1000000003,1000000006", "").json();
    assertThat(Run.numbers(json, "standardError")).containsExactly(numbers("1 2"), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,2~1,0~0,1     | 2
          0,1~1,0.9~0.1,1 | symmetric
          0,1~1,3~3,1     | semi-definite
          """)
  void aFaultyCovarianceIsRefused(String matrix, String said) throws IOException {
    Path curve = Files.writeString(folder.resolve("curve.csv"), "0,1\n5,6\n");
    Path covariance = Files.writeString(folder.resolve("c.csv"), matrix.replace('~', '\n'));
    Run.of("import", curve, covariance, "--covariance-of estimate").assertRefused(said);
  }

  @Test
  void aNullCurveOnAnotherGridIsRefused() throws IOException {
    Path other = Files.writeString(folder.resolve("null.csv"), "0,2\n5,6\n");
    analyze("id,0,1~a,1,2~b,3,6~c,2,2", "--null " + other).assertRefused("grid");
  }

  @Test
  void labelsFromHeaderRowsStayText() throws IOException {
    String text = "t,=1+1,<b>&~,=A1,<b>&~0,1,3~1,2,6~2,4,4".replace('~', '\n');
    assertThat(KindsOfFileTest.on("prepare", text.getBytes(UTF_8), "--argument t").out())
        .contains("\n'=1+1,'=1+1,'=A1,1.0", "\n<b>&,<b>&,<b>&,3.0");
  }
}
