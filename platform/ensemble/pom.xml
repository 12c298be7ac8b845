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

  <artifactId>refugia-ensemble</artifactId>
  <name>Refugia ensemble</name>
  <description>Advances many trajectories at once.</description>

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
      <groupId>org.refugia</groupId>
      <artifactId>refugia-numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-standard-platform</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <!-- What the launcher's manifest allows: loading the vector module on demand. -->
              <argLine>${argLine} --add-exports java.base/jdk.internal.module=ALL-UNNAMED</argLine>
              <excludedGroups>without-vectors</excludedGroups>
            </configuration>
          </execution>
          <execution>
            <id>without-vectors</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>without-vectors</groups>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
