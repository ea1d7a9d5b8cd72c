<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fdaconf</groupId>
    <artifactId>fdaconf</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>org.fdaconf.knime</artifactId>
  <description>The KNIME nodes: dialogs, ports, and conversion to and from the analysis steps</description>

  <dependencies>
    <dependency>
      <groupId>org.fdaconf</groupId>
      <artifactId>org.fdaconf.files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fdaconf</groupId>
      <artifactId>org.fdaconf.report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fdaconf</groupId>
      <artifactId>knime-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>0.33.0</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- A node's page is also its description in KNIME. -->
      <resource>
        <directory>../docs/nodes</directory>
        <targetPath>pages</targetPath>
      </resource>
      <!-- Spares for the internal types of KNIME without which a node's class would not load.
           OSGi looks in KNIME's bundles first, and takes a spare only where KNIME has lost the type. -->
      <resource>
        <directory>../dev/knime-api/target/classes</directory>
        <includes>
          <include>**/NodeDialog.class</include>
          <include>**/NodeDialogFactory.class</include>
          <include>**/NodeViewFactory.class</include>
          <include>**/FileSelection.class</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
