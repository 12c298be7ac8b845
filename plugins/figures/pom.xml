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

  <artifactId>refugia-figures</artifactId>
  <name>Refugia figures</name>
  <description>Draws the charts of results, and writes reports and reproductions as pages.</description>

  <properties>
    <pdfbox.version>3.0.8</pdfbox.version>
  </properties>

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
      <artifactId>refugia-standard-platform</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <!-- Parts of these two are copied into the bundle: see bnd.bnd. -->
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>${pdfbox.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>commons-logging</groupId>
          <artifactId>commons-logging</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-jcl</artifactId>
      <version>6.2.12</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-exporters</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-simulation</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-dynamics</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-bifurcation</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-economics</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.refugia</groupId>
      <artifactId>refugia-policy</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests must find these classes where users do: inside the bundle. -->
          <classpathDependencyExcludes>
            <exclude>org.apache.pdfbox:*</exclude>
            <exclude>org.springframework:spring-jcl</exclude>
          </classpathDependencyExcludes>
          <systemPropertyVariables>
            <java.awt.headless>true</java.awt.headless>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
