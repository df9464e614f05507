<?xml version="1.0" encoding="UTF-8"?>
<!-- After 'mvn install -Dcli.only' at the top: mvn -q compile exec:java -Dexec.args="STUDY ATLAS EFFECT OUT" -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>roishape-example</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <exec.mainClass>example.CompareGroups</exec.mainClass>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.roishape</groupId>
      <artifactId>roishape-core</artifactId>
      <version>1.2.0</version>
    </dependency>
  </dependencies>
</project>
