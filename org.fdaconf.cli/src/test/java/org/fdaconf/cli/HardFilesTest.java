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

  @Test
  void curvesOfDifferentUnitsAreWarnedOf() throws IOException {
    assertThat(prepare("t,a,b\ns,mV,%\n0,1,2\n1,3,5\n2,4,4\n", "--argument t").succeeded().err())
        .contains("different units: \"mV\", \"%\"");
  }
}
