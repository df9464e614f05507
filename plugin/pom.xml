<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.roishape</groupId>
    <artifactId>roishape-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>roishape-plugin</artifactId>
  <name>RoiShape KNIME bundle</name>

  <properties>
    <maven.build.timestamp.format>'v'yyyyMMddHHmm</maven.build.timestamp.format>
    <!-- KNIME's DataCell.equals is final: a cell pairs hashCode with equalsDataCell. -->
    <checkstyle.violation.ignore>EqualsHashCode</checkstyle.violation.ignore>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.roishape</groupId>
      <artifactId>roishape-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.roishape</groupId>
      <artifactId>roishape-knime-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.9</version>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>org.roishape</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>..</directory>
        <includes>
          <include>LICENSE</include>
          <include>THIRD-PARTY-NOTICES.md</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
      </plugin>
      <plugin>
        <!-- Core and its libraries go inside the bundle, where they cannot clash with KNIME's copies. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>embed-libraries</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <overWriteSnapshots>true</overWriteSnapshots>
              <outputDirectory>${project.build.outputDirectory}/lib</outputDirectory>
              <prefix>lib</prefix>
              <fileSeparator>/</fileSeparator>
              <pathSeparator>,</pathSeparator>
              <outputProperty>embedded.libraries</outputProperty>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>org.roishape;singleton:=true</Bundle-SymbolicName>
              <Bundle-Name>RoiShape</Bundle-Name>
              <Bundle-Vendor>The RoiShape project</Bundle-Vendor>
              <!-- The time comes before the commit, so that KNIME takes a later build for an update. -->
              <Bundle-Version>${project.version}.${maven.build.timestamp}-${roishape.commit}</Bundle-Version>
              <Bundle-License>GPL-3.0-only</Bundle-License>
              <Bundle-RequiredExecutionEnvironment>JavaSE-17</Bundle-RequiredExecutionEnvironment>
              <Bundle-ClassPath>.,${embedded.libraries}</Bundle-ClassPath>
              <Eclipse-BundleShape>dir</Eclipse-BundleShape>
              <!-- org.eclipse.osgi, the system bundle, supplies the JDK's javax.* packages. -->
              <Require-Bundle>org.knime.core;bundle-version="[5.8.0,6.0.0)",org.knime.core.ui;bundle-version="[5.8.0,6.0.0)",org.knime.core.util;bundle-version="[6.8.0,7.0.0)",org.knime.core.data.uritype;bundle-version="[5.6.0,6.0.0)",org.knime.filehandling.core;bundle-version="[5.6.0,6.0.0)",org.eclipse.osgi</Require-Bundle>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
