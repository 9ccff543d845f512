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
    <module>notices</module>
    <module>distribution</module>
    <module>karaf</module>
    <module>bom</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.5.1</version>
          <configuration>
            <mainClass>org.galnav.notices.Notices</mainClass>
            <includePluginDependencies>true</includePluginDependencies>
            <includeProjectDependencies>false</includeProjectDependencies>
          </configuration>
          <dependencies>
            <dependency>
              <groupId>org.galnav</groupId>
              <artifactId>org.galnav.notices</artifactId>
              <version>${project.version}</version>
            </dependency>
          </dependencies>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
