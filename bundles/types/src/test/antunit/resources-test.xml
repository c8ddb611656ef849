<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="testSetOperations">
    <tokens id="A">
      <string value="a b b c"/>
      <stringtokenizer/>
    </tokens>
    <tokens id="B">
      <string value="c&#10;d"/>
    </tokens>
    <lists expected="a,b,b,c,c,d">
      <resources>
        <resources refid="A"/>
        <resources refid="B"/>
      </resources>
    </lists>
    <lists expected="a,b,c,d">
      <union>
        <resources refid="A"/>
        <resources refid="B"/>
      </union>
    </lists>
    <lists expected="c">
      <intersect>
        <resources refid="A"/>
        <resources refid="B"/>
      </intersect>
    </lists>
    <lists expected="a,d">
      <difference>
        <resources refid="A"/>
        <resources refid="B"/>
      </difference>
    </lists>
    <refuses message="The intersection">
      <intersect>
        <resources refid="A"/>
      </intersect>
    </refuses>
  </target>

  <target name="testAFileIsTheSameOnlyUnderTheSameName">
    <lists expected="a.txt">
      <intersect>
        <fileset dir="${d}"/>
        <path path="${d}/sub/c.txt:${d}/a.txt"/>
      </intersect>
    </lists>
  </target>

  <target name="testSortAndSlice">
    <lists expected="sub/c.txt,a.txt">
      <first count="2">
        <sort>
          <fileset dir="${d}"/>
          <reverse>
            <size/>
          </reverse>
        </sort>
      </first>
    </lists>
    <lists expected="a.txt,b.java">
      <allbutlast>
        <allbutfirst>
          <sort>
            <fileset dir="${d}"/>
            <content/>
          </sort>
        </allbutfirst>
      </allbutlast>
    </lists>
    <refuses message="exactly one nested">
      <last/>
    </refuses>
  </target>

  <target name="testACacheKeepsTheChoiceButNotTheSizes">
    <union id="kept">
      <fileset dir="${d}" includes="*.txt"/>
    </union>
    <union id="fresh" cache="false">
      <fileset dir="${d}" includes="*.txt"/>
    </union>
    <lists expected="a.txt,a.txt">
      <resources>
        <union refid="kept"/>
        <union refid="fresh"/>
      </resources>
    </lists>
    <touch file="${d}/new.txt"/>
    <echo file="${d}/a.txt" message="123"/>
    <lists expected="a.txt,a.txt,new.txt">
      <resources>
        <union refid="kept"/>
        <union refid="fresh"/>
      </resources>
    </lists>
    <lists expected="a.txt">
      <restrict>
        <union refid="kept"/>
        <size size="3"/>
      </restrict>
    </lists>
  </target>

  <target name="testZipEntries">
    <zip destfile="${o}/x.zip" basedir="${d}"/>
    <lists expected="${o}/x.zip:a.txt,${o}/x.zip:sub/c.txt">
      <zipfileset src="${o}/x.zip" includes="**/*.txt"/>
    </lists>
    <reads expected="gamma ray burst">
      <zipentry zipfile="${o}/x.zip" name="sub/c.txt"/>
    </reads>
    <lists expected="${o}/x.zip:b.java">
      <restrict>
        <archives>
          <zips>
            <file file="${o}/x.zip"/>
          </zips>
        </archives>
        <contains text="beta"/>
        <instanceof type="zipentry"/>
      </restrict>
    </lists>
    <refuses message="doesn't exist">
      <zipfileset src="${o}/none.zip"/>
    </refuses>
    <refuses message="${d}/a.txt">
      <zipfileset src="${d}/a.txt"/>
    </refuses>
  </target>

  <target name="testAReplacedArchiveIsReadAgain">
    <zip destfile="${o}/x.zip" basedir="${d}" compress="false"/>
    <zipentry id="entry" zipfile="${o}/x.zip" name="b.java"/>
    <reads expected="beta">
      <resources refid="entry"/>
    </reads>
    <delete file="${o}/x.zip"/>
    <zip destfile="${o}/x.zip">
      <zipfileset file="${d}/a.txt" fullpath="b.java"/>
    </zip>
    <reads expected="Alpha one">
      <resources refid="entry"/>
    </reads>
  </target>

  <target name="testCompressedTarEntries">
    <mkdir dir="${o}"/>
    <tar destfile="${o}/x.tgz" basedir="${d}" compression="gzip"/>
    <tar destfile="${o}/x.tbz" basedir="${d}" compression="bzip2"/>
    <copy todir="${o}/out">
      <tarfileset includes="sub/">
        <gzipresource>
          <file file="${o}/x.tgz"/>
        </gzipresource>
      </tarfileset>
    </copy>
    <au:assertFilesMatch expected="${d}/sub/c.txt" actual="${o}/out/sub/c.txt"/>
    <reads expected="beta">
      <tarentry name="b.java">
        <bzip2resource>
          <file file="${o}/x.tbz"/>
        </bzip2resource>
      </tarentry>
    </reads>
  </target>

  <target name="testUrls">
    <makeurl file="${d}/sub/" property="base"/>
    <reads expected="Alpha one">
      <url baseurl="${base}" relativepath="../a.txt"/>
    </reads>
    <lists expected="file:${d}/b.java">
      <restrict>
        <resources>
          <url file="${d}/none"/>
          <url file="${d}/b.java"/>
        </resources>
        <exists/>
        <size size="4"/>
      </restrict>
    </lists>
  </target>

  <target name="testPropertiesAndConstants">
    <property name="p" value="value"/>
    <reads expected="value">
      <propertyresource name="p"/>
    </reads>
    <reads expected="a value">
      <string>a ${p}</string>
    </reads>
    <reads expected="127">
      <javaconstant name="java.lang.Byte.MAX_VALUE"/>
    </reads>
    <reads expected="gamma ray burst">
      <javaresource name="sub/c.txt" classpath="${d}"/>
    </reads>
  </target>

  <target name="testPropertySets">
    <property name="my.a" value="1"/>
    <property name="my.b" value="2"/>
    <propertyset id="fixed" dynamic="false">
      <propertyref prefix="my."/>
      <globmapper from="my.*" to="*"/>
    </propertyset>
    <propertyset id="outer">
      <propertyset refid="fixed"/>
      <propertyref regex="^my\.c$"/>
    </propertyset>
    <au:assertEquals expected="a=1, b=2" actual="${toString:outer}"/>
    <property name="my.c" value="3"/>
    <au:assertEquals expected="a=1, b=2, my.c=3" actual="${toString:outer}"/>
  </target>

  <target name="testResourceListNamesFilesAndUrls">
    <makeurl property="address" file="${d}/b.java"/>
    <echo file="${o}/list">a.txt&#10;a.txt&#10;${address}&#10;dropped</echo>
    <reads expected="Alpha onebeta">
      <concat>
        <resourcelist basedir="${d}">
          <file file="${o}/list"/>
          <filterchain><headfilter lines="3"/></filterchain>
        </resourcelist>
      </concat>
    </reads>
    <au:assertTrue>
      <resourcecount count="4"><resourcelist preserveduplicates="true"><file file="${o}/list"/></resourcelist></resourcecount>
    </au:assertTrue>
  </target>
</project>
