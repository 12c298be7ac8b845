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

  <artifactId>refugia-pages</artifactId>
  <name>Refugia page tests</name>
  <description>Writes pages with the real launcher, and opens them in headless Chromium.</description>

  <dependencies>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only so that the distribution is assembled first. -->
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-distribution</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <refugia.launcher>${project.basedir}/../../launcher/distribution/target/refugia/bin/refugia</refugia.launcher>
            <refugia.bundle>${project.build.directory}/${project.build.finalName}.jar</refugia.bundle>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
