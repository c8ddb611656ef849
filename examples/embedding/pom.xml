<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.eciton</groupId>
    <artifactId>eciton</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>example.embedding</artifactId>
  <name>Eciton Example: Embedding</name>
  <description>A plain Java program that runs builds side by side.</description>

  <dependencies>
    <dependency>
      <groupId>dev.eciton</groupId>
      <artifactId>dev.eciton.embed</artifactId>
    </dependency>
  </dependencies>
</project>
