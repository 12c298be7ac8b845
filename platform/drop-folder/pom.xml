<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.refugia</groupId>
    <artifactId>refugia</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>refugia-drop-folder</artifactId>
  <name>Refugia drop folder</name>
  <description>Installs, updates and removes the bundles and model files in watched folders.</description>

  <dependencies>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-support</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
