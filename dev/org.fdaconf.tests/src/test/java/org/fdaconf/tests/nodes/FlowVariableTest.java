package org.fdaconf.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

@InKnime
class FlowVariableTest {
  static List<Case> goodValues() throws IOException {
    return Case.read("good-values.txt");
  }

  static List<Case> badValues() throws IOException {
    return Case.read("bad-values.txt");
  }

  @ParameterizedTest
  @FieldSource("org.fdaconf.tests.nodes.Rig#NODES")
  void everySettingHasACase(String node, Workflow workflow) throws IOException {
    // PathsWorkflowTest tries the parts of a path, and ReportFileWorkflowTest those of a report.
    List<String> keys =
        workflow.add(Rig.factory(node)).settings().keySet().stream()
            .filter(
                key ->
                    !key.matches(
                        ".*/(location_present|file_system_type)|ifReportExists|reportForEachGroup"))
            .toList();
    assertThat(goodValues().stream().filter(c -> Rig.nodeOf(c.rig()).equals(node)).map(Case::key))
        .containsAll(keys);
  }

  @ParameterizedTest
  @MethodSource("goodValues")
  void variableChangesTheOutputAsTheSettingDoes(Case given, Workflow workflow) {
    Rig rig = new Rig(workflow, given.rig()).set(given.context());
    List<Object> before = rig.outcome();
    List<Object> driven = drive(rig, given, workflow).outcome();

    assertThat(driven).as("%s: %s", given, rig.node().status()).isNotEmpty();
    assertThat(driven.equals(before)).as("%s changes nothing", given).isFalse();
    assertThat(
            new Rig(workflow, given.rig()).set(given.context()).set(given.assignment()).outcome())
        .isEqualTo(driven);
  }

  @ParameterizedTest
  @MethodSource("badValues")
  void badValueIsRefusedWithTheReason(Case given, Workflow workflow) {
    Rig rig = new Rig(workflow, given.rig()).set(given.context());

    assertThat(drive(rig, given, workflow).node().refusal())
        .as("%s", given)
        .contains(given.message())
        .doesNotContain("Exception");
  }

  private static Rig drive(Rig rig, Case given, Workflow workflow) {
    workflow.variable("driver", rig.parse(given.assignment()).get(given.key()));
    rig.node().bind(given.key(), "driver");
    return rig;
  }
}
