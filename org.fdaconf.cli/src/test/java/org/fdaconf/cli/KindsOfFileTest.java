package org.fdaconf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.cli.Exports.join;
import static org.fdaconf.cli.OrdinaryFilesTest.QUICK;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** The same curves in every kind of structure that the reader knows give the same mean. */
class KindsOfFileTest {
  private static final String SETTINGS =
      "Instrument,Model 7\nOperator,Ann\nDate,2024-03-01\nFlashes,25\nGain,100\nAverages,3\n\n";

  record Kind(String name, String options, Function<Exports, String> text) {
    @Override
    public String toString() {
      return name;
    }
  }

  static final List<Kind> KINDS =
      List.of(
          new Kind("wide", "", e -> wide(e) + e.across(c -> "s" + c)),
          new Kind("settings above wide", "", e -> SETTINGS + wide(e) + e.across(c -> "s" + c)),
          new Kind(
              "many settings above",
              "",
              e -> join(300, "", i -> "Setting " + i + ": on\n") + named(e) + e.down(t -> "" + t)),
          new Kind(
              "settings below wide", "", e -> wide(e) + e.across(c -> "s" + c) + "\n" + SETTINGS),
          new Kind(
              "numeric settings below",
              "",
              e -> wide(e) + e.across(c -> "s" + c) + "\nFlashes,25\nGain,100\n"),
          new Kind("settings right below", "", e -> named(e) + e.down(t -> "" + t) + SETTINGS),
          new Kind(
              "a plate below",
              "",
              e ->
                  named(e)
                      + e.down(t -> "" + t)
                      + "\nResults\n,1,2,3\nA,7,8,6\nB,5,9,7\nC,6,6,8\n"),
          new Kind(
              "summary rows",
              "",
              e ->
                  wide(e)
                      + e.across(c -> "s" + c)
                      + "\nMean,"
                      + e.eachPoint(t -> "5.5")
                      + "\nSD,"
                      + e.eachPoint(t -> "1.5")),
          new Kind(
              "summary rows below columns",
              "",
              e ->
                  named(e)
                      + e.down(t -> "" + t)
                      + "Average,"
                      + e.eachCurve(c -> "5.5")
                      + "\nMax,"
                      + e.eachCurve(c -> "7.5")),
          new Kind(
              "cycles, times and temperatures in rows",
              "",
              e ->
                  SETTINGS
                      + "Cycle Nr.,"
                      + e.eachPoint(t -> "" + (t + 1))
                      + "\nTime [s],"
                      + e.eachPoint(t -> "" + 600 * t)
                      + "\nTemp. [°C],"
                      + e.eachPoint(t -> "37.1")
                      + "\n"
                      + e.across(c -> "B" + c)),
          new Kind(
              "cycles, times and temperatures in columns",
              "",
              e ->
                  "Cycle,Time [s],T° 600,"
                      + e.eachCurve(c -> "B" + c)
                      + "\n"
                      + e.down(t -> (t + 1) + "," + 600 * t + ",37.1")),
          new Kind(
              "a side column in any language",
              "--argument t",
              e -> "t,Kammer," + e.eachCurve(c -> "B" + c) + "\n" + e.down(t -> t + ",91.5")),
          new Kind(
              "summary columns",
              "--argument t",
              e ->
                  "t,Mean,Std Dev,"
                      + e.eachCurve(c -> "B" + c)
                      + "\n"
                      + e.down(t -> t + ",5.5,1.5")),
          new Kind(
              "a mean under any name",
              "--argument t",
              e ->
                  "t,Srednia,"
                      + e.eachCurve(c -> "B" + c)
                      + "\n"
                      + e.down(t -> t + "," + e.mean()[t])),
          new Kind("no header", "", e -> e.down(t -> "" + (400.5 + 2 * t))),
          new Kind(
              "no header below settings",
              "",
              e -> SETTINGS + ">>>Begin<<<\n" + e.down(t -> "" + (400.5 + 2 * t)) + ">>>End<<<\n"),
          new Kind("no header, and names", "--header no", e -> e.across(c -> "s" + c + ",dry")),
          new Kind(
              "repeated names",
              "--argument Day",
              e ->
                  "Day,"
                      + e.eachCurve(c -> c % 2 == 0 ? "dry" : "wet")
                      + "\n"
                      + e.down(t -> "" + t)),
          new Kind(
              "units in brackets",
              "",
              e -> named(e) + "[s]," + e.eachCurve(c -> "[mV]") + "\n" + e.down(t -> "" + t)),
          new Kind(
              "units below positions",
              "",
              e -> wide(e) + "," + e.eachPoint(t -> "deg") + "\n" + e.across(c -> "s" + c)),
          new Kind(
              "numbered labels",
              "--argument Time",
              e ->
                  "Subject,"
                      + e.eachCurve(c -> "" + c / 2)
                      + "\nSide,"
                      + e.eachCurve(c -> c % 2 == 0 ? "L" : "R")
                      + "\nTime,"
                      + e.eachCurve(c -> "knee")
                      + "\n"
                      + e.down(t -> "" + t)),
          new Kind(
              "merged labels",
              "",
              e ->
                  "Joints\n100\n,,"
                      + e.eachCurve(c -> c % 3 == 0 ? "m" + c : "")
                      + "\nFrame,Sub Frame,"
                      + e.eachCurve(c -> "XYZ".substring(c % 3, c % 3 + 1))
                      + "\n,,"
                      + e.eachCurve(c -> "mm")
                      + "\n"
                      + e.down(t -> t + ",0")),
          new Kind(
              "pairs of one name",
              "",
              e -> e.eachCurve(c -> "Wavelength (nm),Abs") + "\n" + pairs(e)),
          new Kind(
              "pairs below their samples",
              "",
              e ->
                  e.eachCurve(c -> "leaf " + c + ",")
                      + "\n"
                      + e.eachCurve(c -> "Wavelength (nm),Abs")
                      + "\n"
                      + pairs(e)
                      + "\nleaf 0\nCollected,today\n"),
          new Kind("pairs without a header", "", KindsOfFileTest::pairs),
          new Kind(
              "pairs of other names",
              "--argument 'a0 x'",
              e ->
                  e.eachCurve(c -> (char) ('a' + c) + "0 x," + (char) ('a' + c) + "0 y")
                      + "\n"
                      + pairs(e)),
          new Kind("a night in columns", "", e -> named(e) + e.down(t -> clock(23 * 60 + 20 * t))),
          new Kind(
              "a night in names",
              "",
              e ->
                  "id,"
                      + e.eachPoint(t -> clock(23 * 60 + 20 * t))
                      + "\n"
                      + e.across(c -> "s" + c)),
          new Kind(
              "durations in words",
              "",
              e ->
                  "id,"
                      + e.eachPoint(t -> t / 2 + " h" + (t % 2 == 0 ? "" : " 30 min"))
                      + "\n"
                      + e.across(c -> "s" + c)),
          new Kind(
              "durations with days",
              "",
              e -> named(e) + e.down(t -> (t < 4 ? "" : t / 4 + ".") + clock(360 * t) + ":00")),
          new Kind(
              "a run that was stopped",
              "",
              e ->
                  named(e)
                      + e.down(t -> clock(10 + 10 * t))
                      + ("0:00" + ",".repeat(e.curves().length) + "\n").repeat(5)),
          new Kind(
              "positions last",
              "",
              e ->
                  e.eachCurve(c -> "well" + c)
                      + ",Time\n"
                      + join(e.points(), "", t -> e.eachCurve(c -> e.cell(c, t)) + "," + t + "\n")),
          new Kind(
              "positions with units",
              "",
              e -> ",," + e.eachCurve(c -> "well" + c) + "\n" + e.down(t -> 60 * t + "s,29.8 °C")),
          new Kind(
              "spaces in thousands",
              "",
              e ->
                  "id,"
                      + e.eachPoint(t -> t == 0 ? "900" : t + " 000")
                      + "\n"
                      + e.across(c -> "s" + c)),
          new Kind(
              "zero bytes in a title", "", e -> "Probe 7\0\0\0\n" + named(e) + e.down(t -> "" + t)),
          new Kind("day first", "", e -> named(e) + e.down(t -> date(t, "dd/MM/yyyy"))),
          new Kind("month first", "", e -> named(e) + e.down(t -> date(t, "M/d/yyyy") + " 9:30")),
          new Kind(
              "long, with units",
              "--long ID,T,V",
              e ->
                  "id,t,v\n,s,mV\n"
                      + join(
                          e.curves().length,
                          "",
                          c ->
                              join(
                                  e.points(),
                                  "",
                                  t -> "s" + c + "," + t + "," + e.cell(c, t) + "\n"))));

