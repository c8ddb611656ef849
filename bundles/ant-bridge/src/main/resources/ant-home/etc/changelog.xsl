<?xml version="1.0" encoding="UTF-8"?>
<!-- The report of cvschangelog as a page. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" encoding="UTF-8" indent="yes"/>
  <xsl:param name="title"/>
  <xsl:param name="module"/>
  <xsl:param name="cvsweb"/>

  <xsl:template match="/">
    <html>
      <head>
        <title><xsl:value-of select="$title"/></title>
        <style>body { font-family: sans-serif } th, td { padding: 0 1em 0 0; text-align: left; vertical-align: top }</style>
      </head>
      <body>
        <h1><xsl:value-of select="$title"/></h1>
        <xsl:apply-templates select="*"/>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="changelog">
    <xsl:for-each select="entry">
      <xsl:sort select="concat(date, time)" order="descending"/>
      <h2><xsl:value-of select="concat(date, ' ', time, ' ', author)"/></h2>
      <pre><xsl:value-of select="msg"/></pre>
      <ul>
        <xsl:for-each select="file">
          <li>
            <a href="{$cvsweb}{$module}/{name}?rev={revision}"><xsl:value-of select="name"/></a>
            <xsl:value-of select="concat(' ', revision)"/>
          </li>
        </xsl:for-each>
      </ul>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
