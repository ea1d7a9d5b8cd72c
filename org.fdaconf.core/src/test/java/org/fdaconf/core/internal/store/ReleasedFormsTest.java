package org.fdaconf.core.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Calibration;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.note.ApiNotes;
import org.fdaconf.core.regionset.RegionSet;
import org.fdaconf.core.testing.TestFiles;
import org.junit.jupiter.api.Test;

/**
 * What released versions stored must open whole, and these files never change. The .bin files hold
 * the synthetic reference case, so the expected values are those of the reference files.
 */
class ReleasedFormsTest {
  private static final String STORED = "org.fdaconf.core/src/test/resources/stored/";

  @Test
  void anEstimateOfVersion1() throws IOException {
    try (InputStream in = open(STORED + "estimate-1.bin")) {
      Estimate estimate = Estimate.readFrom(in);

      assertThat(estimate.label()).isEqualTo("a − b");
      assertThat(estimate.degreesOfFreedom()).hasValue(22);
      assertThat(estimate.groups()).extracting("name").containsExactly("a", "b");
      assertThat(estimate.warnings()).singleElement().asString().contains("guessed");
      assertClose(estimate.centre()[0], -0.1052924286);
      assertClose(estimate.standardError()[0], 0.1138633828);
      assertClose(p(Region.of(estimate, RegionType.EC)), 0.001386695353);
      assertThat(Band.of(estimate, BandType.BT).halfWidth()[0]).isGreaterThan(0.236138203);
      // The design follows from the groups. A comparison of these curves gives 0.060 ± 0.0024.
      assertThat(Region.of(estimate, RegionType.EFLIP).type()).isEqualTo(RegionType.EFLIP);
      assertThat(p(Region.of(estimate, RegionType.EFLIP))).isBetween(0.05, 0.07);
      assertThat(Band.of(estimate, BandType.BSKEW).halfWidth()[0]).isBetween(0.236138203, 0.5);
    }
  }

  @Test
  void aRegionOfVersion1() throws IOException {
    try (InputStream in = open(STORED + "region-1.bin")) {
      RegionSet set = RegionSet.readFrom(in);

      assertThat(set.levels()).containsExactly(0.95, 0.99);
      assertClose(p(set.regions().get(0)), 0.001386695353);
      assertClose(p(set.regions().get(1)), 0.002520628963);
      assertThat(set.bands())
          .extracting(Band::type)
          .containsExactly(BandType.BEC, BandType.BEC, BandType.BT, BandType.BT);
      assertClose(set.bands().get(0).halfWidth()[0], 0.4340133419);
      Band bootstrap = set.bands().get(2);
      assertThat(bootstrap.test(bootstrap.upper()).orElseThrow().p()).isBetween(0.049, 0.052);
    }
  }

  /** The regression on an indicator of group a, whose slope is the difference of the means. */
  @Test
  void anEstimateOfVersion2() throws IOException {
    try (InputStream in = open(STORED + "estimate-2.bin")) {
      Estimate estimate = Estimate.readFrom(in);

      assertThat(estimate.degreesOfFreedom()).hasValue(22);
      assertClose(estimate.centre()[0], -0.1052924286);
      assertThat(Region.of(estimate, RegionType.EFLIP).type()).isEqualTo(RegionType.EFLIP);
      assertThat(p(Region.of(estimate, RegionType.EFLIP))).isBetween(0.05, 0.07);
    }
  }

  @Test
  void aRegionOfVersion2() throws IOException {
    try (InputStream in = open(STORED + "region-2.bin")) {
      RegionSet set = RegionSet.readFrom(in);
      Band skewed = set.bands().get(0);
      Band upper = set.bands().get(1);

      assertThat(set.types()).containsExactly(RegionType.EFLIP);
      assertThat(set.draws()).isEqualTo(Draws.defaults().withCount(999).withSeed(7));
      assertThat(skewed.test(skewed.upper()).orElseThrow().p()).isBetween(0.049, 0.053);
      assertThat(skewed.test(skewed.lower()).orElseThrow().p()).isBetween(0.049, 0.053);
      assertThat(upper.lower()).containsOnly(Double.NEGATIVE_INFINITY);
      // Student's 97.5% quantile at 22 degrees of freedom.
      assertClose(upper.halfWidth()[0] / set.estimate().standardError()[0], 2.073873068);
    }
  }

