package org.fdaconf.core.referenceset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.fdaconf.core.CurveScore;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Grid;
import org.fdaconf.core.ReferenceBand;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.testing.Samples;
import org.fdaconf.core.testing.TestFiles;
import org.junit.jupiter.api.Test;

/**
 * The file never changes. Its group a has the curves i, 2i, 3i for i from −4 to 4, whose 90% band
 * is ± 4.5 √1.25 × 1, 2, 3. Group b has ten curves of nine subjects, all 7 at first, one of them
 * faulty.
 */
class ReferenceSetTest {
  @Test
  void aReferenceOfVersion1() throws IOException {
    ReferenceSet set = read(version1());

    assertThat(set.groupedBy()).isEqualTo("site");
    assertThat(set.level()).isEqualTo(0.9);
    assertThat(set.grid().axes().get(0).name()).isEqualTo("Time (s)");
    assertThat(set.pointNames()).containsExactly("t1", "t2", "t3");
    assertThat(set.unusedNames()).containsExactly("t4");
    assertThat(set.warnings()).containsExactly("A warning.");
    ReferenceBand a = set.members().get(0).band();
    assertThat(a.upper()[1]).isCloseTo(9 * Math.sqrt(1.25), within(1e-6));
    CurveScore reversed = a.score(new double[] {3, 2, 1});
    assertThat(reversed.p()).isEqualTo(0.5);
    assertThat(reversed.residualP()).hasValue(0.1);
    assertThat(a.score(new double[] {Double.NaN, 11, 0}).p()).isEqualTo(0.1);
    ReferenceBand b = set.members().get(1).band();
    assertThat(b.subjectCount()).isEqualTo(9);
    assertThat(b.farOut()).containsExactly(2);
    assertThat(b.warnings()).singleElement().asString().contains("agree at 1 point");
    assertThat(set.members().get(1).farOut()).containsExactly("odd");
  }

  /** Group a of version 1, with a unit and a note. */
  @Test
  void aReferenceOfVersion2() throws IOException {
    ReferenceSet set =
        read(
            Files.readAllBytes(
                TestFiles.root()
                    .resolve("org.fdaconf.core/src/test/resources/stored/reference-2.bin")));

    assertThat(set.members().get(0).unit()).isEqualTo("deg");
    assertThat(set.members().get(0).band().upper()[1]).isCloseTo(9 * Math.sqrt(1.25), within(1e-6));
    assertThat(Wording.information(set.notes())).containsExactly("Guessed t1.");
  }

  @Test
  void aBandScoresAlikeAfterItIsStored() throws IOException {
    Grid grid = Grid.of(Samples.unevenPositions(40));
    ReferenceBand band = ReferenceBand.of(Curves.of(grid, Samples.walks(1, 25, 40)), 0.95);
    var out = new ByteArrayOutputStream();
    band.writeTo(out);

    ReferenceBand read = ReferenceBand.readFrom(new ByteArrayInputStream(out.toByteArray()));

    for (double[] curve : Samples.walks(2, 20, 40)) {
      assertThat(read.score(curve)).usingRecursiveComparison().isEqualTo(band.score(curve));
    }
  }

  @Test
  void anyDamageIsRefusedWithTheRemedy() throws IOException {
    byte[] whole = version1();
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 0x41;
      for (byte[] damaged : new byte[][] {changed, Arrays.copyOf(whole, at)}) {
        assertThatThrownBy(() -> read(damaged))
            .isInstanceOf(IOException.class)
            .hasMessageMatching(".*(Restore a backup|Update the fdaconf).*");
      }
    }
  }

  private static byte[] version1() throws IOException {
    return Files.readAllBytes(
        TestFiles.root().resolve("org.fdaconf.core/src/test/resources/stored/reference-1.bin"));
  }

  private static ReferenceSet read(byte[] bytes) throws IOException {
    return ReferenceSet.readFrom(new ByteArrayInputStream(bytes));
  }
}
