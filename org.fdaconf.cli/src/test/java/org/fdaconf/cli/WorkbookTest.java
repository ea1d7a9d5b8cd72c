package org.fdaconf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.cli.OrdinaryFilesTest.QUICK;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.fdaconf.analysis.input.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static byte[] workbook(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      content.accept(workbook);
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, List<String> lines) {
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split("[,\t]", -1);
      for (int column = 0; column < cells.length; column++) {
        if (Cells.isNumber(cells[column])) {
          sheet.value(row, column, Double.valueOf(cells[column]));
        } else if (!cells[column].isEmpty()) {
          sheet.value(row, column, cells[column]);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "side-column",
    "xy-pairs",
    "stacked-header",
    "units-row",
    "unnamed-columns",
    "trailing-block",
    "over-24-hours"
  })
  void aSheetGivesWhatItsTextGives(String name) throws IOException {
    Path text = OrdinaryFilesTest.file(name);
    List<String> lines = Files.readAllLines(text);
    Run sheet =
        KindsOfFileTest.on(
            "analyze", workbook(book -> fill(book.newWorksheet("Data"), lines)), QUICK);
    for (String part : List.of("curves", "grid", "estimate", "standardError")) {
      assertThat(sheet.json().get(part)).isEqualTo(Run.of("analyze", text, QUICK).json().get(part));
    }
  }

  @Test
  void theFirstSheetWithATableIsReadUnlessOneIsChosen() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              fill(book.newWorksheet("Notes"), List.of("Operator,Ann", "Flashes,25"));
              fill(book.newWorksheet("Dry"), List.of("id,0,1", "a,1,2", "b,3,5", "c,2,2"));
              fill(book.newWorksheet("Wet"), List.of("id,0,1", "a,7,2", "b,9,5"));
            });
    Run first = KindsOfFileTest.on("analyze", bytes, QUICK);
    OrdinaryFilesTest.assertGives(first, 3, 2, 2);
    assertThat(first.err()).contains("The sheet \"Dry\" is read", "\"Wet\"");
    OrdinaryFilesTest.assertGives(
        KindsOfFileTest.on("analyze", bytes, "--sheet wet " + QUICK), 2, 2, 8);
    OrdinaryFilesTest.assertGives(
        KindsOfFileTest.on("analyze", bytes, "--sheet 3 " + QUICK), 2, 2, 8);
    KindsOfFileTest.on("analyze", bytes, "--sheet Damp")
        .assertRefused("no sheet \"Damp\"", "\"Dry\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [h]:mm:ss  | 0.5   | Curve,12:00,36:00,60:00
          dd/mm/yyyy | 45292 | Curve,2024-01-01,2024-01-02,2024-01-03
          0.00" h"   | 1.234 | Curve,Time 1.234,Time 2.234,Time 3.234
          """)
  void aCellsFormatSaysWhetherItIsATime(String format, double start, String header)
      throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              Worksheet sheet = book.newWorksheet("Data");
              fill(sheet, List.of("Time,a,b", ",1,2", ",3,#DIV/0!", ",2,6"));
              for (int row = 1; row <= 3; row++) {
                sheet.value(row, 0, start + (row - 1));
                sheet.style(row, 0).format(format).set();
              }
            });
    assertThat(KindsOfFileTest.on("prepare", bytes, "--argument Time --missing interpolate").out())
        .isEqualTo(header + "\na,1.0,3.0,2.0\nb,2.0,4.0,6.0\n");
  }

  @Test
  void aWorkbookPastTheLimitIsRefusedByItsStatedSize() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      byte[] megabyte = "<si><t>x</t></si>".repeat(1 << 16).getBytes(UTF_8);
      for (int i = 0; i < 64; i++) {
        zip.write(megabyte);
      }
    }
    KindsOfFileTest.on("analyze", bytes.toByteArray(), "")
        .assertRefused("68 MB", "past the limit of 64 MB");
  }

  @Property(seed = "1", tries = 60)
  void aDamagedWorkbookEndsInCurvesOrARefusal(@ForAll Random random) throws IOException {
    byte[] whole =
        workbook(book -> fill(book.newWorksheet("Data"), List.of("id,0,1", "a,1,2", "b,3,5")));
    byte[] bytes =
        random.nextInt(4) == 0 ? Arrays.copyOf(whole, 5 + random.nextInt(whole.length - 5)) : whole;
    bytes[4 + random.nextInt(bytes.length - 4)] ^= (byte) (1 << random.nextInt(8));
    Run run = KindsOfFileTest.on("prepare", bytes, "");
    if (run.status() == 0) {
      assertThat(run.out()).isEqualTo("id,0,1\na,1.0,2.0\nb,3.0,5.0\n");
    } else {
      run.assertRefused("Cannot read");
    }
  }
}
