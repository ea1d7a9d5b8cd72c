package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fdaconf.cli.OrdinaryFilesTest.QUICK;
import static org.fdaconf.cli.OrdinaryFilesTest.assertGives;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.fdaconf.core.Progress;
import org.fdaconf.files.read.Detected;
import org.fdaconf.files.read.ReadCurves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One spectrum a file. Each starts at its level, and rises by 1 a point. */
class FolderTest {
  @TempDir Path folder;

  private static void spectrum(Path file, double level, double start) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(
        file,
        "Spectrum "
            + file.getFileName()
            + "\nScans: 8\n"
            + Exports.join(12, "\n", t -> (start + 2 * t) + "\t" + (level + t)));
  }

  private static Path sample(Path folder) throws IOException {
    for (int i : new int[] {1, 2, 10}) {
      spectrum(folder.resolve("dry_" + i + ".txt"), i, 400);
      spectrum(folder.resolve("wet_" + i + ".txt"), 2 * i, 400);
    }
    return folder;
  }

  @Test
  void theFilesNamesLabelTheCurves() throws IOException {
    assertThat(
            Run.of("prepare", sample(folder), "--stems")
                .succeeded()
                .out()
                .lines()
                .map(line -> line.replaceFirst("(?<=txt|File),.*", "")))
        .startsWith(
            "Curve,Group,File",
            "dry_1,dry,dry_1.txt",
            "dry_2,dry,dry_2.txt",
            "dry_10,dry,dry_10.txt");
    Run run = Run.of("analyze", folder, "--group Group", QUICK);
    assertGives(run, 6, 12, -13 / 3.0);
    assertThat(run.err().lines()).as("like warnings are merged").hasSizeLessThan(5);
  }

  @Test
  void filesWithoutATableAreNamedAndOthersCanBeChosenAway() throws IOException {
    Files.writeString(
        sample(folder).resolve("README.md"), "Measured in May, by Ann.\nLamp was new.");
    Files.write(folder.resolve("photo.png"), new byte[] {-119, 'P', 'N', 'G', 0, 0, 0, 1, 2, 0});
    Run run = Run.of("analyze", folder, QUICK);
    assertGives(run, 6, 12, 6.5);
    assertThat(run.err()).contains("2 files left out", "\"photo.png\", \"README.md\"");
    Files.writeString(folder.resolve("weights.csv"), "leaf,grams\ndry_1,3\ndry_2,4\nwet_1,8\n");
    Run.of("analyze", folder).assertRefused("weights.csv", "--pattern");
    assertGives(Run.of("analyze", folder, "--pattern 'DRY*.txt'", QUICK), 3, 12, 13 / 3.0);
    Run.of("analyze", folder, "--pattern *.asc").assertRefused("no files named like *.asc");
  }

  @Test
  void subfoldersBecomeALabel() throws IOException {
    sample(folder.resolve("north"));
    spectrum(folder.resolve("south/dry_1.txt"), 1, 400);
    spectrum(folder.resolve("south/dry_2.txt"), 2, 400);
    Run.of("analyze", folder).assertRefused("--subfolders");
    assertGives(Run.of("analyze", folder, "--subfolders --group folder", QUICK), 8, 12, 5);
    assertThat(Run.of("prepare", folder, "--subfolders").out()).contains("south/dry_2.txt,south,");
  }

  @Test
  void filesOnOtherGridsAreRefusedUnlessResampledOrTakenApart() throws IOException {
    sample(folder);
    spectrum(folder.resolve("odd_1.txt"), 1, 401);
    spectrum(folder.resolve("odd_2.txt"), 3, 401);
    Run.of("analyze", folder).assertRefused("different grids", "odd_1.txt", "--resample");
    assertGives(Run.of("analyze", folder, "--resample 5", QUICK), 8, 5, (39 + 6 * 0.5 + 4) / 8);
    assertThat(Run.of("analyze", folder, "--by Group", QUICK).parsed().getAsJsonArray()).hasSize(3);
  }

  @Test
  void longFilesAreOneTable() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "id,t,v\n1,0,1\n1,1,2\n2,0,3\n2,1,5\n");
    Files.writeString(folder.resolve("b.csv"), "V;ID;T\n2,5;1;0\n3;1;1\n5,5;2;0\n9;2;1\n");
    Run.of("analyze", folder, "--long id,t,v").assertRefused("two values", "--id");
    assertGives(Run.of("analyze", folder, "--long id,t,v --group File", QUICK), 4, 2, -2);
  }

  @Test
  void noFileOfTheFolderIsOverwritten() throws IOException {
    Run.of("prepare", sample(folder), "--output", folder.resolve("dry_2.txt"))
        .assertRefused("dry_2.txt");
  }

  @Test
  void anyFileSystemIsReadWithProgressAndCanBeCancelled() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("all.zip"), Map.of("create", "true"))) {
      List<Path> paths = List.of(sample(zip.getPath("/spectra")));
      List<Double> shares = new ArrayList<>();
      assertThat(
              ReadCurves.run(paths, ReadCurves.Settings.DEFAULTS, shares::add).curves().rowCount())
          .isEqualTo(6);
      assertThat(shares.stream().map(share -> (int) (5 * share)))
          .isSorted()
          .contains(0, 1, 2, 3, 4);
      Progress cancelling =
          share -> {
            if (share > 0.3) {
              throw new CancellationException();
            }
          };
      assertThatThrownBy(() -> ReadCurves.run(paths, ReadCurves.Settings.DEFAULTS, cancelling))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void aDialogLearnsWhatTheFirstFileHolds() throws IOException {
    Detected found =
        Detected.of(List.of(sample(folder)), ReadCurves.Settings.DEFAULTS, Progress.NONE);
    assertThat(String.join(" ", found.findings()))
        .contains("6 files", "dry_1.txt", "tabs", "no header", "line 3", "one curve a column");
    assertThat(found.refusal()).isEmpty();
    assertThat(
            Detected.of(
                    List.of(OrdinaryFilesTest.file("long-as-wide")),
                    ReadCurves.Settings.DEFAULTS,
                    Progress.NONE)
                .refusal())
        .contains("long table");
  }
}
