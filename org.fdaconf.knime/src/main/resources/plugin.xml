<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="fdaconf" path="/community" name="Curve Inference" icon="icons/category.png"
        description="Confidence bands, confidence regions and tests for curves"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/fdaconf"
        factory-class="org.fdaconf.knime.node.preparecurves.PrepareCurvesNodeFactory"/>
  </extension>
</plugin>
