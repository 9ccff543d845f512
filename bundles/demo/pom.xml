<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.galnav</groupId>
    <artifactId>galnav-bundles</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.galnav.demo</artifactId>
  <description>The simulated receivers of demo --live</description>

  <dependencies>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.format.fnav</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.format.inav</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.orbit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.pipeline</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.simulator</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.monitor</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
