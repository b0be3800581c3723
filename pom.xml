<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.openhab.binding</groupId>
  <artifactId>org.openhab.binding.proaudio</artifactId>
  <version>2.0.0</version>

  <name>Pro Audio Binding</name>
  <description>An openHAB binding for professional amplifiers and signal processors</description>

  <licenses>
    <license>
      <name>EPL-2.0</name>
      <url>https://www.eclipse.org/legal/epl-2.0/</url>
    </license>
  </licenses>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <lint>all</lint>
    <!-- JVMs and not threads, since some tests read the log or count sockets. -->
    <forkCount>2</forkCount>
    <!-- These tests mostly wait. -->
    <it.forkCount>4</it.forkCount>
    <!-- Full collections compact, so that FloodIT weighs only what is live. -->
    <argLine>-Xmx256m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:MarkSweepAlwaysCompactCount=1</argLine>
    <!-- What tests log, mostly expected warnings, goes to the folders of their reports. -->
    <maven.test.redirectTestOutputToFile>true</maven.test.redirectTestOutputToFile>
    <sim.sources>${project.basedir}/src/sim/java</sim.sources>
    <sim.classes>${project.build.directory}/sim-classes</sim.classes>
    <!-- The openhab profile replaces these four. -->
    <standin.skip>false</standin.skip>
    <standin.sources>${project.basedir}/src/standin/java</standin.sources>
    <standin.classes>${project.build.directory}/standin-classes</standin.classes>
    <null-check.sources>src/main/java src/sim/java src/standin/java</null-check.sources>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- Embedded in the bundle -->
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>2.11.4</version>
    </dependency>
    <dependency>
      <groupId>io.nayuki</groupId>
      <artifactId>qrcodegen</artifactId>
      <version>1.8.0</version>
    </dependency>

    <!-- Part of openHAB, at the versions of 4.3 -->
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.10</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>javax.measure</groupId>
      <artifactId>unit-api</artifactId>
      <version>2.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>javax.servlet</groupId>
      <artifactId>javax.servlet-api</artifactId>
      <version>3.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <version>8.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.16</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>tech.units</groupId>
      <artifactId>indriya</artifactId>
      <version>2.2</version>
      <scope>provided</scope>
    </dependency>

    <!-- Annotations that only the build reads -->
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>org.eclipse.jdt.annotation</artifactId>
      <version>2.2.600</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.http.whiteboard</artifactId>
      <version>1.1.1</version>
      <scope>provided</scope>
    </dependency>

    <!-- The null check -->
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>ecj</artifactId>
      <version>3.46.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lastnpe.eea</groupId>
      <artifactId>eea-all</artifactId>
      <version>2.4.0</version>
      <scope>test</scope>
    </dependency>

    <!-- The OSGi runtime of the demo and the bundle test -->
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <version>7.0.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.configadmin</artifactId>
      <version>1.9.26</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.http.jetty</artifactId>
      <!-- The last one for Servlet 3.1, which openHAB has. -->
      <version>4.1.14</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.scr</artifactId>
      <version>2.2.12</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>2.0.16</version>
      <scope>test</scope>
    </dependency>

    <!-- Tests -->
    <dependency>
      <groupId>com.google.zxing</groupId>
      <artifactId>core</artifactId>
      <version>3.5.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <version>4.3.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <version>5.24.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <filters>
      <filter>src/main/filters/shared-settings.properties</filter>
    </filters>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <includes>
          <include>OH-INF/**/*.xml</include>
        </includes>
        <filtering>true</filtering>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>OH-INF/**/*.xml</exclude>
        </excludes>
      </resource>
    </resources>

    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
        <configuration>
          <!-- The other default delimiter, @, starts openHAB's text keys. -->
          <useDefaultDelimiters>false</useDefaultDelimiters>
          <delimiters>
            <delimiter>${*}</delimiter>
          </delimiters>
        </configuration>
      </plugin>

      <!--
        Four source sets, each with its own output folder. Maven has class paths for two, so javac reads the stand-in
        and the simulators from its source path, and -implicit:none keeps their classes out of the other outputs.
      -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <proc>none</proc>
          <implicit>none</implicit>
          <showWarnings>true</showWarnings>
          <compilerArgs>
            <arg>-Xlint:${lint}</arg>
            <arg>-Werror</arg>
            <arg>--source-path=${standin.sources}</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>standin</id>
            <phase>process-resources</phase>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <skip>${standin.skip}</skip>
              <compileSourceRoots>${standin.sources}</compileSourceRoots>
              <outputDirectory>${standin.classes}</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>sim</id>
            <phase>process-classes</phase>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <compileSourceRoots>${sim.sources}</compileSourceRoots>
              <outputDirectory>${sim.classes}</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compilerArgs combine.self="override">
                <arg>-Xlint:${lint}</arg>
                <arg>-Werror</arg>
                <arg>--source-path=${standin.sources}${path.separator}${sim.sources}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <!-- Writes the manifest and the component descriptions, and embeds jSerialComm; see bnd.bnd. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.1.0</version>
        <executions>
          <execution>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <executions>
          <execution>
            <id>default-jar</id>
            <configuration>
              <archive>
                <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
              </archive>
            </configuration>
          </execution>
          <execution>
            <id>simulator</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classesDirectory>${sim.classes}</classesDirectory>
              <includes>org/openhab/binding/proaudio/sim/**</includes>
              <finalName>proaudio</finalName>
              <classifier>simulator</classifier>
              <archive>
                <manifest>
                  <mainClass>org.openhab.binding.proaudio.sim.SimulatorMain</mainClass>
                </manifest>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <additionalClasspathElements>${standin.classes},${sim.classes}</additionalClasspathElements>
          <printSummary>false</printSummary>
        </configuration>
      </plugin>

      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <additionalClasspathElements>${standin.classes},${sim.classes}</additionalClasspathElements>
          <forkCount>${it.forkCount}</forkCount>
          <!-- Not the jar: only the tests that install it in Felix use that. -->
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <printSummary>false</printSummary>
          <systemPropertyVariables>
            <proaudio.jar>${project.build.directory}/${project.build.finalName}.jar</proaudio.jar>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <java>
            <includes>src/*/java/**/*.java</includes>
            <palantirJavaFormat>
              <version>2.90.0</version>
            </palantirJavaFormat>
            <licenseHeader>
              <file>${project.basedir}/config/license-header.txt</file>
            </licenseHeader>
          </java>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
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
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <configuration>
          <configLocation>config/checkstyle.xml</configLocation>
          <sourceDirectories>${project.basedir}/src</sourceDirectories>
          <includeResources>false</includeResources>
          <includeTestResources>false</includeTestResources>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <classpathScope>test</classpathScope>
        </configuration>
        <executions>
          <!-- The null analysis that openHAB builds with: its compiler, its flags and its annotations of the JDK. -->
          <execution>
            <id>null-check</id>
            <phase>verify</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>
                -classpath "%classpath" org.eclipse.jdt.internal.compiler.batch.Main
                -17 -encoding UTF-8 -proc:none -d none -annotationpath CLASSPATH
                -err:+nullAnnot(org.eclipse.jdt.annotation.Nullable|org.eclipse.jdt.annotation.NonNull|org.eclipse.jdt.annotation.NonNullByDefault),+inheritNullAnnot,+nullAnnotConflict,-nullUncheckedConversion
                -warn:+null,+inheritNullAnnot,+nullAnnotConflict,-nullUncheckedConversion,+nullAnnotRedundant,+nullDereference
                -nowarn ${null-check.sources}
              </commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>skipped-tests</id>
            <phase>verify</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>${maven.test.skip}</skip>
              <commandlineArgs>
                -classpath "%classpath" org.openhab.binding.proaudio.testing.SkipSummary
                "${project.build.directory}/surefire-reports" "${project.build.directory}/failsafe-reports"
              </commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Java 21 added a warning that Java 17 has no way to answer. -->
    <profile>
      <id>newer-jdk</id>
      <activation>
        <jdk>[21,)</jdk>
      </activation>
      <properties>
        <lint>all,-this-escape</lint>
      </properties>
    </profile>

    <!-- mvn -q -Pdemo: packages the jar and runs it in Felix with the simulators. -->
    <profile>
      <id>demo</id>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
      <build>
        <defaultGoal>package exec:exec</defaultGoal>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <configuration>
              <inheritIo>true</inheritIo>
              <commandlineArgs>
                -Xmx256m
                "-Dproaudio.jar=${project.build.directory}/${project.build.finalName}.jar"
                -classpath "%classpath${path.separator}${standin.classes}${path.separator}${sim.classes}"
                org.openhab.binding.proaudio.demo.Demo
              </commandlineArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- mvn -q -Pbench: packages the jar and measures it; see docs/performance.md. -->
    <profile>
      <id>bench</id>
      <properties>
        <skipTests>true</skipTests>
        <bench.only/>
        <bench.peer/>
        <bench.baseline/>
        <openhab.url/>
        <openhab.token/>
        <openhab.pid/>
      </properties>
      <build>
        <defaultGoal>package exec:exec</defaultGoal>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <configuration>
              <!-- With these options a full collection leaves only what is live, so that it can be weighed. -->
              <commandlineArgs>
                -Xms256m -Xmx256m -XX:+UseSerialGC -XX:MarkSweepAlwaysCompactCount=1 -XX:SoftRefLRUPolicyMSPerMB=0
                "-Dproaudio.jar=${project.build.directory}/${project.build.finalName}.jar"
                "-Dbench.only=${bench.only}" "-Dbench.peer=${bench.peer}" "-Dbench.baseline=${bench.baseline}"
                "-Dopenhab.url=${openhab.url}" "-Dopenhab.token=${openhab.token}" "-Dopenhab.pid=${openhab.pid}"
                -classpath "%classpath${path.separator}${standin.classes}${path.separator}${sim.classes}"
                org.openhab.binding.proaudio.bench.Benchmark
              </commandlineArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- mvn -Pfuzz -Dfuzz.target=b3-parser: runs Jazzer on one target, and keeps its inputs in target/fuzz. -->
    <profile>
      <id>fuzz</id>
      <properties>
        <fuzz.target>snapshot</fuzz.target>
        <fuzz.seconds>120</fuzz.seconds>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <defaultGoal>test-compile exec:exec</defaultGoal>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <configuration>
              <workingDirectory>${project.build.directory}</workingDirectory>
              <commandlineArgs>
                -Xmx256m
                -classpath "%classpath${path.separator}${standin.classes}${path.separator}${sim.classes}"
                com.code_intelligence.jazzer.Jazzer
                --target_class=org.openhab.binding.proaudio.fuzz.Fuzzer
                --target_args=fuzz/${fuzz.target}
                --instrumentation_includes=org.openhab.binding.proaudio.internal.**${path.separator}com.google.gson.stream.**
                --coverage_report=fuzz/${fuzz.target}.txt
                -max_total_time=${fuzz.seconds} -timeout=20 -entropic_scale_per_exec_time=1 -print_final_stats=1
                fuzz/${fuzz.target}
              </commandlineArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The system tests share one openHAB and the ids of its things. -->
    <profile>
      <id>system-tests</id>
      <activation>
        <property>
          <name>openhab.url</name>
        </property>
      </activation>
      <properties>
        <it.forkCount>1</it.forkCount>
      </properties>
    </profile>

    <!-- Compiles and tests against real openHAB core instead of the stand-in. 5.x needs JDK 21 or later. -->
    <profile>
      <id>openhab</id>
      <properties>
        <openhab.version>4.3.11</openhab.version>
        <standin.skip>true</standin.skip>
        <standin.sources>${project.build.sourceDirectory}</standin.sources>
        <standin.classes>${project.build.outputDirectory}</standin.classes>
        <null-check.sources>src/main/java src/sim/java</null-check.sources>
      </properties>
      <repositories>
        <repository>
          <id>openhab</id>
          <url>https://openhab.jfrog.io/openhab/libs-release</url>
          <snapshots>
            <enabled>false</enabled>
          </snapshots>
        </repository>
      </repositories>
      <dependencies>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.audio</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.automation</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.config.core</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.config.discovery</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.io.console</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.thing</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.ui</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <!-- Core needs these, but declares them as provided. -->
        <dependency>
          <groupId>io.swagger.core.v3</groupId>
          <artifactId>swagger-annotations</artifactId>
          <version>2.2.49</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>si.uom</groupId>
          <artifactId>si-units</artifactId>
          <version>2.1</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
