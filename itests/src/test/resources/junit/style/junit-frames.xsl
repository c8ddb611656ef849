<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:redirect="http://xml.apache.org/xalan/redirect" extension-element-prefixes="redirect">
  <xsl:output method="text"/>
  <xsl:param name="output.dir"/>
  <xsl:param name="word"/>
  <xsl:template match="/">
    <xsl:for-each select="testsuites/testsuite">
      <redirect:write file="{$output.dir}/{@id}-{@package}-{@name}.txt"><xsl:value-of select="concat($word, ' ', @tests)"/></redirect:write>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
