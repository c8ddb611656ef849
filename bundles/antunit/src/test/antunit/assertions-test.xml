<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="base.xml"/>

  <target name="testConditions">
    <au:assertTrue><istrue value="yes"/></au:assertTrue>
    <au:assertFalse><istrue value="no"/></au:assertFalse>
    <au:expectfailure expectedMessage="Assertion failed">
      <au:assertTrue><istrue value="no"/></au:assertTrue>
    </au:expectfailure>
    <au:expectfailure expectedMessage="my words">
      <au:assertFalse message="my words"><istrue value="yes"/></au:assertFalse>
    </au:expectfailure>
    <au:expectfailure expectedMessage="You must not specify more than one condition">
      <au:assertTrue><istrue value="yes"/><istrue value="yes"/></au:assertTrue>
    </au:expectfailure>
    <au:expectfailure expectedMessage="Test failed">
      <au:fail/>
    </au:expectfailure>
  </target>

  <target name="testText">
    <au:assertEquals expected="a" actual="A" casesensitive="false"/>
    <au:assertMatches string="a&#10;b" pattern="^B" multiline="true" casesensitive="false"/>
    <au:assertDoesntMatch string="a&#10;b" pattern="a.b"/>
    <au:expectfailure expectedMessage="Expected 'a' but was 'A'">
      <au:assertEquals expected="a" actual="A"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to match pattern '^b'">
      <au:assertMatches string="ab" pattern="^b"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to not match pattern 'a.b'">
      <au:assertDoesntMatch string="a&#10;b" pattern="a.b" singleline="true"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="required attribute actual not set">
      <au:assertEquals expected="a"/>
    </au:expectfailure>
  </target>

  <target name="testProperties">
    <property name="colour" value="red"/>
    <au:assertPropertySet name="colour"/>
    <au:assertPropertyEquals name="colour" value="RED" casesensitive="false"/>
    <au:assertPropertyContains name="colour" value="ed"/>
    <au:assertEquals expected="$${colour}" actual="red"/>
    <au:expectfailure expectedMessage="Expected property 'unset'">
      <au:assertPropertySet name="unset"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to have value 'blue' but was 'red'">
      <au:assertPropertyEquals name="colour" value="blue"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="Expected property 'unset'">
      <au:assertPropertyEquals name="unset" value="${unset}"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to contain value 'x'">
      <au:assertPropertyContains name="colour" value="x"/>
    </au:expectfailure>
  </target>

  <target name="testFiles">
    <echo file="${work}/old">one</echo>
    <echo file="${work}/new">one</echo>
    <touch file="${work}/old" millis="1500000000000"/>
    <au:assertFileExists file="${work}"/>
    <au:assertFileDoesntExist file="${work}/none"/>
    <au:assertFilesMatch expected="${work}/old" actual="${work}/new"/>
    <au:assertFilesDiffer expected="${work}/old" actual="${ant.file}"/>
    <au:assertDestIsUptodate src="${work}/old" dest="${work}/new"/>
    <au:assertDestIsOutofdate src="${work}/new" dest="${work}/old"/>
    <au:expectfailure expectedMessage="Expected file 'none' to exist">
      <au:assertFileExists file="none"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="Didn't expect file">
      <au:assertFileDoesntExist file="${work}"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to match">
      <au:assertFilesMatch expected="${work}/old" actual="${ant.file}"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to differ">
      <au:assertFilesDiffer expected="${work}/old" actual="${work}/new"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to be more recent">
      <au:assertDestIsUptodate src="${work}/new" dest="${work}/old"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to be more recent">
      <au:assertDestIsOutofdate src="${work}/old" dest="${work}/new"/>
    </au:expectfailure>
  </target>

  <target name="testReferences">
    <path id="p"/>
    <au:assertReferenceSet refid="p"/>
    <au:assertReferenceIsType refid="p" type="path"/>
    <au:expectfailure expectedMessage="Expected reference 'q'">
      <au:assertReferenceSet refid="q"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to be a 'fileset'">
      <au:assertReferenceIsType refid="p" type="fileset"/>
    </au:expectfailure>
  </target>

  <target name="testResources">
    <echo file="${trace}">Content</echo>
    <file id="there" file="${trace}"/>
    <file id="gone" file="${work}/none"/>
    <au:assertResourceExists resource="${trace}"/>
    <au:assertResourceDoesntExist resource="${work}/none"/>
    <au:assertRefResourceExists refid="there"/>
    <au:assertRefResourceDoesntExist refid="gone"/>
    <au:assertNestedResourceExists><file refid="there"/></au:assertNestedResourceExists>
    <au:assertNestedResourceDoesntExist><file refid="gone"/></au:assertNestedResourceDoesntExist>
    <au:assertResourceContains resource="${trace}" value="content" casesensitive="false"/>
    <au:assertResourceDoesntContain resource="${trace}" value="content"/>
    <au:assertRefResourceContains refid="there" value="Con"/>
    <au:assertRefResourceDoesntContain refid="there" value="x"/>
    <au:assertTrue><au:resourceExists refid="there"/></au:assertTrue>
    <au:assertFalse><au:resourceExists resource="${work}/none"/></au:assertFalse>
    <au:expectfailure expectedMessage="to exist">
      <au:assertResourceExists resource="${work}/none"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="Didn't expect resource">
      <au:assertResourceDoesntExist resource="${trace}"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to exist">
      <au:assertRefResourceExists refid="gone"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="Didn't expect resource">
      <au:assertRefResourceDoesntExist refid="there"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="Expected resource to exist">
      <au:assertNestedResourceExists><file refid="gone"/></au:assertNestedResourceExists>
    </au:expectfailure>
    <au:expectfailure expectedMessage="Didn't expect resource to exist">
      <au:assertNestedResourceDoesntExist><file refid="there"/></au:assertNestedResourceDoesntExist>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to contain value 'x'">
      <au:assertResourceContains resource="${trace}" value="x"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to contain value 'Con'">
      <au:assertResourceDoesntContain resource="${trace}" value="Con"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to contain value 'x'">
      <au:assertRefResourceContains refid="there" value="x"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to contain value 'Con'">
      <au:assertRefResourceDoesntContain refid="there" value="Con"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="to exist">
      <au:assertResourceContains resource="${work}/none" value="x"/>
    </au:expectfailure>
  </target>

  <target name="testLog">
    <echo>one</echo>
    <echo>two</echo>
    <echo level="verbose">quiet</echo>
    <loadresource property="log"><au:logcontent level="warn"/></loadresource>
    <au:assertPropertyEquals name="log" value="onetwo"/>
    <au:assertLogContains text="onetwo"/>
    <au:assertLogDoesntContain text="onetwo" mergelines="false"/>
    <au:assertTrue><au:logcontains text="quiet" level="verbose"/></au:assertTrue>
    <au:expectfailure expectedMessage="Expected log to contain 'quiet' at level info">
      <au:assertLogContains text="quiet"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="Unexpected log 'one' at level info">
      <au:assertLogDoesntContain text="one"/>
    </au:expectfailure>
  </target>

  <target name="testExpectFailure">
    <au:expectfailure expectedMessage="Expected build failure">
      <au:expectfailure><echo>fine</echo></au:expectfailure>
    </au:expectfailure>
    <au:expectfailure expectedMessage="Expected build failure with message 'bang' but was 'boom'">
      <au:expectfailure expectedMessage="bang"><fail message="boom"/></au:expectfailure>
    </au:expectfailure>
  </target>
</project>
