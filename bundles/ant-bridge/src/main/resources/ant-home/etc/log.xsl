<?xml version="1.0" encoding="UTF-8"?>
<!-- The XML logger's file as a page. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" encoding="UTF-8" indent="yes"/>

  <xsl:template match="/">
    <html>
      <head>
        <title>Build log</title>
        <style>body { font-family: sans-serif } th, td { padding: 0 1em 0 0; text-align: left; vertical-align: top }</style>
      </head>
      <body>
        <h1>Build log</h1>
        <xsl:apply-templates select="*"/>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="build">
    <p>
      <xsl:choose>
        <xsl:when test="@error">Failed after <xsl:value-of select="@time"/>: <xsl:value-of select="@error"/></xsl:when>
        <xsl:otherwise>Succeeded in <xsl:value-of select="@time"/>.</xsl:otherwise>
      </xsl:choose>
    </p>
    <table>
      <tr><th>Target</th><th>Task</th><th>Message</th></tr>
      <xsl:for-each select=".//message[@priority != 'debug']">
        <tr class="{@priority}">
          <td><xsl:value-of select="ancestor::target[1]/@name"/></td>
          <td><xsl:value-of select="parent::task/@name"/></td>
          <td style="white-space: pre-wrap"><xsl:value-of select="."/></td>
        </tr>
      </xsl:for-each>
    </table>
    <pre><xsl:value-of select="stacktrace"/></pre>
  </xsl:template>
</xsl:stylesheet>
