<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.eciton</groupId>
    <artifactId>eciton</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>dev.eciton.embed</artifactId>
  <name>Eciton Embedding</name>
  <description>Starts Eciton from a plain Java program.</description>

  <dependencies>
    <dependency>
      <groupId>dev.eciton</groupId>
      <artifactId>dev.eciton.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <!-- In a distribution, this one jar is all that a program needs on its class path. -->
              <Class-Path>../bundles/dev.eciton.api.jar ../bundles/dev.eciton.loggers.jar</Class-Path>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
