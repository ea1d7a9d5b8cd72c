package org.fdaconf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.cli.Exports.join;
import static org.fdaconf.cli.Kinds.KINDS;
import static org.fdaconf.cli.Kinds.named;
import static org.fdaconf.cli.Kinds.wide;
import static org.fdaconf.cli.OrdinaryFilesTest.QUICK;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fdaconf.cli.Kinds.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** The same curves in every kind of structure that the reader knows give the same mean. */
class KindsOfFileTest {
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

  static void assertMean(Exports curves, String text, String options) throws IOException {
    Run run = analyze(text, options);
    assertThat(run.status()).as("%s%s", run.err(), text).isZero();
    JsonObject json = run.json();
    assertThat(json.get("curves").getAsInt())
        .as("%s%s", run.err(), text)
        .isEqualTo(curves.curves().length);
    assertThat(Run.numbers(json, "estimate")).as(text).containsExactly(curves.mean(), within(1e-9));
  }

  @ParameterizedTest
  @FieldSource("org.fdaconf.cli.Kinds#KINDS")
  void eachKindGivesTheCurves(Kind kind) throws IOException {
    Exports curves = Exports.of(new Random(1), 6, 14);
    assertMean(curves, kind.text().apply(curves), kind.options());
  }

  @Property(seed = "2", tries = 100)
  void anySizeAndDialectOfAKindGivesTheCurves(@ForAll Random random) throws IOException {
    Kind kind = KINDS.get(random.nextInt(KINDS.size()));
    Exports curves = Exports.of(random, 6 + 3 * random.nextInt(6), 12 + random.nextInt(40));
    String text = kind.text().apply(curves);
    text =
        switch (random.nextInt(5)) {
          case 0 -> text.replace(',', '\t');
          case 1 -> text.replace(',', ';').replaceAll("(\\d)\\.(\\d+)(?![\\d:])", "$1,$2");
          case 2 -> "\ufeff" + text.replace("\n", "\r\n");
          case 3 -> padded(text);
          default -> text;
        };
    assertMean(curves, text, kind.options());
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

  @Property(seed = "3", tries = 400)
  void aDamagedFileEndsInCurvesOrARefusal(@ForAll Random random) throws IOException {
    List<Kind> kinds = random.nextInt(4) == 0 ? HardFilesTest.ALL : KINDS;
    Kind kind = kinds.get(random.nextInt(kinds.size()));
    StringBuilder text =
        new StringBuilder(
            kind.text().apply(Exports.of(random, 1 + random.nextInt(6), 2 + random.nextInt(16))));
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
            kind.options() + " " + more.get(random.nextInt(more.size())));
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
