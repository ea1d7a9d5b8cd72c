package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.tests.harness.Factories.BAND_PLOT;
import static org.fdaconf.tests.harness.Factories.BUILD_REGION;
import static org.fdaconf.tests.harness.Factories.ESTIMATE_COVARIANCE;
import static org.fdaconf.tests.harness.Factories.TEST_HYPOTHESIS;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;

/** CSV Reader → Estimate Covariance → Build Region → Test Hypothesis and Band Plot. */
@InKnime
class PaperWorkflowTest {
  private record Chain(Node estimate, Node region, Node test, Node plot) {
    static Chain after(Workflow workflow, Node curves) {
      Node estimate = workflow.add(ESTIMATE_COVARIANCE, curves);
      Node region = workflow.add(BUILD_REGION, estimate).set("region", "EC", "band", "BEC");
      Node test = workflow.add(TEST_HYPOTHESIS, region);
      return new Chain(estimate, region, test, workflow.add(BAND_PLOT).input(0, region, 1));
    }

    List<Object> outputs() {
      return List.of(
          estimate.summary(0),
          estimate.table(1),
          estimate.table(2),
          estimate.table(3),
          estimate.status().message(),
          region.summary(0),
          region.table(1),
          region.table(2),
          test.table(0),
          test.table(1),
          plot.image(0));
    }
  }

  @Test
  void givesThePapersRowForTheRawDtiCurves(Workflow workflow) throws IOException {
    List<String> regions = List.of("Enorm", "Epc", "Ec", "Rz", "Rzs");
    Chain chain = Chain.after(workflow, workflow.csv(Project.data("dti-cca.csv")));
    compare(chain, "case", "control");
    // The paper leaves out the one curve that has a gap.
    chain.estimate().set("missingValues", "DROP");
    chain.region().set("moreRegions", regions.toArray(String[]::new));
    workflow.execute();

    for (String region : regions) {
      Table row = chain.test().table(0).where("Method", region);
      assertThat(row.numbers("p")[0])
          .isCloseTo(Reference.p("dti", region), Reference.accuracy(region));
      assertThat(row.numbers("Curves")).containsExactly(141);
      assertThat(row.numbers("Degrees of freedom")).containsExactly(139);
      assertThat(row.numbers("Components")).containsExactly(22);
    }
    assertThat(chain.estimate().status().severity()).isEqualTo("WARNING");
    assertThat(chain.estimate().status().message()).contains("2017");
    assertThat(ImageIO.read(new ByteArrayInputStream(chain.plot().image(0)))).isNotNull();
    assertSurvivesSavingAndRerunning(workflow, chain);
  }

  @Test
  void givesTheReferenceValuesForTheSimulatedCurves(Workflow workflow) {
    Chain chain = Chain.after(workflow, workflow.csv(Reference.file("synthetic.csv")));
    compare(chain, "a", "b");
    workflow.execute();

    assertThat(chain.test().table(0).where("Method", "Ecs").numbers("p")[0])
        .isCloseTo(Reference.p("synthetic", "Ecs"), Reference.accuracy("Ecs"));
    assertSurvivesSavingAndRerunning(workflow, chain);
  }

  @Test
  void runsOnItsDefaultsAndKnowsItsColumnsBeforehand(Workflow workflow) {
    Chain chain =
        Chain.after(workflow, workflow.csv(Project.file("examples/el-nino.csv")).execute());
    Table announced = chain.test().spec(0);
    assertThat(chain.plot().status().state()).isEqualTo("CONFIGURED");
    workflow.execute();

    assertThat(chain.estimate().table(1).column("Label"))
        .hasSize(12)
        .startsWith("JAN")
        .endsWith("DEC");
    assertThat(chain.region().table(1).column("Band")).containsOnly("BEcs");
    assertThat(chain.test().table(0).column("Method")).contains("Ecs");
    assertThat(chain.test().table(0).names()).isEqualTo(announced.names());
  }

  private static void compare(Chain chain, String first, String second) {
    chain.estimate().set("design", "TWO_SAMPLE", "groupColumn", "group", "variances", "TOTAL");
    chain.estimate().set("firstGroup", first, "secondGroup", second);
  }

  private static void assertSurvivesSavingAndRerunning(Workflow workflow, Chain chain) {
    Object[] first = chain.outputs().toArray();

    workflow.reopen();
    assertThat(workflow.nodes()).allMatch(node -> node.status().executed());
    assertThat(chain.outputs().toArray()).as("reopened").isEqualTo(first);

    chain.test().reset().execute();
    assertThat(chain.outputs().toArray()).as("from the stored region").isEqualTo(first);

    chain.region().reset();
    workflow.execute();
    assertThat(chain.outputs().toArray()).as("from the stored estimate").isEqualTo(first);

    workflow.reset();
    assertThat(workflow.nodes()).noneMatch(node -> node.status().executed());
    workflow.execute();
    assertThat(chain.outputs().toArray()).as("from the file").isEqualTo(first);
  }
}
