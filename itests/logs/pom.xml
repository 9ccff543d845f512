<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.galnav</groupId>
    <artifactId>galnav-itests</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.galnav.testing.logs</artifactId>
  <description>Receiver logs made by the transmitter, for the tests that need a log but not a real one</description>

  <dependencies>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.simulator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.pipeline</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.format.inav</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.format.fnav</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
