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

  <artifactId>refugia-benchmarks</artifactId>
  <name>Refugia benchmarks</name>
  <description>Timings on a real framework. The build compiles them; the script beside this file runs them.</description>

  <properties>
    <bnd.skip>true</bnd.skip>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-standard-platform</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-exporters</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-simulation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-dynamics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-bifurcation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-economics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-policy</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-sweep</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-risk</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-sensitivity</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-fitting</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-ode</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration combine.self="override"/>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
