package org.fdaconf.core.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Components;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.regionset.RegionSet;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;

class StoredFormsTest {
  private static final BandOptions FEW_DRAWS = BandOptions.DEFAULTS.withDraws(99);
  private static final Grid GRID =
      Grid.surface(Axis.of(1, 2).withLabels(List.of("<a>", "é")), Axis.of(0, 5).withName("y"));
  private static final Estimate ESTIMATE =
      Estimate.of(
          Design.twoSample(
              Curves.of(GRID, Samples.walks(1, 5, 4)), Curves.of(GRID, Samples.walks(2, 4, 4))));
  private static final RegionSet SET =
      new RegionSet(
          ESTIMATE,
          List.of(RegionType.RZS),
          Components.count(2),
          1.5,
          FEW_DRAWS.randomDraws(),
          Resampling.GUARDED,
          List.of(0.95),
          List.of(
              Band.of(ESTIMATE, BandType.BT, FEW_DRAWS),
              Band.of(ESTIMATE, BandType.BSKEW, FEW_DRAWS)),
          List.of(
              NoteKind.information("seen", "{count curve} had %s: {names}.")
                  .remedy("Look.")
                  .method()
                  .about(List.of("a", "b"))
                  .with("gaps")));

  @Test
  void everythingComesBack() throws IOException {
    RegionSet read = read(bytes(SET));
    double[] zero = new double[GRID.size()];

    assertThat(bytes(read)).isEqualTo(bytes(SET));
    assertThat(read.notes()).isEqualTo(SET.notes());
    assertThat(read.estimate().grid()).isEqualTo(GRID);
    assertThat(read.regions().get(0).test(zero)).isEqualTo(SET.regions().get(0).test(zero));
    assertThat(read.bands().get(0).test(zero)).isEqualTo(SET.bands().get(0).test(zero));
    assertThat(Band.of(read.estimate(), BandType.BT, FEW_DRAWS).halfWidth())
        .isEqualTo(SET.bands().get(0).halfWidth());
  }

  @Test
  void everyTruncationIsAClearError() throws IOException {
    byte[] whole = bytes(SET);
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatIOException()
          .isThrownBy(() -> read(cut))
          .withMessageContainingAll("cut short", "reset");
    }
  }

  @Test
  void aNewerFormatAsksForAnUpdate() throws IOException {
    byte[] newer = bytes(SET);
    ByteBuffer.wrap(newer).putInt("fdaconf region\n".length(), 99);

    assertThatIOException()
        .isThrownBy(() -> read(newer))
        .withMessageContainingAll("format version 99", "Update the fdaconf extension");
  }

  @Property(seed = "1", tries = 3000)
  void damageIsAlwaysAClearError(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] damaged = bytes(SET);
    int start = random.nextInt(damaged.length);
    damaged[start] ^= (byte) (1 + random.nextInt(255));
    for (int i = start + 1; i < damaged.length && random.nextInt(4) > 0; i++) {
      damaged[i] = (byte) (random.nextBoolean() ? random.nextInt() : 0);
    }

    assertThatIOException().isThrownBy(() -> read(damaged)).withMessageStartingWith("The stored ");
  }

  private static byte[] bytes(RegionSet set) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    set.writeTo(out);
    return out.toByteArray();
  }

  private static RegionSet read(byte[] bytes) throws IOException {
    return RegionSet.readFrom(new ByteArrayInputStream(bytes));
  }
}
