package org.fdaconf.files.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fdaconf.files.format.Specimens.lines;
import static org.fdaconf.files.format.Specimens.matrix;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fdaconf.core.InvalidInputException;
import us.hebi.matlab.mat.format.Mat5;

/** A damaged file ends in a table or in a refusal, and one that is cut short in a refusal. */
class DamagedFilesTest {
  static final String SHEET =
      """
      <sheetData>
      <row><c t='str'><v>group</v></c><c t='inlineStr'><is><t>day</t></is></c><c><v>0</v></c><c><v>1</v></c></row>
      <row r='2'><c r='A2' t='s'><v>0</v></c><c s='1'><v>45293</v></c><c><v>1</v></c><c><f>1+1</f><v>2</v></c></row>
      <row r='3'><c r='B3' t='d'><v>2024-01-03T00:00:00</v></c><c><v>3</v></c><c><v>4</v></c></row>
      <row r='5'><c t='str'><v>a&amp;b</v></c><c t='d'><v>2024-01-04</v></c><c><v>5</v></c><c><v>6</v></c></row>
      </sheetData><mergeCells><mergeCell ref='A2:A3'/></mergeCells>""";

  private static final byte[] EXTREMES = {0, 1, 127, -128, -1, '9', 's', '\n', '#', '<'};

  /** Past the bytes by which the format is known. */
  static byte[] damaged(byte[] whole, int from, int to, Random random) {
    byte[] bytes = whole.clone();
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at = from + random.nextInt(Math.min(to, bytes.length) - from);
      bytes[at] =
          random.nextBoolean()
              ? EXTREMES[random.nextInt(EXTREMES.length)]
              : (byte) (bytes[at] ^ (1 << random.nextInt(8)));
    }
    return bytes;
  }

  private static void assertTableOrRefusal(byte[] bytes) throws IOException {
    try {
      assertThat(lines(bytes, "")).hasSizeGreaterThan(1);
    } catch (InvalidInputException refusal) {
      assertThat(refusal).hasMessageStartingWith("Cannot read").hasMessageEndingWith(".");
    }
  }

  private static void assertRefusedIfCut(byte[] whole, int from, int to, Random random) {
    byte[] start = Arrays.copyOf(whole, from + random.nextInt(to - from));
    assertThatThrownBy(() -> lines(start, "")).hasMessageContaining("damaged");
  }

  @Property(seed = "1", tries = 300)
  void jcamp(@ForAll Random random) throws IOException {
    byte[] whole = Specimens.jcamp("109AJT%j/105BjW/100c");
    assertTableOrRefusal(damaged(whole, 45, whole.length, random));
    assertRefusedIfCut(whole, 45, whole.length - "D=\n".length(), random);
  }

  @Property(seed = "2", tries = 300)
  void c3d(@ForAll Random random) throws IOException {
    byte[] whole =
        C3dWriter.walk(C3dWriter.INTEL + random.nextInt(3), random.nextBoolean(), "P1", Math::sin);
    assertTableOrRefusal(
        random.nextBoolean() ? damaged(whole, 2, 24, random) : damaged(whole, 512, 1200, random));
    assertRefusedIfCut(whole, 512, whole.length, random);
  }

  @Property(seed = "3", tries = 300)
  void mat(@ForAll Random random) throws IOException {
    byte[] whole =
        Specimens.mat(
            random.nextBoolean(),
            mat ->
                mat.addArray(
                    "s",
                    Mat5.newStruct()
                        .set("Y", matrix(2, 1, 2, 3, 4, 5, 6))
                        .set("id", Mat5.newCell(1, 2).set(0, Mat5.newString("a")))));
    assertTableOrRefusal(damaged(whole, 116, whole.length, random));
    assertRefusedIfCut(whole, 129, whole.length, random);
  }

  /** The archive's checksums are right, so that the damage reaches the parser. */
  @Property(seed = "4", tries = 200)
  void sheet(@ForAll Random random) throws IOException {
    byte[] xml = damaged(SHEET.getBytes(ISO_8859_1), 0, SHEET.length(), random);
    assertTableOrRefusal(Specimens.workbook(new String(xml, ISO_8859_1)));
  }

  @Property(seed = "5", tries = 300)
  void eyeLink(@ForAll Random random) throws IOException {
    String text =
        "** CONVERTED FROM a.edf\nMSG 9 TRIALID 1\nSTART 10 LEFT RIGHT\n10 1.5 2 900 . . 0.0 ...\n11 1 2 901 1 2 800 ...\nEND 12\n";
    assertTableOrRefusal(damaged(text.getBytes(ISO_8859_1), 18, text.length(), random));
  }
}
