<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>folder</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <fileSets>
    <fileSet>
      <directory>src/main/home</directory>
      <outputDirectory/>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../cli/src/main/resources/completion</directory>
      <outputDirectory>completion</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <!-- The launcher's class path. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.refugia:refugia-boot</include>
        <include>org.refugia:refugia-api</include>
        <include>org.refugia:refugia-support</include>
        <include>org.apache.felix:org.apache.felix.framework</include>
        <include>org.slf4j:slf4j-api</include>
        <include>org.slf4j:slf4j-simple</include>
      </includes>
    </dependencySet>
    <!-- Installed only for the shell. -->
    <dependencySet>
      <outputDirectory>bundles/shell</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.refugia:refugia-shell</include>
        <include>org.apache.felix:org.apache.felix.gogo.*</include>
        <include>org.jline:*</include>
      </includes>
    </dependencySet>
    <!-- Every other runtime dependency is a bundle, but for annotations and what the framework holds itself. -->
    <dependencySet>
      <outputDirectory>bundles</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.refugia:refugia-boot</exclude>
        <exclude>org.refugia:refugia-api</exclude>
        <exclude>org.refugia:refugia-support</exclude>
        <exclude>org.refugia:refugia-shell</exclude>
        <exclude>org.apache.felix:org.apache.felix.framework</exclude>
        <exclude>org.apache.felix:org.apache.felix.gogo.*</exclude>
        <exclude>org.jline:*</exclude>
        <exclude>org.slf4j:*</exclude>
        <exclude>org.osgi:osgi.*</exclude>
        <exclude>org.osgi:org.osgi.namespace.*</exclude>
        <exclude>*:*annotations</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
