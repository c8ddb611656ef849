<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="testTokensAreReplacedLineByLineAndLineEndsKept">
    <echo file="${o}/in" message="@a@ @@b@ @none@ @&#13;&#10;a@ %a%"/>
    <echo file="${o}/filters" message="b=from file"/>
    <copy file="${o}/in" tofile="${o}/out">
      <filterset filtersfile="${o}/filters">
        <filter token="a" value="[@b@]"/>
        <filter token="b" value="inline"/>
      </filterset>
      <filterset begintoken="%" endtoken="%">
        <filter token="a" value="second"/>
      </filterset>
    </copy>
    <reads expected="[from file] @from file @none@ @&#13;&#10;a@ second">
      <file file="${o}/out"/>
    </reads>
  </target>

  <target name="testTokensThatLeadInACircleEnd">
    <echo file="${o}/in" message="@a@ @self@"/>
    <copy file="${o}/in" tofile="${o}/out">
      <filterset>
        <filter token="a" value="1@b@"/>
        <filter token="b" value="2@a@"/>
        <filter token="self" value="x@self@"/>
      </filterset>
    </copy>
    <reads expected="@a@ @self@">
      <file file="${o}/out"/>
    </reads>
  </target>
</project>
