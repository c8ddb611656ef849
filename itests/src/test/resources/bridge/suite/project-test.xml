<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="base.xml"/>

  <target name="testLocalProperties">
    <sequential>
      <local name="a"/>
      <names property="a"><string value="inner"/></names>
      <names property="b"><string value="${a}"/></names>
    </sequential>
    <expect property="b" is="inner"/>
    <au:assertFalse><isset property="a"/></au:assertFalse>
  </target>

  <target name="testDefinitionsMadeInCode">
    <macrodef name="remember">
      <attribute name="value"/>
      <sequential><property name="a" value="@{value}"/></sequential>
    </macrodef>
    <program/>
    <names2 property="b"><string value="x"/></names2>
    <property name="c" value="${upper:abc}"/>
    <expect property="a" is="from code"/>
    <expect property="b" is="x"/>
    <expect property="c" is="ABC"/>
    <expect property="built" is="true"/>
  </target>

  <target name="testBeanWithAntsProject">
    <bean/>
    <expect property="bean" is="ran"/>
  </target>

  <target name="testAdapterAndStockClassByName">
    <typedef name="adapted" classname="legacy.Library$Bean" classpath="${legacy.jar}"
             adapter="org.apache.tools.ant.TaskAdapter"/>
    <taskdef name="antsbasename" classname="org.apache.tools.ant.taskdefs.Basename"/>
    <adapted/>
    <antsbasename property="a" file="x/y.txt"/>
    <expect property="bean" is="ran"/>
    <expect property="a" is="y.txt"/>
  </target>

  <target name="testProjectMadeInCode">
    <echoxml file="${dir}/own.xml">
      <project default="b">
        <target name="a"><property name="first" value="$${given}"/></target>
        <target name="b" depends="a"><property name="answer" value="$${first} taken"/></target>
      </project>
    </echoxml>
    <ownproject file="${dir}/own.xml"/>
    <expect property="answer" is="gift taken"/>
  </target>

  <target name="testSurroundings">
    <surroundings/>
    <au:assertLogContains text="printed"/>
    <expect property="own.jar" is="${legacy.jar}"/>
    <expect property="ants.jar" is="${ant.core.lib}"/>
    <expect property="ant.core.lib" is="${ant.home}/lib/ant.jar"/>
    <expect property="jdk" is="JButton,HttpServer"/>
    <au:assertFileExists file="${ant.core.lib}"/>
    <au:assertMatches string="${ant.version}" pattern="^Apache Ant\(TM\) version 1\.10\.\d+ compiled on "/>
  </target>

  <target name="testScripts">
    <scriptdef name="twice" language="beanshell" manager="javax" classpath="${plugins}/bsh.jar">
      <attribute name="text"/>
      project.setNewProperty("a", attributes.get("text") + attributes.get("text"));
    </scriptdef>
    <twice text="ab"/>
    <condition property="b">
      <scriptcondition language="beanshell" manager="javax" classpath="${plugins}/bsh.jar">self.setValue(true);</scriptcondition>
    </condition>
    <expect property="a" is="abab"/>
    <expect property="b" is="true"/>
  </target>

  <target name="testAntsFailureCanBeExpected">
    <au:expectfailure expectedMessage="names doesn't support the &quot;proprety&quot; attribute">
      <names proprety="a"/>
    </au:expectfailure>
  </target>
</project>
