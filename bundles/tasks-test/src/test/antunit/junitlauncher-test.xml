<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="fixture.xml"/>
  <presetdef name="tests">
    <junitlauncher><classpath location="${classes}"/><classpath refid="junit5"/></junitlauncher>
  </presetdef>

  <target name="testTagsAndEnginesChoose">
    <tests includeTags="quick" haltOnFailure="true">
      <listener type="legacy-xml"/>
      <test name="Tagged" outputDir="${dir}"/>
    </tests>
    <tests haltOnFailure="true"><test name="Red" excludeEngines="junit-vintage"/></tests>
    <mentions file="TEST-Tagged.xml" text='tests="1"'/>
  </target>

  <target name="testANestedTestOverridesTheTask">
    <tests haltOnFailure="true" failureProperty="outer">
      <test name="Tagged" haltOnFailure="false" failureProperty="inner" outputDir="${dir}">
        <listener type="legacy-brief" resultFile="brief"/>
      </test>
    </tests>
    <au:assertPropertyEquals name="inner" value="true"/>
    <au:assertFalse><isset property="outer"/></au:assertFalse>
    <mentions file="brief" text="FAILED: broken"/>
    <au:expectfailure><tests haltOnFailure="true"><test name="Tagged" methods="fails"/></tests></au:expectfailure>
  </target>

  <target name="testAPlatformThatCannotRunFailsTheBuildUnasked">
    <au:expectfailure><tests><test name="Tagged" includeEngines="none"/></tests></au:expectfailure>
    <au:expectfailure><tests><test name="Tagged" includeEngines="none"><fork/></test></tests></au:expectfailure>
  </target>
</project>
