<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="fdaconf" path="/community" name="Curve Inference" icon="icons/category.png"
        description="Confidence bands, confidence regions and tests for curves"/>
    <category level-id="get" path="/community/fdaconf" name="Get Curves" icon="icons/category.png"
        description="Read curves from files or tables"/>
    <category level-id="change" path="/community/fdaconf" name="Change Curves" icon="icons/category.png" after="get"
        description="Scale, differentiate or align curves"/>
    <category level-id="compare" path="/community/fdaconf" name="Compare Curves" icon="icons/category.png" after="change"
        description="Test whether and where curves differ, at once or step by step"/>
    <category level-id="judge" path="/community/fdaconf" name="Judge Single Curves" icon="icons/category.png" after="compare"
        description="Say whether a curve is normal, and whether measurements agree"/>
    <category level-id="plan" path="/community/fdaconf" name="Plan a Study" icon="icons/category.png" after="judge"
        description="Simulate curves, and find how many a study needs"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <!-- Get Curves -->
    <node category-path="/community/fdaconf/get"
        factory-class="org.fdaconf.knime.node.curvereader.CurveReaderNodeFactory"/>
    <node category-path="/community/fdaconf/get"
        factory-class="org.fdaconf.knime.node.preparecurves.PrepareCurvesNodeFactory"
        after="org.fdaconf.knime.node.curvereader.CurveReaderNodeFactory"/>
    <node category-path="/community/fdaconf/get"
        factory-class="org.fdaconf.knime.node.cutcurves.CutCurvesNodeFactory"
        after="org.fdaconf.knime.node.preparecurves.PrepareCurvesNodeFactory"/>

    <!-- Change Curves -->
    <node category-path="/community/fdaconf/change"
        factory-class="org.fdaconf.knime.node.transformcurves.TransformCurvesNodeFactory"/>
    <node category-path="/community/fdaconf/change"
        factory-class="org.fdaconf.knime.node.aligncurves.AlignCurvesNodeFactory"
        after="org.fdaconf.knime.node.transformcurves.TransformCurvesNodeFactory"/>

    <!-- Compare Curves -->
    <node category-path="/community/fdaconf/compare"
        factory-class="org.fdaconf.knime.node.comparecurves.CompareCurvesNodeFactory"/>
    <node category-path="/community/fdaconf/compare"
        factory-class="org.fdaconf.knime.node.estimatecovariance.EstimateCovarianceNodeFactory"
        after="org.fdaconf.knime.node.comparecurves.CompareCurvesNodeFactory"/>
    <node category-path="/community/fdaconf/compare"
        factory-class="org.fdaconf.knime.node.importestimate.ImportEstimateNodeFactory"
        after="org.fdaconf.knime.node.estimatecovariance.EstimateCovarianceNodeFactory"/>
    <node category-path="/community/fdaconf/compare"
        factory-class="org.fdaconf.knime.node.buildregion.BuildRegionNodeFactory"
        after="org.fdaconf.knime.node.importestimate.ImportEstimateNodeFactory"/>
    <node category-path="/community/fdaconf/compare"
        factory-class="org.fdaconf.knime.node.testhypothesis.TestHypothesisNodeFactory"
        after="org.fdaconf.knime.node.buildregion.BuildRegionNodeFactory"/>
    <node category-path="/community/fdaconf/compare"
        factory-class="org.fdaconf.knime.node.bandplot.BandPlotNodeFactory"
        after="org.fdaconf.knime.node.testhypothesis.TestHypothesisNodeFactory"/>
    <node category-path="/community/fdaconf/compare"
        factory-class="org.fdaconf.knime.node.componentplot.ComponentPlotNodeFactory"
        after="org.fdaconf.knime.node.bandplot.BandPlotNodeFactory"/>

    <!-- Judge Single Curves -->
    <node category-path="/community/fdaconf/judge"
        factory-class="org.fdaconf.knime.node.referencebandlearner.ReferenceBandLearnerNodeFactory"/>
    <node category-path="/community/fdaconf/judge"
        factory-class="org.fdaconf.knime.node.curvescorer.CurveScorerNodeFactory"
        after="org.fdaconf.knime.node.referencebandlearner.ReferenceBandLearnerNodeFactory"/>
    <node category-path="/community/fdaconf/judge"
        factory-class="org.fdaconf.knime.node.measureagreement.MeasureAgreementNodeFactory"
        after="org.fdaconf.knime.node.curvescorer.CurveScorerNodeFactory"/>

    <!-- Plan a Study -->
    <node category-path="/community/fdaconf/plan"
        factory-class="org.fdaconf.knime.node.simulatecurves.SimulateCurvesNodeFactory"/>
    <node category-path="/community/fdaconf/plan"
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
