package org.fdaconf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.cli.Exports.join;
import static org.fdaconf.cli.Kinds.clock;
import static org.fdaconf.cli.Kinds.named;
import static org.fdaconf.cli.Kinds.well;
import static org.fdaconf.cli.Kinds.wide;
import static org.fdaconf.cli.KindsOfFileTest.analyze;
import static org.fdaconf.cli.KindsOfFileTest.assertMean;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fdaconf.cli.Kinds.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Files that look like another kind. Each gives its curves, or the option that does. */
class HardFilesTest {
  private static final Exports CURVES = Exports.of(new Random(8), 6, 14);

  /** Each is refused without its options, and the refusal names the first of them. */
  static final List<Kind> DOUBTS =
      List.of(
          new Kind(
              "long, with positions named like an identifier",
              "--long subjectID,nodeID,fa",
              e ->
                  "subjectID,nodeID,fa,md,rd\n"
                      + byCurve(e, (c, t) -> "s" + c + "," + t + "," + e.cell(c, t) + ",1,2")),
          new Kind(
              "long, measured in turn under one clock",
              "--long Well,Round,Signal",
              e ->
                  "Round,Well,Time,Signal\n"
                      + join(
                          e.points(),
                          "",
                          t ->
                              join(
                                  e.curves().length,
                                  "",
                                  c ->
                                      t
                                          + ","
                                          + well(c)
                                          + ","
                                          + clock(10 * t + c)
                                          + ","
                                          + e.cell(c, t)
                                          + "\n"))),
          new Kind(
              "frames and parts of frames",
              "--transpose",
              e ->
                  "Frame,Sub Frame,"
                      + e.eachCurve(c -> "F" + (char) ('u' + c))
                      + "\n"
                      + e.down(t -> (1 + t / 2) + "," + t % 2)));

  /** Each holds only the first curve. */
  static final List<Kind> SPECTRA =
      List.of(
          new Kind(
              "tabs and spaces below settings with numbers",
              "",
              e ->
                  "Gain 4\nDark 0.5\nLamp 7\n\nnm\tleaf\n"
                      + join(e.points(), "", t -> (400 + t) + "\t " + e.cell(0, t) + " \n")),
          new Kind(
              "positions with units among settings",
              "",
              e ->
                  "Model,M7\nLux,73.5\nGain,2\n"
                      + join(e.points(), "", t -> (400 + t) + "nm," + e.cell(0, t) + "\n")
                      + "Hue,54\nPurity,0.5\n"));

  static final Kind PLATES =
      new Kind(
          "a plate for each reading",
          "",
          e ->
              ",Temperature,1,2,3\n"
                  + join(
                      e.points(), "", t -> clock(t) + ",37,5,7," + e.cell(0, t) + "\n,,6,4,9\n\n"));

  static final List<Kind> ALL =
      Stream.of(DOUBTS, SPECTRA, List.of(PLATES)).flatMap(List::stream).toList();

  private static String byCurve(Exports e, BiFunction<Integer, Integer, String> line) {
    return join(e.curves().length, "", c -> join(e.points(), "", t -> line.apply(c, t) + "\n"));
  }

  private static Run prepare(String text, String options) throws IOException {
    return KindsOfFileTest.on("prepare", text.getBytes(UTF_8), options);
  }

  @ParameterizedTest
  @FieldSource("DOUBTS")
  void theRefusalNamesTheOptionThatGivesTheCurves(Kind kind) throws IOException {
    String text = kind.text().apply(CURVES);
    analyze(text, "").assertRefused("(" + Run.words(kind.options()).get(0));
    assertMean(CURVES, text, kind.options());
  }

