<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.galnav</groupId>
    <artifactId>galnav-bundles</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.galnav.input.tables</artifactId>
  <description>Soft symbols in tables of text, binary arrays and NumPy files</description>

  <dependencies>
    <dependency>
      <groupId>org.galnav</groupId>
      <artifactId>org.galnav.api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
