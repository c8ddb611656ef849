<project name="contrib" default="all">
  <taskdef resource="net/sf/antcontrib/antlib.xml" classpath="${plugins}/ant-contrib.jar"/>

  <macrodef name="out">
    <attribute name="text"/>
    <sequential><echo>out: @{text}</echo></sequential>
  </macrodef>

  <target name="all" depends="for, if, trycatch, var, foreach, calls"/>

  <target name="for">
    <for list="a,b" param="letter">
      <sequential>
        <local name="twice"/>
        <property name="twice" value="@{letter}@{letter}"/>
        <for list="1,2" param="digit"><sequential><out text="${twice}@{digit}"/></sequential></for>
      </sequential>
    </for>
    <out text="${twice}"/>
    <path id="sources"><fileset dir="src"/></path>
    <for param="file">
      <path refid="sources"/>
      <sequential><basename property="base" file="@{file}"/><out text="${base}"/></sequential>
    </for>
    <for list="x,y,z" param="letter" parallel="true" threadCount="3">
      <sequential>
        <local name="mine"/>
        <property name="mine" value="@{letter}"/>
        <sleep milliseconds="50"/>
        <property name="seen.@{letter}" value="${mine}"/>
      </sequential>
    </for>
    <out text="${seen.x}${seen.y}${seen.z}"/>
  </target>

  <target name="if">
    <if>
      <not><available file="src"/></not>
      <then><nosuchtask/></then>
      <elseif>
        <equals arg1="${ant.project.name}" arg2="contrib"/>
        <then><local name="inner"/><property name="inner" value="elseif"/><out text="${inner}"/></then>
      </elseif>
    </if>
    <out text="${inner}"/>
  </target>

  <target name="trycatch">
    <trycatch property="why">
      <try><fail message="planned"/></try>
      <catch><out text="caught ${why}"/></catch>
      <finally><out text="finally"/></finally>
    </trycatch>
  </target>

  <target name="var">
    <property name="v" value="first"/>
    <var name="v" value="second"/>
    <out text="${v}"/>
    <var name="v" unset="true"/>
    <out text="${v}"/>
    <property name="v" value="third"/>
    <var name="v" value="${v}+"/>
    <out text="${v}"/>
  </target>

  <target name="foreach">
    <property name="outer" value="inherited"/>
    <path id="handed" location="handed.jar"/>
    <foreach list="p,q" param="item" target="each" inheritall="true" inheritrefs="true"/>
    <foreach list="r" param="item" target="bare"><param name="extra" value="given"/></foreach>
  </target>

  <target name="each">
    <basename property="handed" file="${toString:handed}"/>
    <out text="${item} ${outer} ${handed}"/>
  </target>

  <target name="bare"><out text="${item} ${outer} ${extra}"/></target>

  <target name="calls">
    <antcallback target="compute" return="result"/>
    <out text="${result} ${scratch}"/>
    <runtarget target="compute"/>
    <out text="${scratch}"/>
  </target>

  <target name="compute">
    <property name="scratch" value="7"/>
    <math result="result" operand1="6" operation="*" operand2="${scratch}" datatype="int"/>
  </target>

  <target name="failing">
    <foreach list="a" param="item" target="mistake"/>
  </target>

  <target name="mistake">
    <for list="a" param="letter"><sequential><echo mesage="@{letter}"/></sequential></for>
  </target>

  <target name="exit">
    <for list="a" param="letter"><sequential><fail status="7" message="leaving"/></sequential></for>
  </target>
</project>
