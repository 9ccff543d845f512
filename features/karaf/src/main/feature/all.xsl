<?xml version="1.0" encoding="UTF-8"?>
<!--
  Adds galnav-all to features.xml, or with "refer" gives it a file of its own that refers to the others.
  The kar names only that file. Karaf would otherwise install each feature in a step of its own, or warn of each manual one.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="http://karaf.apache.org/xmlns/features/v1.6.0" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0"
    exclude-result-prefixes="f">
  <xsl:output indent="yes"/>
  <xsl:strip-space elements="*"/>
  <xsl:param name="refer"/>

  <xsl:template match="/f:features">
    <features name="galnav">
      <xsl:choose>
        <xsl:when test="$refer">
          <xsl:attribute name="name">galnav-all</xsl:attribute>
          <repository><xsl:value-of select="$refer"/></repository>
        </xsl:when>
        <xsl:otherwise>
          <xsl:copy-of select="f:feature"/>
        </xsl:otherwise>
      </xsl:choose>
      <feature name="galnav-all" version="{f:feature/@version}" description="Everything">
        <xsl:for-each select="f:feature">
          <feature version="{@version}"><xsl:value-of select="@name"/></feature>
        </xsl:for-each>
      </feature>
    </features>
  </xsl:template>
</xsl:stylesheet>
