<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fdaconf</groupId>
    <artifactId>fdaconf</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>update-site</artifactId>
  <packaging>pom</packaging>
  <description>The p2 repository: target/repository, and the same as a zip</description>

  <properties>
    <site.source>${project.build.directory}/source</site.source>
    <site.folder>${project.build.directory}/repository</site.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fdaconf</groupId>
      <artifactId>org.fdaconf.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fdaconf</groupId>
      <artifactId>org.fdaconf.analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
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
      <artifactId>org.fdaconf.knime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fdaconf</groupId>
      <artifactId>org.fdaconf.feature</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>gather</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- The publisher keeps a jar that is already there under the same version. -->
                <delete dir="${site.folder}"/>
                <delete>
                  <fileset dir="${project.build.directory}" includes="*.zip" erroronmissingdir="false"/>
                </delete>
                <delete dir="${site.source}"/>
                <copy file="${org.fdaconf:org.fdaconf.core:jar}" todir="${site.source}/plugins"/>
                <copy file="${org.fdaconf:org.fdaconf.analysis:jar}" todir="${site.source}/plugins"/>
                <copy file="${org.fdaconf:org.fdaconf.files:jar}" todir="${site.source}/plugins"/>
                <copy file="${org.fdaconf:org.fdaconf.report:jar}" todir="${site.source}/plugins"/>
                <copy file="${org.fdaconf:org.fdaconf.knime:jar}" todir="${site.source}/plugins"/>
                <copy file="${org.fdaconf:org.fdaconf.feature:jar}" todir="${site.source}/features"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho.extras</groupId>
        <artifactId>tycho-p2-extras-plugin</artifactId>
        <version>3.0.5</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>publish-features-and-bundles</goal>
            </goals>
            <configuration>
              <sourceLocation>${site.source}</sourceLocation>
              <artifactRepositoryLocation>${site.folder}</artifactRepositoryLocation>
              <metadataRepositoryLocation>${site.folder}</metadataRepositoryLocation>
              <!-- Without names, the repository is named after the folder it was built in. -->
              <additionalArgs>-metadataRepositoryName fdaconf -artifactRepositoryName fdaconf</additionalArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>fdaconf-update-site-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <inlineDescriptors>
                <inlineDescriptor>
                  <id>site</id>
                  <formats>
                    <format>zip</format>
                  </formats>
                  <includeBaseDirectory>false</includeBaseDirectory>
                  <fileSets>
                    <fileSet>
                      <directory>${site.folder}</directory>
                      <outputDirectory>.</outputDirectory>
                    </fileSet>
                  </fileSets>
                </inlineDescriptor>
              </inlineDescriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Signs the jars before the publisher takes their checksums. See docs/testing.md. -->
    <profile>
      <id>sign</id>
      <activation>
        <property>
          <name>sign.keystore</name>
        </property>
      </activation>
      <properties>
        <sign.alias>fdaconf</sign.alias>
        <sign.options/>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>sign</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <!-- Ant reads the password itself, so that it is in no file and on no command line. -->
                    <property environment="secret"/>
                    <fail unless="secret.FDACONF_KEY_PASSWORD"
                        message="Put the keystore's password into the environment variable FDACONF_KEY_PASSWORD."/>
                    <signjar keystore="${sign.keystore}" alias="${sign.alias}"
                        storepass="${secret.FDACONF_KEY_PASSWORD}">
                      <arg line="${sign.options}"/>
                      <fileset dir="${site.source}" includes="**/*.jar"/>
                    </signjar>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
