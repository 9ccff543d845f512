<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.galnav</groupId>
    <artifactId>galnav-features</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.galnav.launcher</artifactId>
  <description>Starts Felix with the bundles of the distribution and runs one command</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
    </dependency>
  </dependencies>
</project>
