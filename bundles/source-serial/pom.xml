<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.galnav</groupId>
    <artifactId>galnav-bundles</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.galnav.source.serial</artifactId>
  <description>Serial ports for live sources</description>

  <dependencies>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>${jserialcomm.version}</version>
    </dependency>
  </dependencies>
</project>
