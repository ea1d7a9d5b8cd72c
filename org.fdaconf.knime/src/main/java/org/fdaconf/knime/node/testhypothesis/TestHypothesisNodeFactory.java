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

  public TestHypothesisNodeFactory() {
    super(
        new StepNode<>(
                TestHypothesisParameters.class,
                TestHypothesisNodeFactory::configure,
                TestHypothesisNodeFactory::execute)
            .named("Test Hypothesis", NodeType.Predictor)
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
            .input("Region", RegionPortObject.TYPE)
            .input("Null curves", BufferedDataTable.TYPE_OPTIONAL)
            .input("Margin curves", BufferedDataTable.TYPE_OPTIONAL)
            .outputTable("Tests")
            .outputTable("Significant intervals"));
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
    node.note(result.notes());
  }

  private static void output(TestEquivalence.Result result, Execution node) {
    node.output(0, result.verdictTable());
    node.output(1, result.bandTable());
    node.variables().putTest(result.largestP(), result.allShown());
    node.variables().put(EQUIVALENT, result.allShown());
    node.note(result.notes());
  }

  private static void putVerdict(Optional<Headline> test, FlowVariables variables) {
    variables.putTest(
        test.map(Headline::p).orElse(Double.NaN), test.map(Headline::significant).orElse(false));
    if (test.filter(Headline::tooFew).isPresent()) {
      variables.put("fdaconf.verdict", "too few to tell");
    }
  }
}
