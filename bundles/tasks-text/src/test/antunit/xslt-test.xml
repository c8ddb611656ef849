<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="support.xml"/>

  <macrodef name="stylesheet">
    <attribute name="body"/>
    <sequential>
      <echo file="${w}/s.xsl"><![CDATA[<x:stylesheet version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform">
        <x:output method="text"/><x:param name="p"/><x:param name="q"/>
        <x:template match="/"><x:value-of select="@{body}"/></x:template></x:stylesheet>]]></echo>
    </sequential>
  </macrodef>

  <target name="testOneFileWithParameters">
    <given file="a.xml" text="&lt;a>1&lt;/a>"/>
    <stylesheet body="concat(a, $p + 1, $q)"/>
    <xslt in="${w}/a.xml" out="${w}/out/a" style="${w}/s.xsl">
      <param name="p" expression="2 * 3" type="XPATH_NUMBER"/>
      <param name="q" expression="no" if="unset"/>
    </xslt>
    <holds file="out/a" text="17"/>
  </target>

  <target name="testFolderAndUpToDateCheck">
    <given file="in/d/a.xml" text="&lt;a/>"/>
    <stylesheet body="concat($p, ' ', $q)"/>
    <xslt basedir="${w}/in" destdir="${w}/out" style="${w}/s.xsl" filenameparameter="p" filedirparameter="q"/>
    <holds file="out/d/a.html" text="a.xml d"/>
    <given file="out/d/a.html" text="kept" millis="4000000000000"/>
    <xslt basedir="${w}/in" destdir="${w}/out" style="${w}/s.xsl"/>
    <holds file="out/d/a.html" text="kept"/>
  </target>

  <target name="testCollectionMapperAndOutputProperty">
    <given file="in/a.xml" text="&lt;a>&amp;#233;&lt;/a>"/>
    <stylesheet body="a"/>
    <xslt destdir="${w}/out" useimplicitfileset="false">
      <style><file file="${w}/s.xsl"/></style>
      <fileset dir="${w}/in"/>
      <globmapper from="*.xml" to="*.txt"/>
      <outputproperty name="encoding" value="ISO-8859-1"/>
    </xslt>
    <holds file="out/a.txt" text="é"/>
  </target>

  <target name="testCatalog">
    <given file="a.xml" text="&lt;!DOCTYPE a PUBLIC '-//A' 'absent.dtd'>&lt;a>&amp;e;&lt;/a>"/>
    <given file="local.dtd" text="&lt;!ENTITY e 'entity'>"/>
    <given file="b.xml" text="&lt;b>document&lt;/b>"/>
    <stylesheet body="concat(a, document('urn:b'))"/>
    <xmlcatalog id="catalog"><dtd publicid="-//A" location="${w}/local.dtd"/></xmlcatalog>
    <xslt in="${w}/a.xml" out="${w}/out" style="${w}/s.xsl">
      <xmlcatalog><xmlcatalog refid="catalog"/><entity publicid="urn:b" location="${w}/b.xml"/></xmlcatalog>
    </xslt>
    <holds file="out" text="entitydocument"/>
  </target>

  <target name="testFailures">
    <given file="bad.xml"/>
    <stylesheet body="a"/>
    <au:expectfailure expectedMessage="stylesheet">
      <xslt in="${w}/bad.xml" out="${w}/out"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="doesn't exist.">
      <xslt in="${w}/bad.xml" out="${w}/out" style="${w}/no.xsl"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="Content is not allowed in prolog">
      <xslt in="${w}/bad.xml" out="${w}/out" style="${w}/s.xsl"/>
    </au:expectfailure>
    <xslt in="${w}/bad.xml" out="${w}/out" style="${w}/s.xsl" failontransformationerror="false"/>
    <au:assertFileDoesntExist file="${w}/out"/>
  </target>

  <target name="testMissingDocumentOfACollectionIsSkipped">
    <given file="in/a.xml" text="&lt;a>1&lt;/a>"/>
    <stylesheet body="a"/>
    <xslt destdir="${w}/out" style="${w}/s.xsl" useimplicitfileset="false"><filelist dir="${w}/in" files="no.xml,a.xml"/></xslt>
    <holds file="out/a.html" text="1"/>
  </target>

  <target name="testUtf8ValuesPassThroughALatin1Result">
    <given file="p" text="wide=&#230;&#151;&#165;"/>
    <property file="${w}/p"/>
    <echo file="${w}/s.xsl"><![CDATA[<x:stylesheet version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform">
      <x:output method="text" encoding="ISO-8859-1"/><x:param name="p"/>
      <x:template match="/"><x:value-of select="$$p"/></x:template></x:stylesheet>]]></echo>
    <xslt in="${w}/s.xsl" out="${w}/out" style="${w}/s.xsl"><param name="p" expression="${wide}"/></xslt>
    <holds file="out" text="&#230;&#151;&#165;"/>
  </target>
</project>