  private static String wide(Exports e) {
    return "id," + e.eachPoint(t -> "" + 10 * t) + "\n";
  }

  private static String named(Exports e) {
    return "Time," + e.eachCurve(c -> "well" + c) + "\n";
  }

  private static String pairs(Exports e) {
    return join(e.points(), "", t -> e.eachCurve(c -> (400 + 5 * t) + "," + e.cell(c, t)) + "\n");
  }

  private static String clock(int minutes) {
    return minutes / 60 % 24 + ":" + minutes % 60 / 10 + minutes % 10;
  }

  private static String date(int day, String pattern) {
    return LocalDate.of(2024, 1, 8).plusDays(day).format(DateTimeFormatter.ofPattern(pattern));
  }

  static Run on(String command, byte[] bytes, String options) throws IOException {
    Path file = Files.write(Files.createTempFile("kind", ".csv"), bytes);
    try {
      return Run.of(command, file, options);
    } finally {
      Files.delete(file);
    }
  }

  static Run analyze(String text, String options) throws IOException {
    return on("analyze", text.getBytes(UTF_8), options + " " + QUICK);
  }

  private static void assertMean(Exports curves, String text, String options) throws IOException {
    Run run = analyze(text, options);
    assertThat(run.status()).as("%s%s", run.err(), text).isZero();
    JsonObject json = run.json();
    assertThat(json.get("curves").getAsInt())
        .as("%s%s", run.err(), text)
        .isEqualTo(curves.curves().length);
    assertThat(Run.numbers(json, "estimate")).as(text).containsExactly(curves.mean(), within(1e-9));
  }

