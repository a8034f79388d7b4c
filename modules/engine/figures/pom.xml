<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.telegrapher</groupId>
    <artifactId>telegrapher-engine</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>telegrapher-figures</artifactId>
  <name>Telegrapher Figures</name>
  <description>Every picture and table, for the screen and for export alike.</description>

  <dependencies>
    <dependency>
      <groupId>org.telegrapher</groupId>
      <artifactId>telegrapher-fields</artifactId>
    </dependency>
    <dependency>
      <groupId>org.telegrapher</groupId>
      <artifactId>telegrapher-imports</artifactId>
    </dependency>
    <dependency>
      <groupId>org.telegrapher</groupId>
      <artifactId>telegrapher-measurement</artifactId>
    </dependency>
    <dependency>
      <groupId>org.telegrapher</groupId>
      <artifactId>telegrapher-studies</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
