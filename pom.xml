<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.roishape</groupId>
  <artifactId>roishape-parent</artifactId>
  <version>1.2.0</version>
  <packaging>pom</packaging>

  <name>RoiShape</name>
  <description>The shape of fMRI activation within regions of interest, in KNIME and on the command line.</description>

  <licenses>
    <license>
      <name>GPL-3.0-only</name>
      <url>https://www.gnu.org/licenses/gpl-3.0.txt</url>
    </license>
  </licenses>

  <modules>
    <module>core</module>
    <module>cli</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.reporting.outputEncoding>UTF-8</project.reporting.outputEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- The last Error Prone and Checkstyle that run on Java 17. -->
    <errorprone.version>2.42.0</errorprone.version>
    <checkstyle.version>12.3.1</checkstyle.version>
    <nullaway.version>0.14.4</nullaway.version>
    <!-- Two test classes run at a time. One that changes a system property, the locale or the console is @Isolated. -->
    <tests.concurrent>true</tests.concurrent>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.2</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.roishape</groupId>
        <artifactId>roishape-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.jspecify</groupId>
        <artifactId>jspecify</artifactId>
        <version>1.0.0</version>
      </dependency>
      <dependency>
        <groupId>org.assertj</groupId>
        <artifactId>assertj-core</artifactId>
        <version>3.27.7</version>
        <scope>test</scope>
      </dependency>
      <dependency>
        <groupId>net.jqwik</groupId>
        <artifactId>jqwik</artifactId>
        <version>1.9.3</version>
        <scope>test</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <!-- Linking each string concatenation at run time costs a short command more than it gains. -->
            <compilerArgument>-XDstringConcat=inline</compilerArgument>
          </configuration>
        </plugin>
        <plugin>
          <!-- A module that lists this plugin can use ${roishape.commit}. -->
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.1.0</version>
          <executions>
            <execution>
              <id>find-the-commit</id>
              <phase>initialize</phase>
              <goals>
                <goal>run</goal>
              </goals>
              <configuration>
                <exportAntProperties>true</exportAntProperties>
                <target xmlns:if="ant:if">
                  <property name="roishape.sources" location="${project.basedir}/.."/>
                  <loadfile property="roishape.commit" srcFile="${roishape.sources}/config/archived-commit.txt" quiet="true">
                    <!-- "git archive" writes the hash there. A clone holds a placeholder, which does not match. -->
                    <filterchain>
                      <containsregex pattern="^([0-9a-f]{10})[0-9a-f]+$" replace="\1"/>
                      <striplinebreaks/>
                    </filterchain>
                  </loadfile>
                  <!-- Otherwise sources copied into another repository would name that repository's commit. -->
                  <available property="git.present" file="${roishape.sources}/.git"/>
                  <exec if:set="git.present" executable="git" dir="${roishape.sources}" failifexecutionfails="false"
                        outputproperty="git.described" errorproperty="git.error" resultproperty="git.status">
                    <arg line="describe --always --abbrev=10 --dirty=-modified --exclude=*"/>
                  </exec>
                  <!-- An Ant property keeps its first value: -Droishape.commit, else the archive's, else this. -->
                  <condition property="roishape.commit" value="${git.described}" else="unknown">
                    <equals arg1="${git.status}" arg2="0"/>
                  </condition>
                </target>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-assembly-plugin</artifactId>
          <version>3.7.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <!-- Most code of a short test run is not worth Java's optimising compiler, which took a third of the time. -->
            <argLine>-Xmx1g -Djava.awt.headless=true -XX:+UseSerialGC -XX:Tier4InvocationThreshold=200000 -XX:Tier4MinInvocationThreshold=4 -XX:Tier4CompileThreshold=1000000 -XX:Tier4BackEdgeThreshold=20000000</argLine>
            <properties>
              <configurationParameters>
                junit.jupiter.execution.parallel.enabled = ${tests.concurrent}
                junit.jupiter.execution.parallel.mode.classes.default = concurrent
                junit.jupiter.execution.parallel.config.strategy = fixed
                junit.jupiter.execution.parallel.config.fixed.parallelism = 2
                junit.jupiter.execution.parallel.config.fixed.max-pool-size = 2
              </configurationParameters>
            </properties>
            <!-- Under the C locale, Java cannot name the files with accents that tests make. -->
            <environmentVariables>
              <LC_ALL>C.UTF-8</LC_ALL>
            </environmentVariables>
            <systemPropertyVariables>
              <roishape.root>${maven.multiModuleProjectDirectory}</roishape.root>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.5.0</version>
          <configuration>
            <java>
              <includes>
                <include>src/**/*.java</include>
                <include>benchmarks/**/*.java</include>
                <include>examples/**/*.java</include>
                <include>validation/**/*.java</include>
              </includes>
              <palantirJavaFormat>
                <version>2.89.0</version>
              </palantirJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- -Dcli.only builds the library and the command line without Tycho. -->
    <profile>
      <id>knime</id>
      <activation>
        <property>
          <name>!cli.only</name>
        </property>
      </activation>
      <modules>
        <module>knime-api</module>
        <module>plugin</module>
        <module>feature</module>
        <module>update-site</module>
        <module>test-workflows</module>
      </modules>
    </profile>

    <!-- -Dquick leaves out the formatter check, the linter, the type checks and the search for unused libraries. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <pluginManagement>
          <plugins>
            <plugin>
              <artifactId>maven-compiler-plugin</artifactId>
              <executions>
                <execution>
                  <id>default-compile</id>
                  <configuration>
                    <showWarnings>true</showWarnings>
                    <compilerArgs>
                      <arg>-Xlint:all,-processing,-serial,-path,-classfile</arg>
                      <arg>-Werror</arg>
                      <arg>-XDcompilePolicy=simple</arg>
                      <arg>--should-stop=ifError=FLOW</arg>
                      <!-- Records carry flat numeric arrays here, and are not compared. Error Prone does not know the Javadoc tag @hidden. -->
                      <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.roishape -Xep:ArrayRecordComponent:OFF -Xep:InvalidBlockTag:OFF</arg>
                    </compilerArgs>
                    <annotationProcessorPaths>
                      <path>
                        <groupId>com.google.errorprone</groupId>
                        <artifactId>error_prone_core</artifactId>
                        <version>${errorprone.version}</version>
                      </path>
                      <path>
                        <groupId>com.uber.nullaway</groupId>
                        <artifactId>nullaway</artifactId>
                        <version>${nullaway.version}</version>
                      </path>
                    </annotationProcessorPaths>
                  </configuration>
                </execution>
              </executions>
            </plugin>
          </plugins>
        </pluginManagement>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>no-unused-dependency</id>
                <goals>
                  <goal>analyze-only</goal>
                </goals>
                <configuration>
                  <failOnWarning>true</failOnWarning>
                  <!-- What holds only resources or services is declared with the runtime scope. -->
                  <ignoreUnusedRuntime>true</ignoreUnusedRuntime>
                  <ignoredUnusedDeclaredDependencies>
                    <!-- These two hold no classes: they bring in an API and its engine. -->
                    <ignored>org.junit.jupiter:junit-jupiter</ignored>
                    <ignored>net.jqwik:jqwik</ignored>
                    <!-- A script that the manual's site takes, and no program loads. -->
                    <ignored>org.webjars.npm:lunr</ignored>
                    <!-- These only order the modules. -->
                    <ignored>org.roishape:*:pom</ignored>
                  </ignoredUnusedDeclaredDependencies>
                  <!-- A module and its tests may use what its dependencies bring. -->
                  <ignoredUsedUndeclaredDependencies>
                    <ignored>*</ignored>
                  </ignoredUsedUndeclaredDependencies>
                  <ignoredNonTestScopedDependencies>
                    <ignored>*</ignored>
                  </ignoredNonTestScopedDependencies>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>${checkstyle.version}</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/config/checkstyle.xml</configLocation>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
              <execution>
                <id>outside-the-modules</id>
                <inherited>false</inherited>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
                <configuration>
                  <sourceDirectories>
                    <sourceDirectory>benchmarks</sourceDirectory>
                    <sourceDirectory>examples</sourceDirectory>
                    <sourceDirectory>validation</sourceDirectory>
                  </sourceDirectories>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