  @ParameterizedTest
  @FieldSource("KINDS")
  void eachKindGivesTheCurves(Kind kind) throws IOException {
    Exports curves = Exports.of(new Random(1), 6, 14);
    assertMean(curves, kind.text.apply(curves), kind.options);
  }

  @Property(seed = "2", tries = 100)
  void anySizeAndDialectOfAKindGivesTheCurves(@ForAll Random random) throws IOException {
    Kind kind = KINDS.get(random.nextInt(KINDS.size()));
    Exports curves = Exports.of(random, 6 + 3 * random.nextInt(6), 12 + random.nextInt(40));
    String text = kind.text.apply(curves);
    text =
        switch (random.nextInt(5)) {
          case 0 -> text.replace(',', '\t');
          case 1 -> text.replace(',', ';').replaceAll("(\\d)\\.(\\d+)(?![\\d:])", "$1,$2");
          case 2 -> "\ufeff" + text.replace("\n", "\r\n");
          case 3 -> padded(text);
          default -> text;
        };
    assertMean(curves, text, kind.options);
  }

  /** As a spreadsheet saves it: every line with as many cells as the longest. */
  private static String padded(String text) {
    List<String> lines = text.lines().toList();
    int width = lines.stream().mapToInt(line -> line.split(",", -1).length).max().orElseThrow();
    return join(
        lines.size(),
        "\n",
        i -> lines.get(i) + ",".repeat(width - lines.get(i).split(",", -1).length));
  }