  @ParameterizedTest
  @FieldSource("SPECTRA")
  void aSpectrumIsReadWhole(Kind kind) throws IOException {
    List<String> lines = prepare(kind.text().apply(CURVES), "").succeeded().out().lines().toList();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).contains("400", "413", "nm");
    assertThat(lines.get(1))
        .matches("(leaf|V2)," + CURVES.eachPoint(t -> "" + CURVES.curves()[0][t]));
  }

  @Test
  void theRowsOfAPlateAreNoCurves() throws IOException {
    String text = PLATES.text().apply(CURVES);
    prepare(text, "").assertRefused("2 by 3 wells", "one well a column", "--columns");
    assertThat(prepare(text, "--columns 1:3").succeeded().out().lines()).hasSize(1 + 2 * 14);
  }

  @Test
  void aLongTableNeedsNoHeaderToBeKnown() throws IOException {
    String text = byCurve(CURVES, (c, t) -> 5 * c + "," + (400 + t) + "," + CURVES.cell(c, t));
    analyze(text, "--header no").assertRefused("--long V1,V2,V3");
    assertMean(CURVES, text, "--header no --long V1,V2,V3");
  }

  @Test
  void scansBelowEachOtherAreNoCurvesOfTwoPoints() throws IOException {
    analyze(byCurve(CURVES, (c, t) -> (400 + t) + "," + CURVES.cell(c, t)), "")
        .assertRefused("two values at V1 400");
  }

  @ParameterizedTest
  @CsvSource({"run_time", "stamp"})
  void aFewChannelsThatAreNamedAlikeAreNoPoints(String first) throws IOException {
    String text =
        first
            + ",od,ph,gas,pump,stir,heat,foam,led1,led2,led3\n"
            + join(
                14,
                "",
                t ->
                    t / 4.0
                        + ","
                        + CURVES.eachCurve(c -> "" + (c + t % 3))
                        + ",4,1,2,"
                        + (3 + t % 2)
                        + "\n");
    prepare(text, "").assertRefused("\"" + first + "\" (--argument)");
    assertThat(prepare(text, "--argument " + first + " --keep-all").out().lines()).hasSize(11);
  }

  @ParameterizedTest
  @CsvSource({"'Bern,Chur,Sion,Thun,Biel,Zug', 1", "'A1,A2,A3,B1,B2,B3', 14"})
  void aCurveWithAWordInItIsNotLeftOut(String names, int words) throws IOException {
    String text =
        "Time,"
            + names
            + "\n"
            + join(
                14,
                "",
                t ->
                    t
                        + ","
                        + CURVES.eachCurve(c -> c == 5 && t < words ? "OVER" : CURVES.cell(c, t))
                        + "\n");
    analyze(text, "--argument Time").assertRefused("line 2", "\"OVER\"", "--missing-text");
    assertThat(analyze(text, "--argument Time --missing-text OVER").succeeded().err())
        .contains("1 curve dropped");
  }

  @Test
  void aColumnOfCodesIsStillLeftOut() throws IOException {
    assertMean(
        CURVES,
        named(CURVES).replace("Time", "Time,Code") + CURVES.down(t -> t + ",00" + t),
        "--argument Time");
  }

  @Test
  void aRepeatedNameIsRefusedWhereItIsUsed() throws IOException {
    prepare("id,t,v,v\na,0,1,5\na,1,2,6\n", "--long id,t,V").assertRefused("Two columns");
  }

  @Test
  void aLaterTablesTemperatureDoesNotMakeTheFirstACurve() throws IOException {
    Function<Exports, String> table =
        e -> wide(e) + "Temp. [°C]," + e.eachPoint(t -> "37") + "\n" + e.across(Kinds::well);
    String text =
        "OD\n" + table.apply(CURVES) + "\nGFP\n" + table.apply(Exports.of(new Random(9), 6, 14));
    assertMean(CURVES, text, "--skip 1");
  }

  @Test
  void aBlankLineAmongTheHeaderRowsLosesNoLabel() throws IOException {
    String text = ",ann,bob\n\n,hip,hip\nITEM,X,X\n1,4,7\n2,5,9\n3,4,8\n";
    assertThat(prepare(text, "--argument ITEM").succeeded().out()).contains("ann,hip,X,4.0");
  }

  @ParameterizedTest
  @CsvSource({"60, true", "1500, true", "1500, false"})
  void aLargerTableBelowIsADoubt(int points, boolean headed) throws IOException {
    String text =
        "[Peaks]\nNo,Area,Height,Width,Skew,Plates\n"
            + join(12, "", i -> i + ",20.5,5.5,0.3,1.1," + (900 + i * i % 7) + "\n")
            + "\n[Trace]\nRate,25\n"
            + (headed ? "Time,Signal\n" : "")
            + join(points, "", t -> t / 4.0 + "," + (7 + t % 5) + "\n");
    prepare(text, "").assertRefused("a larger one in line 18", "(--skip): 1, 17");
    assertThat(prepare(text, "--skip 17").succeeded().out().lines().skip(1))
        .containsExactly((headed ? "Signal," : "V2,") + join(points, ",", t -> 7.0 + t % 5 + ""));
    Run peaks = prepare(text, "--skip 1 --columns Area:Plates").succeeded();
    assertThat(peaks.out().lines()).hasSize(13);
    assertThat(peaks.err()).contains("ends before line 17", "(--skip 17)");
  }

  @Test
  void aSmallerTableBelowIsNamedWithItsLinesToSkip() throws IOException {
    String text =
        named(CURVES)
            + CURVES.down(t -> "" + t)
            + "\nSweep\nf,re,im\nHz,ohm,ohm\n"
            + join(12, "", t -> (10 + t) + ",4.5," + t * t + "\n");
    assertMean(CURVES, text, "");
    assertThat(prepare(text, "").err()).contains("table in line 18", "(--skip 17)");
    assertThat(prepare(text, "--skip 17 --argument f").out()).contains("10 Hz", "\nre,ohm,4.5");
  }

  @ParameterizedTest
  @CsvSource({
    "gain= low mid high auto off on",
    "lamp = on for all scans",
    "Gain: 4 of 8 steps used"
  })
  void aSettingThatSpacesCutIsNoHeader(String setting) throws IOException {
    String values = CURVES.down(t -> 400.5 + t + "").replace(',', ' ');
    assertMean(CURVES, "Field scan\n" + setting + "\ndata=\n" + values, "");
  }

  @Test
  void proseThatSpacesCutNamesTheOptionThatLeavesItOut() throws IOException {
    String text = "Taken in the north field\n" + CURVES.down(t -> 400.5 + t + "").replace(',', ' ');
    analyze(text, "").assertRefused("line 1 is no header", "(--header no)");
    assertMean(CURVES, text, "--header no");
  }

  @ParameterizedTest
  @CsvSource({"about 0", "start", "０"})
  void aSpoiltFirstPositionMakesNoLabels(String position) throws IOException {
    String text = named(CURVES) + CURVES.down(t -> t == 0 ? position : "" + t);
    prepare(text, "").assertRefused("line 2", position, "(--header-rows 2)");
    assertThat(prepare(text, "--header-rows 2 --argument Time").succeeded().out())
        .contains("," + CURVES.cell(0, 0) + "," + CURVES.curves()[0][1] + ",");
  }

  @Test
  void groupsInTheOrderOfTheirLevelsAreNoPoints() throws IOException {
    String text =
        "Time,dry_1,dry_2,wet_1,wet_2\n"
            + join(8, "", t -> t + "," + join(4, ",", c -> "" + (t * t + 3 * c)) + "\n");
    prepare(text, "").assertRefused("\"Time\" (--argument)");
    assertThat(prepare(text, "--argument Time").out()).contains("\nwet_2,9.0,10.0,13.0,");
  }

  @Test
  void aCountAmongTheUnitsLeavesThemUnits() throws IOException {
    String text = ",t,n,a,b\n,s,#,deg C,kohm\n,0,1,4,7\n,1,2,5,9\n,2,3,4,8\n";
    assertThat(prepare(text, "--argument t --columns a,b").succeeded().out())
        .contains("\na,deg C,4.0,5.0,4.0", "\nb,kohm,7.0,9.0,8.0");
  }

  @Test
  void aColumnOfFlagsAmongTheCurvesNamesTheOptionThatLeavesItOut() throws IOException {
    String text = "t,a,b,c,flag,d\n0,1,2,3,ok,4\n1,3,5,4,low,6\n2,4,4,7,ok,5\n";
    prepare(text, "--argument t").assertRefused("column \"flag\"", "\"ok\"", "(--columns)");
    assertThat(prepare(text, "--argument t --columns a,b,c,d").out()).endsWith("\nd,4.0,6.0,5.0\n");
  }

  @Test
  void curvesOfDifferentUnitsAreWarnedOf() throws IOException {
    assertThat(prepare("t,a,b\ns,mV,%\n0,1,2\n1,3,5\n2,4,4\n", "--argument t").succeeded().err())
        .contains("different units: \"mV\", \"%\"");
  }
}
