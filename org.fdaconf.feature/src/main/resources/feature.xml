<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.fdaconf.feature" version="${bundle.version}" provider-name="fdaconf"
    label="fdaconf: Confidence Bands and Tests for Curves">
  <description>
    Nodes that compare whole curves, such as gait cycles, spectra or growth curves: simultaneous
    confidence bands, confidence regions, tests, plots and power analysis.
  </description>
  <copyright>The fdaconf contributors</copyright>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">
    Apache License, Version 2.0. The full text is the file LICENSE in this feature. The libraries that
    the bundles carry are listed, with their licences, in their file META-INF/NOTICE.
  </license>

  <plugin id="org.fdaconf.core" version="${bundle.version}" unpack="false"/>
  <plugin id="org.fdaconf.analysis" version="${bundle.version}" unpack="false"/>
  <plugin id="org.fdaconf.files" version="${bundle.version}" unpack="false"/>
  <plugin id="org.fdaconf.report" version="${bundle.version}" unpack="false"/>
  <plugin id="org.fdaconf.knime" version="${bundle.version}" unpack="false"/>
</feature>
