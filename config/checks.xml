<?xml version="1.0" encoding="UTF-8"?>
<!-- The static checks, which run beside the rest of the build. Paths and properties come from pom.xml. -->
<project name="checks">
  <property name="results" location="${project.build.directory}/checks"/>

  <!-- Leaves what the check printed in NAME.txt, and then its exit code in NAME.exit. -->
  <macrodef name="check">
    <attribute name="name"/>
    <attribute name="main"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java classname="@{main}" fork="true" dir="${basedir}" output="${results}/@{name}.txt" resultproperty="@{name}.exit">
        <jvmarg line="${brief.jvm}"/>
        <arguments/>
      </java>
      <echo file="${results}/@{name}.exit" message="${@{name}.exit}"/>
    </sequential>
  </macrodef>

  <macrodef name="verdict">
    <attribute name="name"/>
    <sequential>
      <waitfor maxwait="10" maxwaitunit="minute" checkevery="100">
        <length file="${results}/@{name}.exit" when="greater" length="0"/>
      </waitfor>
      <loadfile property="@{name}.exit" srcfile="${results}/@{name}.exit"/>
      <concat taskname="@{name}">
        <file file="${results}/@{name}.txt"/>
      </concat>
      <fail message="@{name} failed; its findings are in ${results}/@{name}.txt">
        <condition>
          <or>
            <not>
              <equals arg1="${@{name}.exit}" arg2="0"/>
            </not>
            <!-- Checkstyle exits with its number of findings, and 256 would read as none. -->
            <resourcecontains resource="${results}/@{name}.txt" substring="[ERROR]"/>
          </or>
        </condition>
      </fail>
    </sequential>
  </macrodef>

  <target name="start">
    <delete dir="${results}" quiet="true"/>
    <touch file="${results}/checkstyle.exit" mkdirs="true" verbose="false"/>
    <touch file="${results}/null-check.exit" verbose="false"/>

    <!-- Only the jars that the source needs, since ECJ searches every jar again for each import. -->
    <path id="null-check.libraries">
      <restrict>
        <path refid="maven.compile.classpath"/>
        <name name="*.jar"/>
      </restrict>
      <restrict>
        <path refid="maven.test.classpath"/>
        <name name="**/org.apache.felix.*.jar" handledirsep="true"/>
      </restrict>
    </path>

    <parallel>
      <daemons>
        <sequential>
          <check name="null-check" main="org.eclipse.jdt.internal.compiler.batch.Main">
            <classpath path="${org.eclipse.jdt:ecj:jar}"/>
            <arg value="-classpath"/>
            <arg pathref="null-check.libraries"/>
            <arg value="-annotationpath"/>
            <arg value="${org.lastnpe.eea:eea-all:jar}"/>
            <arg line="-17 -encoding UTF-8 -proc:none -d none"/>
            <arg line="-err:+nullAnnot(org.eclipse.jdt.annotation.Nullable|org.eclipse.jdt.annotation.NonNull|org.eclipse.jdt.annotation.NonNullByDefault),+inheritNullAnnot,+nullAnnotConflict,-nullUncheckedConversion"/>
            <arg line="-warn:+null,+inheritNullAnnot,+nullAnnotConflict,-nullUncheckedConversion,+nullAnnotRedundant,+nullDereference"/>
            <arg line="-nowarn ${null-check.sources}"/>
          </check>
          <check name="checkstyle" main="com.puppycrawl.tools.checkstyle.Main">
            <jvmarg value="-Xms1g"/>
            <classpath refid="maven.plugin.classpath"/>
            <arg line="-c config/checkstyle.xml src"/>
          </check>
        </sequential>
      </daemons>
    </parallel>
  </target>

  <target name="await">
    <verdict name="null-check"/>
    <verdict name="checkstyle"/>
  </target>
</project>
