<?xml version="1.0" encoding="UTF-8"?>
<!-- JDepend's XML report as a page. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" encoding="UTF-8" indent="yes"/>

  <xsl:template match="/">
    <html>
      <head>
        <title>JDepend</title>
        <style>body { font-family: sans-serif } th, td { padding: 0 1em 0 0; text-align: left; vertical-align: top }</style>
      </head>
      <body>
        <h1>JDepend</h1>
        <xsl:apply-templates select="*"/>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="JDepend">
    <table>
      <tr>
        <th>Package</th>
        <th>Classes</th>
        <th>Abstract</th>
        <th>Concrete</th>
        <th>Afferent couplings</th>
        <th>Efferent couplings</th>
        <th>Abstractness</th>
        <th>Instability</th>
        <th>Distance</th>
        <th>Depends upon</th>
        <th>Used by</th>
      </tr>
      <xsl:for-each select="Packages/Package[Stats]">
        <tr>
          <td><xsl:value-of select="@name"/></td>
          <td><xsl:value-of select="Stats/TotalClasses"/></td>
          <td><xsl:value-of select="Stats/AbstractClasses"/></td>
          <td><xsl:value-of select="Stats/ConcreteClasses"/></td>
          <td><xsl:value-of select="Stats/Ca"/></td>
          <td><xsl:value-of select="Stats/Ce"/></td>
          <td><xsl:value-of select="Stats/A"/></td>
          <td><xsl:value-of select="Stats/I"/></td>
          <td><xsl:value-of select="Stats/D"/></td>
          <td><xsl:apply-templates select="DependsUpon/Package"/></td>
          <td><xsl:apply-templates select="UsedBy/Package"/></td>
        </tr>
      </xsl:for-each>
    </table>
    <h2>Cycles</h2>
    <xsl:for-each select="Cycles/Package">
      <h3><xsl:value-of select="@Name"/></h3>
      <xsl:apply-templates select="Package"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="Package">
    <div><xsl:value-of select="."/></div>
  </xsl:template>
</xsl:stylesheet>
