<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- For its dependencies, among which is every bundle. -->
  <parent>
    <groupId>org.galnav</groupId>
    <artifactId>galnav-distribution</artifactId>
    <version>1.1.0</version>
    <relativePath>../distribution</relativePath>
  </parent>

  <artifactId>galnav-bom</artifactId>
  <packaging>pom</packaging>
  <description>The versions of all bundles. The build makes the list, and installs it in place of this file</description>

  <build>
    <plugins>
      <plugin>
        <groupId>eu.maveniverse.maven.plugins</groupId>
        <artifactId>bom-builder3</artifactId>
        <version>1.3.2</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-bom</goal>
            </goals>
            <configuration>
              <attach>true</attach>
              <bomName>galnav-bom</bomName>
              <bomDescription>The versions of the galnav bundles</bomDescription>
              <reactorDependencies>NONE</reactorDependencies>
              <directDependencies>CURRENT_PROJECT</directDependencies>
              <dependencyInclusions>
                <dependencyInclusion>
                  <groupId>org.galnav</groupId>
                  <artifactId>*</artifactId>
                </dependencyInclusion>
              </dependencyInclusions>
              <dependencyExclusions>
                <dependencyExclusion>
                  <groupId>org.galnav</groupId>
                  <artifactId>org.galnav.launcher</artifactId>
                </dependencyExclusion>
              </dependencyExclusions>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
