package org.fdaconf.files.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.note.Notes;
import org.fdaconf.files.table.FileTable;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/** Small files of each format, and their tables as lines of text. */
final class Specimens {
  /** The head of a spectrum of ten points. */
  static final String JCAMP =
      """
      ##TITLE= first $$ a comment
      ##JCAMP-DX= 4.24
      ##XUNITS= 1/CM
      ##Y Units= ABSORBANCE
      ##YFACTOR= 0.1
      ##FIRSTX= 109
      ##LASTX= 100
      ##NPOINTS= 10
      ##XYDATA= (X++(Y..Y))
      %s
      ##END=
      """;

  private Specimens() {}

  /** The header first. */
  static List<String> lines(byte[] content, String table) throws IOException {
    Path file = Files.write(Files.createTempFile("specimen", ".dat"), content);
    try {
      FileSettings settings =
          new FileSettings(
              null,
              null,
              null,
              null,
              FileSettings.Header.AUTO,
              null,
              null,
              table,
              List.of(),
              false,
              false,
              false);
      Table rows = FileTable.read(file, settings, new Notes());
      List<String> lines = new ArrayList<>();
      lines.add(String.join(",", rows.columns().stream().map(Column::name).toList()));
      int width = rows.columns().size();
      rows.forEachRow(
          row ->
              lines.add(String.join(",", IntStream.range(0, width).mapToObj(row::text).toList())));
      return lines;
    } finally {
      Files.delete(file);
    }
  }

  static byte[] jcamp(String data) {
    return JCAMP.formatted(data.replace("/", "\n")).getBytes(UTF_8);
  }

  /** Its values are given row by row. */
  static Matrix matrix(int rows, double... values) {
    int columns = values.length / rows;
    Matrix matrix = Mat5.newMatrix(rows, columns);
    IntStream.range(0, values.length)
        .forEach(i -> matrix.setDouble(i / columns, i % columns, values[i]));
    return matrix;
  }

  static byte[] mat(boolean compressed, Consumer<MatFile> content) throws IOException {
    MatFile file = Mat5.newMatFile();
    content.accept(file);
    ByteBuffer bytes = ByteBuffer.allocate(1 << 14);
    Mat5.newWriter(Sinks.wrap(bytes)).setDeflateLevel(compressed ? 6 : 0).writeMat(file);
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  /** A workbook with the shared text "ctl", and the styles 1 for a date and 2 for minutes. */
  static byte[] workbook(String sheet) throws IOException {
    Map<String, String> parts =
        Map.of(
            "workbook.xml",
            "<workbook><sheets><sheet name='Data' id='a'/></sheets></workbook>",
            "_rels/workbook.xml.rels",
            "<r><r Id='a' Target='worksheets/s.xml'/><r Type='/sharedStrings' Target='t.xml'/><r Type='/styles' Target='/xl/f.xml'/></r>",
            "t.xml",
            "<sst><si><r><t>c</t></r><r><t>tl_x000D_</t></r><rPh><t>KANA</t></rPh></si></sst>",
            "f.xml",
            "<s><numFmt numFmtId='164' formatCode='[m]'/><cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></s>",
            "worksheets/s.xml",
            "<worksheet>" + sheet + "</worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry("xl/" + part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
