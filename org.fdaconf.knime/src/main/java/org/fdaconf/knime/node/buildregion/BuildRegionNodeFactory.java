package org.fdaconf.knime.node.buildregion;

import org.fdaconf.analysis.hypothesis.Headline;
import org.fdaconf.analysis.region.BuildRegion;
import org.fdaconf.analysis.region.ComponentTable;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Estimate;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.knime.port.EstimatePortObject;
import org.fdaconf.knime.port.RegionPortObject;
import org.fdaconf.knime.port.RegionSpec;
import org.knime.core.node.NodeFactory.NodeType;

/** The Build Region node. */
public final class BuildRegionNodeFactory extends StepNodeFactory {
  private static final String DESCRIPTION =
      """
      <p>Says how far the true curve may lie from the estimated one, in two ways.</p>
      <p>A <b>confidence band</b> is a lower and an upper curve. A simultaneous 95% band is built to \
      hold the <i>whole</i> true curve in at least 95% of studies, so you may read it anywhere along \
      the axis. Wherever it leaves out zero, the effect is significant. Band Plot draws it.</p>
      <p>A <b>confidence region</b> is the set of all curves that agree with the data. It cannot be \
      drawn, but it gives one p-value for the whole curve, and can detect a small, broad difference \
      that no band shows. Test Hypothesis gives that p-value.</p>
      <p>The defaults suit most studies. Choose the method before you see the results: trying \
      several and reporting the best overstates the evidence. The node warns when a method is known \
      to err too often with so few curves, or with such noisy or skewed ones. Where the estimate has \
      no curves, the ellipsoid and its band replace the two defaults, and the node says so. \
      The symbols in the help and in the tables are those of \
      Choi and Reimherr, <i>A Geometric Approach to Confidence Regions and Bands for Functional \
      Parameters</i>.</p>""";

  public BuildRegionNodeFactory() {
    super(
        new StepNode<>(
                BuildRegionParameters.class,
                BuildRegionNodeFactory::configure,
                BuildRegionNodeFactory::execute)
            .named("Build Region", NodeType.Learner)
            .described(
                "Builds confidence bands and regions around an estimated curve.", DESCRIPTION)
            .keywords(
                "functional data",
                "simultaneous confidence band",
                "confidence interval",
                "curve",
                "ellipsoid",
                "bootstrap",
                "random field theory",
                "SPM")
            .input(
                "Estimate", "From Estimate Covariance or Import Estimate.", EstimatePortObject.TYPE)
            .input(
                "Known components",
                "Optional, and rarely needed: an estimate on the same grid whose eigenfunctions are taken as known. Only their variances are then estimated.",
                EstimatePortObject.TYPE_OPTIONAL)
            .output(
                "Region",
                "The regions and bands, for Test Hypothesis and Component Plot.",
                RegionPortObject.TYPE)
            .outputTable(
                "Bands", "The lower and upper limit of each band at each position, for Band Plot.")
            .outputTable(
                "Components", "A simultaneous confidence interval for each principal component."));
  }

  private static void configure(BuildRegionParameters parameters, Configuration node) {
    node.output(0, new RegionSpec());
    node.output(1, parameters.bandsWithP ? BandTable.TESTED_COLUMNS : BandTable.COLUMNS);
    node.output(2, ComponentTable.COLUMNS);
  }

  private static void execute(BuildRegionParameters parameters, Execution node) {
    Estimate estimate = node.object(0, EstimatePortObject.class).estimate();
    BuildRegion.Result result =
        BuildRegion.run(
            estimate,
            EstimatePortObject.optional(node, 1),
            parameters.settings(),
            node.progress().part(0, 0.7));
    node.output(0, new RegionPortObject(result.regions()));
    Table bands =
        parameters.bandsWithP
            ? Headline.testedBands(result.regions(), node.progress().part(0.7, 0.9))
            : result.bandTable();
    node.output(1, bands, node.progress().part(0.9, 1));
    result.regions().rule().resolve(result.regions().estimate(), node.progress().part(1, 1));
    node.output(2, result.componentTable());
    node.warn(result.warnings());
  }
}
