<?xml version="1.0" encoding="UTF-8"?>
<!-- The launcher again, with a manifest that puts this distribution's bundles on the class path. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>launcher</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <unpack>true</unpack>
      <includes>
        <include>*:org.galnav.launcher</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
