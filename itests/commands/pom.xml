<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.galnav</groupId>
    <artifactId>galnav-itests</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.galnav.itests.commands</artifactId>
  <description>The commands of the distribution, on real and simulated data</description>

  <dependencies>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>galnav-distribution</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.example.command</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.itests.osnma</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.testing.logs</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