  @Property(seed = "3", tries = 250)
  void aDamagedFileEndsInCurvesOrARefusal(@ForAll Random random) throws IOException {
    Kind kind = KINDS.get(random.nextInt(KINDS.size()));
    StringBuilder text =
        new StringBuilder(
            kind.text.apply(Exports.of(random, 1 + random.nextInt(6), 2 + random.nextInt(12))));
    List<String> damage =
        List.of(
            ",", "\n", "\n\n", "\"", " ", "x", ":", "Mean", "24:00", "#REF!", "Inf", "1e999", "(",
            "");
    for (int i = random.nextInt(5); i >= 0; i--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          at + random.nextInt(random.nextInt(8) == 0 ? 200 : 4),
          damage.get(random.nextInt(damage.size())));
    }
    List<String> more =
        List.of(
            "",
            "",
            "--unwrap 360",
            "--resample",
            "--skip 1",
            "--header-rows 2",
            "--stems",
            "--keep-all");
    Run run =
        on(
            "prepare",
            text.toString().getBytes(UTF_8),
            kind.options + " " + more.get(random.nextInt(more.size())));
    assertThat(run.status()).as("%s%s", run.err(), text).isIn(0, 2);
    assertThat(run.status() == 0 ? run.out() : run.err()).isNotEmpty().doesNotContain("Exception");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sorted by a covariate  | age,h1,h2,h3,h4,h5,h6,h7,h8
          named like an argument | day,h1,h2,h3,h4,h5,h6,h7,h8
          in the order of time   | Time,10,20,30,40,50,60,70,80
          counted                | id,a,b,c,d,e,f,g,h
          """)
  void aFirstColumnInOrderDoesNotTurnAWideTable(String name, String header) throws IOException {
    Exports curves = Exports.of(new Random(4), 30, 8);
    assertMean(curves, header + "\n" + curves.across(c -> "" + (20 + c)), "");
  }

  @ParameterizedTest
  @CsvSource({
    "Max,SD,Ann,Bob,Cy,Di",
    "total,total,part,part,part,part",
    "Mean 1,Mean 2,Mean 3,Mean 4,Mean 5,Mean 6",
    "temp_1,temp_2,ctrl_1,ctrl_2,ctrl_3,ctrl_4",
    "25 °C,30 °C,a,b,c,d"
  })
  void curvesThatAreOnlyNamedLikeSideRowsStay(
      String a, String b, String c, String d, String e, String f) throws IOException {
    List<String> names = List.of(a, b, c, d, e, f);
    Exports curves = Exports.of(new Random(5), 6, 12);
    assertMean(curves, wide(curves) + curves.across(names::get), "");
    if (!a.equals(b)) {
      assertMean(
          curves,
          "t," + curves.eachCurve(names::get) + "\n" + curves.down(t -> "" + t),
          "--argument t");
    }
  }

  @Test
  void aStrayByteLeavesTheRestUnicode() throws IOException {
    byte[] bytes = "id,0,1\nx,1,2\nGröße früher größer,3,5\n".getBytes(UTF_8);
    bytes[7] = (byte) 0xe9;
    Run run = on("prepare", bytes, "");
    assertThat(run.out()).contains("Größe früher größer");
    assertThat(run.err()).contains("but for a few bytes");
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void tablesBelowEachOtherAreADoubt(boolean inRows) throws IOException {
    Function<Exports, String> table =
        e -> inRows ? wide(e) + e.across(c -> "A" + c) : named(e) + e.down(t -> "" + t);
    Exports first = Exports.of(new Random(6), 12, 12);
    Exports second = Exports.of(new Random(7), 12, 12);
    String text = "OD600\n" + table.apply(first) + "\nGFP\n" + table.apply(second);
    analyze(text, "").assertRefused("2 tables", "(--skip): 1, 16");
    assertMean(first, text, "--skip 1");
    assertMean(second, text, "--skip 16");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          windows-1252  | Größe     | früher
          windows-1252  | contrôle  | élève
          windows-1252  | Søren     | Muñoz
          windows-1252  | µm        | 37 °C
          windows-1250  | Łódź      | próba
          windows-1250  | Dvořák    | čerstvý
          windows-1250  | nő        | férfi
          windows-1251  | контроль  | опыт
          windows-1253  | έλεγχος   | δοκιμή
          windows-1254  | sağlıklı  | çalışma
          windows-1257  | sveikų    | tiriamųjų grupė
          windows-1255  | ביקורת    | ניסוי
          windows-31j   | 対照群     | サンプル
          GBK           | 对照组     | 实验组
          x-windows-949 | 대조군     | 실험군
          """)
  void labelsKeepTheirLettersInAnyCodePage(String encoding, String a, String b) throws IOException {
    String text = "id,0,1\n" + a + ",1,2\n" + b + ",3,5\n";
    Run run = on("prepare", text.getBytes(encoding), "");
    assertThat(run.out()).isEqualTo("id,0,1\n" + a + ",1.0,2.0\n" + b + ",3.0,5.0\n");
    assertThat(run.err()).contains("not UTF-8", "--encoding");
  }
}
