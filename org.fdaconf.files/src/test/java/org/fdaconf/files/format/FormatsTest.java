package org.fdaconf.files.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fdaconf.files.format.Specimens.jcamp;
import static org.fdaconf.files.format.Specimens.lines;
import static org.fdaconf.files.format.Specimens.mat;
import static org.fdaconf.files.format.Specimens.matrix;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.note.Notes;
import org.fdaconf.files.table.FileTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;

/** The formats that name themselves. Each expected value is one that the test wrote. */
class FormatsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "109 1 2 3 3 2/104 1 0 -1 -2 -3",
        "1.09E+2 1.0E0,2,30e-1,3,2,1,0,-1,-2,-3",
        "109+1+2+3+3+2+1+0-1-2-3",
        "109ABCCBA@abc",
        "109ABCTBA@abc",
        "109AJJ%jjjjjj/100c",
        "109AJT%jX",
        "109AJT%j/105BjW/100c $$ the check"
      })
  void everyFormOfJcampGivesTheSameSpectrum(String data) throws IOException {
    assertThat(String.join(" ", lines(jcamp(data), "")))
        .isEqualTo(
            "Wavenumber (1/cm),Absorbance 109,0.1 108,0.2 107,0.3 106,0.3 105,0.2 104,0.1 103,0 102,-0.1 101,-0.2 100,-0.3");
  }

  @ParameterizedTest
  @CsvSource({
    "109ABCCBA@ab, after 9 of 10 points",
    "109ABCCBA@abcd, more values than the 10",
    "109As99999999999, more values than the 10",
    "109AJT%j/105CjW, 'line 11, the check of the line before fails'",
    "109 1 2 x, \"x\" is no number"
  })
  void aSpectrumThatIsNotWhatItDeclaresIsRefused(String data, String words) {
    assertThatThrownBy(() -> lines(jcamp(data), ""))
        .hasMessageContainingAll("damaged JCAMP-DX", words);
  }

  @Test
  void blocksAndPagesAreCurvesThatCanBeChosen() throws IOException {
    String block =
        "##TITLE=%s\n##XUNITS=NM\n##XFACTOR=10\n##XYPOINTS=(XY..XY)\n40,1; 41,%s\n##END=\n";
    String link =
        "##TITLE=All\n##JCAMP-DX=5\n" + block.formatted("dry", "?") + block.formatted("wet", 7);
    byte[] whole = (link + "##END=").getBytes(UTF_8);
    assertThat(lines(whole, ""))
        .containsExactly(
            "Spectrum,Wavelength (nm),Value",
            "dry,400,1",
            "dry,410,null",
            "wet,400,1",
            "wet,410,7");
    assertThat(lines(whole, "wet")).containsExactly("Wavelength (nm),Value", "400,1", "410,7");
    assertThatThrownBy(() -> lines(link.getBytes(UTF_8), ""))
        .hasMessageContaining("ends before its ##END");

    String pages =
        """
        ##TITLE=NMR
        ##JCAMP-DX=5.01
        ##NTUPLES=NMR SPECTRUM
        ##VAR_NAME=FREQUENCY, REAL, IMAG
        ##SYMBOL=X, R, I
        ##VAR_DIM=2, 2, 2
        ##UNITS=HZ,,
        ##FIRST=5,,
        ##LAST=6,,
        ##FACTOR=1, 2,
          3
        ##PAGE=N=1
        ##DATA TABLE=(X++(R..R)), XYDATA
        5AB
        ##PAGE=N=2
        ##DATA TABLE=(X++(I..I)), XYDATA
        5E1a
        ##END NTUPLES=NMR SPECTRUM
        ##END=
        """;
    assertThat(lines(pages.getBytes(UTF_8), ""))
        .containsExactly("Frequency (Hz),Real", "5,2", "6,4");
    assertThat(lines(pages.getBytes(UTF_8), "Imag"))
        .containsExactly("Frequency (Hz),Imag", "5,153", "6,-3");
  }

  @ParameterizedTest
  @CsvSource({"84, true", "84, false", "85, true", "85, false", "86, true", "86, false"})
  void everyKindOfC3dGivesTheSameWalk(int processor, boolean real) throws IOException {
    byte[] walk = C3dWriter.walk(processor, real, "P1", time -> 100 * time - 30.5);
    assertThat(lines(walk, ""))
        .hasSize(1 + C3dWriter.FRAMES)
        .startsWith(
            "Time (s),LHEE X (mm),LHEE Y (mm),LHEE Z (mm),LKneeAngles X (deg),LKneeAngles Y (deg),LKneeAngles Z (deg),Subject",
            "0.2,0,2,3,-10.5,0,0,P1",
            "0.22,null,null,null,-8.5,0,0,P1")
        .endsWith("5.38,259,2,3,507.5,0,0,P1");
    assertThat(lines(walk, "Angles").get(2)).isEqualTo("0.22,-8.5,0,0,P1");
    assertThat(lines(walk, "Analog"))
        .hasSize(1 + 2 * C3dWriter.FRAMES)
        .startsWith("Time (s),Fz (N),Subject", "0.2,-30,P1", "0.21,-27,P1");
    assertThat(lines(walk, "Events"))
        .hasSize(7)
        .startsWith("Time (s),Context,Label", "0.3,Left,Foot Strike", "1.3,Left,Foot Strike");
    assertThatThrownBy(() -> lines(Arrays.copyOf(walk, walk.length - 1), ""))
        .hasMessageContaining("declares 260 frames, and holds 259");
  }

  /** ezc3d reads this file as it was meant, which vouches for the writer. */
  @Test
  void theWalkOfTheTestsInKnimeIsTheWriters() {
    assertThat(Path.of(System.getProperty("fdaconf.root"), "dev/fixtures/walk.c3d"))
        .hasBinaryContent(
            C3dWriter.walk(
                C3dWriter.INTEL,
                false,
                "Walker0",
                time -> 60 * Math.pow(Math.sin(Math.PI * (time - 0.3)), 2)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void vectorsLabelTheCurvesOfAMatrix(boolean compressed) throws IOException {
    byte[] file =
        mat(
            compressed,
            mat ->
                mat.addArray("Y", matrix(2, 1, 2, 3, 4, Double.NaN, 6))
                    .addArray("SUBJ", matrix(1, 7, 8))
                    .addArray("x", matrix(3, 0, 0.5, 1))
                    .addArray(
                        "info",
                        Mat5.newStruct()
                            .set(
                                "shoe",
                                Mat5.newCell(2, 1)
                                    .set(0, Mat5.newString("old"))
                                    .set(1, Mat5.newString("né")))));
    assertThat(lines(file, ""))
        .containsExactly("SUBJ,info.shoe,0,0.5,1", "7,old,1,2,3", "8,né,4,null,6");
  }

  @Test
  void matricesAreStackedTurnedOrSplitIntoChannels() throws IOException {
    byte[] two =
        mat(
            true,
            mat ->
                mat.addArray("YA", matrix(2, 1, 2, 3, 4))
                    .addArray("YB", matrix(3, 5, 6, 7, 8, 9, 0)));
    assertThat(lines(two, ""))
        .containsExactly("Variable,1,2", "YA,1,2", "YA,3,4", "YB,5,6", "YB,7,8", "YB,9,0");
    assertThat(lines(two, "YA")).containsExactly("1,2", "1,2", "3,4");

    byte[] turned =
        mat(
            true,
            mat ->
                mat.addArray("Y", matrix(3, 1, 2, 3, 4, 5, 6))
                    .addArray("time", matrix(1, 10, 20, 30)));
    assertThat(lines(turned, "")).containsExactly("10,20,30", "1,3,5", "2,4,6");

    byte[] single =
        mat(
            true,
            mat -> mat.addArray("t", matrix(1, 10, 20, 30)).addArray("y", matrix(1, 1, 2, 4)));
    assertThat(lines(single, "")).containsExactly("10,20,30", "1,2,4");

    Matrix cube = Mat5.newMatrix(new int[] {2, 3, 2});
    cube.setDouble(new int[] {1, 2, 0}, 9);
    assertThat(lines(mat(true, mat -> mat.addArray("Y", cube)), ""))
        .containsExactly("Curve,Channel,1,2,3", "1,1,0,0,0", "1,2,0,0,0", "2,1,0,0,9", "2,2,0,0,0");
  }

  /** The variable's size, its number of rows, and the size of its values. */
  @ParameterizedTest
  @ValueSource(ints = {132, 160, 180})
  void aMatrixThatDeclaresMoreThanItHoldsIsRefused(int place) throws IOException {
    byte[] file = mat(false, mat -> mat.addArray("Y", matrix(2, 1, 2, 3, 4)));
    ByteBuffer.wrap(file).order(ByteOrder.nativeOrder()).putInt(place, 2_000_000_000);
    assertThatThrownBy(() -> lines(file, "")).hasMessageContaining("damaged MAT file");
  }

  @Test
  void aSheetsTextsDatesAndMergedCellsAreAsItShowsThem() throws IOException {
    assertThat(lines(Specimens.workbook(DamagedFilesTest.SHEET), ""))
        .containsExactly(
            "group,day,0,1", "ctl,2024-01-02,1,2", "ctl,2024-01-03,3,4", "a&b,2024-01-04,5,6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.mat | MATLAB 7.3 MAT-file, Platform~~        | version 7.3          | -v7
          a.mat | ~~~~                                   | level 4              | -v7
          a.SPC | ~K~                                    | SPC                  | JCAMP-DX
          a.0   | ^^þþ~~                                 | OPUS                 | JCAMP-DX
          a.edf | 0       {160}01.02.2410.30.00          | European Data Format | as text
          a.edf | SR_RESEARCH_1000FILE                   | EyeLink              | sample report
          a.abf | ABF2~~                                 | Axon Binary          | .atf
          a.xls | <html><table><tr><td>1</td><td>2</td>  | web page             | .xlsx
          a.xls | <?xml?><W xmlns='x:office:spreadsheet' | Excel 2003           | .xlsx
          """)
  void otherFormatsAreRefusedByName(
      String name, String start, String format, String remedy, @TempDir Path folder)
      throws IOException {
    String bytes = start.replace('~', '\0').replace('^', '\n').replace("{160}", " ".repeat(160));
    Path file = Files.write(folder.resolve(name), bytes.getBytes(ISO_8859_1));
    assertThatThrownBy(() -> FileTable.read(file, FileSettings.DETECTED, new Notes()))
        .hasMessageContainingAll(format, remedy);
  }

  @Test
  void aTextThatOnlyBeginsLikeAFormatIsRead() throws IOException {
    for (String first : List.of("ABF2", "0       ", "##TITLE", "MATLAB")) {
      assertThat(lines((first + ",a,b\n1,2,3\n4,5,6\n").getBytes(UTF_8), ""))
          .endsWith("1,2,3", "4,5,6");
    }
  }
}