  /** Curve i = 0…11 is 2ⁱ (1, 2, 3), and every third lacks its last point. */
  @Test
  void anEstimateAndARegionOfVersion3() throws IOException {
    try (InputStream first = open(STORED + "estimate-3.bin");
        InputStream second = open(STORED + "region-3.bin")) {
      Estimate estimate = Estimate.readFrom(first);
      RegionSet set = RegionSet.readFrom(second);

      assertThat(estimate.observed()).containsExactly(12, 12, 8);
      assertClose(estimate.centre()[0], 4095 / 12.0);
      assertClose(estimate.centre()[2], 3 * (4095 - 585) / 8.0);
      assertThat(estimate.warnings()).isEmpty();
      assertThat(ApiNotes.ESTIMATE.of(estimate))
          .singleElement()
          .matches(note -> note.kind().id().equals("partial-curves"));
      assertThat(set.estimate().observed()).isEqualTo(estimate.observed());
      assertThat(set.resampling()).isEqualTo(Resampling.GUARDED);
      assertThat(set.bands().get(0).calibration()).hasValue(Calibration.SKEW);
    }
  }

  /** Release 1.0.0 stored no covariates, and no groups from which they would follow. */
  @Test
  void aRegressionOfVersion1HasBtButNotEflip() throws IOException {
    Path template =
        TestFiles.root()
            .resolve("dev/org.fdaconf.tests/src/test/fixtures/regression-on-spectra-1.0.0.knwf");
    try (var workflow = new ZipFile(template.toFile())) {
      ZipEntry port =
          workflow.stream()
              .filter(entry -> entry.getName().matches(".*Estimate Covariance.*/portobject.zip"))
              .findFirst()
              .orElseThrow();
      Estimate estimate = Estimate.readFrom(storedForm(workflow.getInputStream(port)));

      assertThat(Band.of(estimate, BandType.BT).type()).isEqualTo(BandType.BT);
      assertThat(Region.of(estimate, RegionType.EFLIP).type()).isEqualTo(RegionType.ECS);
      assertThatThrownBy(() -> Band.of(estimate, BandType.BSKEW))
          .hasMessageContaining("Estimate Covariance again");
    }
  }

  @Test
  void thePortsThatKnimeSavedInRelease1() throws IOException {
    List<Estimate> estimates = new ArrayList<>();
    List<RegionSet> regions = new ArrayList<>();
    try (var workflow =
        new ZipInputStream(open("dev/org.fdaconf.tests/src/test/fixtures/every-node-1.0.0.knwf"))) {
      for (ZipEntry entry = workflow.getNextEntry();
          entry != null;
          entry = workflow.getNextEntry()) {
        if (entry.getName().matches(".*Build Region.*/portobject.zip")) {
          regions.add(RegionSet.readFrom(storedForm(workflow)));
        } else if (entry
            .getName()
            .matches(".*(Estimate Covariance|Import Estimate).*/portobject.zip")) {
          estimates.add(Estimate.readFrom(storedForm(workflow)));
        }
      }
    }

    assertThat(estimates).hasSize(2);
    assertThat(regions.stream().map(set -> set.estimate().centre()))
        .containsExactlyInAnyOrderElementsOf(estimates.stream().map(Estimate::centre).toList());
  }

  private static InputStream storedForm(InputStream port) throws IOException {
    ZipInputStream zip = new ZipInputStream(port);
    ZipEntry entry;
    do {
      entry = zip.getNextEntry();
      assertThat(entry).as("fdaconf.bin in the saved port").isNotNull();
    } while (!entry.getName().equals("fdaconf.bin"));
    return zip;
  }

  private static InputStream open(String file) throws IOException {
    return new BufferedInputStream(Files.newInputStream(TestFiles.root().resolve(file)));
  }

  private static double p(Region region) {
    return region.test(new double[region.estimate().grid().size()]).p();
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-4));
  }
}
