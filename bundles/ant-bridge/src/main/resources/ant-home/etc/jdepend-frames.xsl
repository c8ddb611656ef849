<?xml version="1.0" encoding="UTF-8"?>
<!-- JDepend's XML report as index.html in the folder that the parameter output.dir names. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:redirect="http://xml.apache.org/xalan/redirect" extension-element-prefixes="redirect">
  <xsl:import href="jdepend.xsl"/>
  <xsl:output method="html" encoding="UTF-8" indent="yes"/>
  <xsl:param name="output.dir" select="'.'"/>

  <xsl:template match="/">
    <redirect:write file="{$output.dir}/index.html">
      <xsl:apply-imports/>
    </redirect:write>
  </xsl:template>
</xsl:stylesheet>
