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
  public BuildRegionNodeFactory() {
    super(
        new StepNode<>(
                BuildRegionParameters.class,
                BuildRegionNodeFactory::configure,
                BuildRegionNodeFactory::execute)
            .named("Build Region", NodeType.Learner)
            .keywords(
                "functional data",
                "simultaneous confidence band",
                "confidence interval",
                "curve",
                "ellipsoid",
                "bootstrap",
                "random field theory",
                "SPM")
            .input("Estimate", EstimatePortObject.TYPE)
            .input("Known components", EstimatePortObject.TYPE_OPTIONAL)
            .output("Region", RegionPortObject.TYPE)
            .outputTable("Bands")
            .outputTable("Components"));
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
    node.note(result.notes());
  }
}
