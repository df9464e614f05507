<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.roishape</groupId>
    <artifactId>roishape-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>roishape-knime-api</artifactId>
  <name>RoiShape compile-only KNIME signatures</name>
  <description>Declarations, without behaviour, of the KNIME types that the plugin uses. Never shipped.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <!-- Signatures have no behaviour to check. -->
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.self="override">
                <arg>-proc:none</arg>
              </compilerArgs>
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
              <Bundle-SymbolicName>org.roishape.knime.api</Bundle-SymbolicName>
              <Bundle-Version>${project.version}</Bundle-Version>
              <!-- Stands in for the bundles that the plugin requires, so that Tycho resolves it with no p2 site. -->
              <Provide-Capability>osgi.bundle;osgi.bundle=org.knime.core;version:Version=5.8.0,osgi.bundle;osgi.bundle=org.knime.core.ui;version:Version=5.8.0,osgi.bundle;osgi.bundle=org.knime.core.util;version:Version=6.8.0,osgi.bundle;osgi.bundle=org.knime.core.data.uritype;version:Version=5.6.0,osgi.bundle;osgi.bundle=org.knime.filehandling.core;version:Version=5.6.0,osgi.bundle;osgi.bundle=org.eclipse.osgi;version:Version=3.18.0</Provide-Capability>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
