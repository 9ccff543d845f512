<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.galnav</groupId>
    <artifactId>galnav</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>galnav-itests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>testing</module>
    <module>logs</module>
    <module>osnma</module>
    <module>files</module>
    <module>decoding</module>
    <module>messages</module>
    <module>symbols</module>
    <module>classpath</module>
    <module>commands</module>
    <module>example-format/in-tree.xml</module>
    <module>example-command</module>
    <module>example-processor</module>
    <module>example-host</module>
    <module>hosts</module>
    <module>release</module>
    <module>benchmarks</module>
  </modules>
</project>
