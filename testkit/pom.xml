<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.eciton</groupId>
    <artifactId>eciton</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>dev.eciton.testkit</artifactId>
  <name>Eciton Test Kit</name>
  <description>Runs tasks from a unit test, and records their events.</description>

  <dependencies>
    <dependency>
      <groupId>dev.eciton</groupId>
      <artifactId>dev.eciton.api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.eciton</groupId>
      <artifactId>dev.eciton.embed</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
