<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="fdaconf" path="/community" name="Curve Inference" icon="icons/category.png"
        description="Confidence bands, confidence regions and tests for curves"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/fdaconf"
        factory-class="org.fdaconf.knime.node.curvereader.CurveReaderNodeFactory"/>
    <node category-path="/community/fdaconf"
        factory-class="org.fdaconf.knime.node.preparecurves.PrepareCurvesNodeFactory"
        after="org.fdaconf.knime.node.curvereader.CurveReaderNodeFactory"/>
    <node category-path="/community/fdaconf"
        factory-class="org.fdaconf.knime.node.comparecurves.CompareCurvesNodeFactory"
        after="org.fdaconf.knime.node.preparecurves.PrepareCurvesNodeFactory"/>
    <node category-path="/community/fdaconf"
        factory-class="org.fdaconf.knime.node.estimatecovariance.EstimateCovarianceNodeFactory"
        after="org.fdaconf.knime.node.comparecurves.CompareCurvesNodeFactory"/>
    <node category-path="/community/fdaconf"
        factory-class="org.fdaconf.knime.node.importestimate.ImportEstimateNodeFactory"
        after="org.fdaconf.knime.node.estimatecovariance.EstimateCovarianceNodeFactory"/>
    <node category-path="/community/fdaconf"
        factory-class="org.fdaconf.knime.node.buildregion.BuildRegionNodeFactory"
        after="org.fdaconf.knime.node.importestimate.ImportEstimateNodeFactory"/>
    <node category-path="/community/fdaconf"
        factory-class="org.fdaconf.knime.node.testhypothesis.TestHypothesisNodeFactory"
        after="org.fdaconf.knime.node.buildregion.BuildRegionNodeFactory"/>
    <node category-path="/community/fdaconf"
        factory-class="org.fdaconf.knime.node.bandplot.BandPlotNodeFactory"
        after="org.fdaconf.knime.node.testhypothesis.TestHypothesisNodeFactory"/>
    <node category-path="/community/fdaconf"
        factory-class="org.fdaconf.knime.node.componentplot.ComponentPlotNodeFactory"
        after="org.fdaconf.knime.node.bandplot.BandPlotNodeFactory"/>
    <node category-path="/community/fdaconf"
        factory-class="org.fdaconf.knime.node.referencebandlearner.ReferenceBandLearnerNodeFactory"
        after="org.fdaconf.knime.node.componentplot.ComponentPlotNodeFactory"/>
    <node category-path="/community/fdaconf"
        factory-class="org.fdaconf.knime.node.curvescorer.CurveScorerNodeFactory"
        after="org.fdaconf.knime.node.referencebandlearner.ReferenceBandLearnerNodeFactory"/>
    <node category-path="/community/fdaconf"
        factory-class="org.fdaconf.knime.node.simulatecurves.SimulateCurvesNodeFactory"
        after="org.fdaconf.knime.node.curvescorer.CurveScorerNodeFactory"/>
    <node category-path="/community/fdaconf"
        factory-class="org.fdaconf.knime.node.poweranalysis.PowerAnalysisNodeFactory"
        after="org.fdaconf.knime.node.simulatecurves.SimulateCurvesNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Curve Estimate" color="#0072b2"
        objectClass="org.fdaconf.knime.port.EstimatePortObject"
        objectSerializer="org.fdaconf.knime.port.EstimatePortObject$Serializer"
        specClass="org.fdaconf.knime.port.EstimateSpec"
        specSerializer="org.fdaconf.knime.port.EstimateSpec$Serializer"/>
    <portType name="Confidence Region" color="#cc79a7"
        objectClass="org.fdaconf.knime.port.RegionPortObject"
        objectSerializer="org.fdaconf.knime.port.RegionPortObject$Serializer"
        specClass="org.fdaconf.knime.port.RegionSpec"
        specSerializer="org.fdaconf.knime.port.RegionSpec$Serializer"/>
    <portType name="Reference Band" color="#009e73"
        objectClass="org.fdaconf.knime.port.ReferencePortObject"
        objectSerializer="org.fdaconf.knime.port.ReferencePortObject$Serializer"
        specClass="org.fdaconf.knime.port.ReferenceSpec"
        specSerializer="org.fdaconf.knime.port.ReferenceSpec$Serializer"/>
  </extension>
</plugin>
