package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.cli.Run.EXAMPLE;
import static org.fdaconf.cli.Run.numbers;
import static org.fdaconf.cli.Run.objects;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherCommandsTest {
  @TempDir Path folder;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  @ParameterizedTest
  @ValueSource(strings = {"analyze", "prepare", "import", "simulate", "power", "study"})
  void everyCommandHasHelp(String command) {
    assertThat(Run.of(command, "--help").succeeded().out()).contains("Usage: fdaconf " + command);
    assertThat(Run.of("--help").succeeded().out()).contains(command);
  }

  @Test
  void noCommandAndNoFileAreBadUsage() {
    Run.of().assertRefused("analyze");
    Run.of("analyze").assertRefused("FILE");
    Run.of("analyze", folder).assertRefused("folder");
    Run.of("analyze", folder.resolve("absent.csv")).assertRefused("no such file");
  }

  @Test
  void prepareWritesTheCurveTableAndItsChanges() throws IOException {
    Path table = file("t.csv", "id,t,v\nb,2,\nb,1,3\nb,3,1\na,3,0\na,2,2\na,1,1\n");
    Path changes = folder.resolve("changes.csv");
    assertThat(Run.of("prepare", table, "--long id,t,v --changes", changes).succeeded().out())
        .isEqualTo("id,t 1,t 2,t 3\na,1.0,2.0,0.0\n");
    assertThat(changes).hasContent("Curve,Action,Reason\nid b,dropped,It has no value at 2.");
    Run.of("prepare", table, "--long id,t,v --output", table).assertRefused("an input of this run");
  }

  @Test
  void anImportedEstimateHasTheChiSquareTest() throws IOException {
    Path curve = file("curve.csv", "0,1\n2,3\n");
    Path covariance = file("covariance.csv", "0,1\n4,0\n0,36\n");
    JsonObject json =
        Run.of(
                "import",
                curve,
                covariance,
                "--covariance-of one-curve --curves 4 --region Epc --json")
            .json();
    assertThat(numbers(json, "standardError")).containsExactly(new double[] {1, 3}, within(1e-12));
    assertThat(json.get("df").isJsonNull()).isTrue();
    // 2²/1 + 3²/9 = 5, and P(χ²₂ > x) = exp(−x/2).
    assertThat(objects(json.get("tests")).get(0).get("p").getAsDouble())
        .isCloseTo(Math.exp(-2.5), within(1e-9));
    Run.of("import", curve, covariance).assertRefused("--covariance-of");
    Run.of("import", curve, covariance, "--covariance-of one-curve").assertRefused("--curves");
  }

  @Test
  void knownEigenfunctionsLeaveOnlyThePointwiseVariances() throws IOException {
    Path curves = file("t.csv", "id,0,1\na,11,22\nb,13,28\n");
    Path covariance = file("covariance.csv", "0,1\n4,0\n0,36\n");
    JsonObject json = Run.of("analyze", curves, "--json --known-covariance", covariance).json();
    assertThat(numbers(json, "eigenvalues")).containsExactly(new double[] {9, 1}, within(1e-9));
  }

  @Test
  void simulatedGroupsDifferByTheEffectAndFollowTheSeed() {
    String options = "--curves 400,300 --points 3 --sd 0.01 --delta 2 --seed ";
    Path output = folder.resolve("simulated.csv");
    Run.of("simulate", options + "5 --output", output).succeeded();
    JsonObject json = Run.of("analyze", output, "--group Group --json").json();
    assertThat(json.get("curves").getAsInt()).isEqualTo(700);
    assertThat(numbers(json, "estimate")).containsExactly(new double[] {2, 2, 2}, within(0.004));
    assertThat(output).hasContent(Run.of("simulate", options + "5").out());
    assertThat(output).content().isNotEqualTo(Run.of("simulate", options + "6").out());
  }

  @Test
  void aSavedEstimateIsTheSamePilotAsItsFile() throws IOException {
    Path saved = folder.resolve("pilot.bin");
    Run.of("analyze", EXAMPLE, "--group period --save-estimate", saved).succeeded();
    assertThat(Run.of("simulate --estimate", saved).succeeded().out())
        .startsWith("JAN,FEB")
        .isEqualTo(Run.of("simulate", EXAMPLE, "--group period").out());
    Files.write(saved, Arrays.copyOf(Files.readAllBytes(saved), 100));
    Run.of("simulate --estimate", saved).assertRefused("Cannot read");
    Run.of("simulate", EXAMPLE, "--points 5").assertRefused("takes the place");
    Run.of("simulate --group period").assertRefused("no pilot");
  }

  @Test
  void anEffectOfTenDeviationsIsAlwaysFound() {
    String options = "--points 5 --sd 1 --delta 10 --sizes 5 --repetitions 100 --region Ec";
    JsonObject json = Run.of("power", options, "--plan two-samples --json --tables", folder).json();
    JsonObject row = objects(json.get("power")).get(0);
    assertThat(row.get("Power").getAsDouble()).isEqualTo(1);
    assertThat(row.get("Curves in all").getAsInt()).isEqualTo(10);
    assertThat(folder.resolve("sample-sizes.csv")).content().contains("Shift by 10");
    assertThat(Run.of("power", options).succeeded().out()).containsPattern("Ec +5 +5 +1 ");
  }

  @Test
  void theStudyPrintsItsTables() {
    assertThat(Run.of("study --parts bands --samples 100").succeeded().out())
        .contains("BEc", "| --- |");
    Run.of("study --parts all-of-it").assertRefused("type-1");
  }
}
