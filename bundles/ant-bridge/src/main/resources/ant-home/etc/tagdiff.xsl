<?xml version="1.0" encoding="UTF-8"?>
<!-- The report of cvstagdiff as a page. -->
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

  <xsl:template match="tagdiff">
    <p>From <xsl:value-of select="concat(@startTag, @startDate)"/> to <xsl:value-of select="concat(@endTag, @endDate)"/></p>
    <table>
      <tr><th>File</th><th>Before</th><th>After</th></tr>
      <xsl:for-each select="entry/file">
        <tr>
          <td><a href="{$cvsweb}{$module}/{name}?rev={revision}"><xsl:value-of select="name"/></a></td>
          <td><xsl:value-of select="prevrevision"/></td>
          <td><xsl:value-of select="revision"/><xsl:if test="not(revision)">removed</xsl:if></td>
        </tr>
      </xsl:for-each>
    </table>
  </xsl:template>
</xsl:stylesheet>
