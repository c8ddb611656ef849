<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="testXmlProperty">
    <echo file="${tmp}/x.xml" encoding="UTF-8">&lt;r a=" 1 " b="$${basedir}">&lt;e>1&lt;/e>&lt;e>2&lt;/e>&lt;n/>&lt;c>&lt;![CDATA[ x ]]&gt;&lt;/c>&lt;i id="k">t&lt;/i>&lt;/r></echo>
    <xmlproperty file="${tmp}/x.xml" delimiter=";"/>
    <au:assertEquals expected="1|1;2|| x |k" actual="${r(a)}|${r.e}|${r.n}|${r.c}|${r.i(id)}"/>
    <au:assertTrue><equals arg1="${r(b)}" arg2="$${basedir}"/></au:assertTrue>
    <xmlproperty file="${tmp}/x.xml" prefix="s" semanticattributes="true"/>
    <expect name="s.r.b" value="${basedir}"/>
    <expect name="toString:k" value="t"/>
  </target>

  <target name="testLocalEntities">
    <echo file="${tmp}/part.txt" encoding="UTF-8">included</echo>
    <echo file="${tmp}/x.xml" encoding="UTF-8">&lt;!DOCTYPE r [&lt;!ENTITY e SYSTEM "part.txt">]>&lt;r>&amp;e;&lt;/r></echo>
    <xmlproperty file="${tmp}/x.xml"/>
    <expect name="r" value="included"/>
  </target>

  <target name="testCatalog">
    <echo file="${tmp}/local.dtd">&lt;!ELEMENT r (#PCDATA)>&lt;!ENTITY e "from the catalog"></echo>
    <echo file="${tmp}/x.xml">&lt;!DOCTYPE r PUBLIC "-//T//R" "absent.dtd">&lt;r>&amp;e;&lt;/r></echo>
    <xmlproperty file="${tmp}/x.xml" validate="true">
      <xmlcatalog><dtd publicid="-//T//R" location="${tmp}/local.dtd"/></xmlcatalog>
    </xmlproperty>
    <expect name="r" value="from the catalog"/>
  </target>

  <target name="testMalformed">
    <echo file="${tmp}/x.xml" encoding="UTF-8">&lt;r></echo>
    <au:expectfailure expectedMessage="x.xml">
      <xmlproperty file="${tmp}/x.xml"/>
    </au:expectfailure>
  </target>

  <target name="testEchoXml">
    <property name="p" value="&lt;"/>
    <echoxml file="${tmp}/x.xml"><a z="${p}" Id="1"><Bc> ${p} </Bc><d/></a></echoxml>
    <xmlproperty file="${tmp}/x.xml"/>
    <au:assertEquals expected="&lt; 1 &lt;" actual="${a(z)} ${a(Id)} ${a.Bc}"/>
    <au:assertTrue><resourcecontains resource="${tmp}/x.xml" substring="&#10;  &lt;d /&gt;&#10;&lt;/a&gt;"/></au:assertTrue>
  </target>
</project>
