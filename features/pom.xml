<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.galnav</groupId>
    <artifactId>galnav</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>galnav-features</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>launcher</module>
    <module>distribution</module>
    <module>karaf</module>
  </modules>
</project>
