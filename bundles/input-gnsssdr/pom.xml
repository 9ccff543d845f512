<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.galnav</groupId>
    <artifactId>galnav-bundles</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.galnav.input.gnsssdr</artifactId>
  <description>GNSS-SDR's tracking and telemetry dumps, and its TrackingMonitor</description>

  <dependencies>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
