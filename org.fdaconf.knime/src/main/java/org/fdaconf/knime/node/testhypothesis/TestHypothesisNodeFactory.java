package org.fdaconf.knime.node.testhypothesis;

import java.util.Optional;
import org.fdaconf.analysis.hypothesis.EquivalenceTables;
import org.fdaconf.analysis.hypothesis.Headline;
import org.fdaconf.analysis.hypothesis.Margin;
import org.fdaconf.analysis.hypothesis.TestEquivalence;
import org.fdaconf.analysis.hypothesis.TestHypothesis;
import org.fdaconf.analysis.hypothesis.TestTables;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.regionset.RegionSet;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.FlowVariables;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.knime.port.RegionPortObject;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;

/** The Test Hypothesis node. */
public final class TestHypothesisNodeFactory extends StepNodeFactory {
  private static final String EQUIVALENT = "fdaconf.equivalent";

  private static final String DESCRIPTION =
      """
      <p>Asks whether the true curve could be the <b>null curve</b>: by default zero everywhere, \
      which for a difference or a slope means no effect.</p>
      <p>The first table gives one <b>p-value for the whole curve</b>. Below 0.05, the data speak \
      against the null curve. A larger p-value does not show that there is no effect. The column \
      <i>Sentence</i> words the result for a report.</p>
      <p>The second table says <b>where</b>: each stretch on which the band leaves out the null \
      curve, with its largest difference. The p-value can be small while this table is empty, since \
      a slight difference over a wide range adds up.</p>
      <p>To compare with reference curves, such as a norm, connect them to the second input. With \
      several, read the Holm or Benjamini-Hochberg p-values, which allow for the number of tests.</p>
      <p>To show that two curves <b>agree</b>, such as those of a new device and the old one, give a \
      <b>margin</b>: the largest difference that does not matter. The node then tests equivalence \
      instead: the first table says whether it is shown, and Band Plot draws the second.</p>
      <p>An ellipsoid or rectangle sees only differences that are shaped like its principal components. \
      <i>Unseen share</i> is the part of the difference that is not, and the node warns if it is \
      large.</p>
      <p>The flow variables <i>fdaconf.p</i>, <i>fdaconf.significant</i> and <i>fdaconf.verdict</i> \
      hold the result of the first method. With several null curves, they go by the smallest Holm \
      p-value. With a margin they are about equivalence to all null curves, as is \
      <i>fdaconf.equivalent</i>.</p>""";

  public TestHypothesisNodeFactory() {
    super(
        new StepNode<>(
                TestHypothesisParameters.class,
                TestHypothesisNodeFactory::configure,
                TestHypothesisNodeFactory::execute)
            .named("Test Hypothesis", NodeType.Predictor)
            .described(
                "Tests whether a whole curve differs from zero or a reference, or agrees with it.",
                DESCRIPTION)
            .keywords(
                "functional data",
                "p-value",
                "significance",
                "compare curves",
                "t-test",
                "Hotelling",
                "equivalence",
                "TOST",
                "SPM")
            .input("Region", "The region of Build Region.", RegionPortObject.TYPE)
            .input(
                "Null curves",
                "Optional: curves to test in place of the constant, on the estimate's grid. One a row, or one a column after a column of the positions.",
                BufferedDataTable.TYPE_OPTIONAL)
            .input(
                "Margin curves",
                "Optional: the margin of equivalence as a curve, laid out like the null curves. One positive curve for both sides, or a negative and a positive one.",
                BufferedDataTable.TYPE_OPTIONAL)
            .outputTable(
                "Tests",
                "A p-value for each null curve and method. With a margin: whether equivalence is shown.")
            .outputTable(
                "Significant intervals",
                "The stretches on which a band leaves out a null curve. With a margin: the intervals and the margins, for Band Plot."));
  }

  // Equivalence has no ports of its own: KNIME resets a saved node that has gained an output.
  private static void configure(TestHypothesisParameters parameters, Configuration node) {
    boolean equivalence = parameters.margin.isPresent() || node.optionalColumns(2) != null;
    node.output(0, equivalence ? EquivalenceTables.VERDICTS : TestTables.TESTS);
    node.output(1, equivalence ? EquivalenceTables.BANDS : TestTables.INTERVALS);
    putVerdict(Optional.empty(), node.variables());
    if (equivalence) {
      node.variables().put(EQUIVALENT, false);
    }
  }

  private static void execute(TestHypothesisParameters parameters, Execution node) {
    RegionSet regions = node.object(0, RegionPortObject.class).regions();
    Table nullTable = node.optionalTable(1);
    Optional<Margin> margin = parameters.margin(node.optionalTable(2));
    if (margin.isPresent()) {
      var nullCurves =
          TestHypothesis.nullCurves(regions.estimate(), nullTable, parameters.settings());
      output(TestEquivalence.run(regions, nullCurves, margin.get(), node.progress()), node);
      return;
    }
    TestHypothesis.Result result =
        TestHypothesis.run(regions, nullTable, parameters.settings(), node.progress());
    node.output(0, result.testTable());
    node.output(1, result.intervalTable());
    putVerdict(Headline.of(result), node.variables());
    node.warn(result.warnings());
  }

  private static void output(TestEquivalence.Result result, Execution node) {
    node.output(0, result.verdictTable());
    node.output(1, result.bandTable());
    node.variables().putTest(result.largestP(), result.allShown());
    node.variables().put(EQUIVALENT, result.allShown());
    node.warn(result.warnings());
  }

  private static void putVerdict(Optional<Headline> test, FlowVariables variables) {
    variables.putTest(
        test.map(Headline::p).orElse(Double.NaN), test.map(Headline::significant).orElse(false));
  }
}
