<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="../base.xml"/>

  <target name="testStringIsStoredWithAllItsBytes">
    <tar destfile="${tar}">
      <mappedresources><string value="é€" encoding="UTF-8"/><mergemapper to="s"/></mappedresources>
    </tar>
    <untar src="${tar}" dest="${out}"/>
    <assertText file="${out}/s" is="é€"/>
  </target>
</project>
