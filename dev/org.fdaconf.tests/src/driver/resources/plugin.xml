<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.fdaconf.tests.driver.DriverApplication"/>
    </application>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/" factory-class="org.fdaconf.tests.driver.SourceNodeFactory"/>
  </extension>
</plugin>
