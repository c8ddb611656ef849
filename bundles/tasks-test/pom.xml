<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.eciton</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>dev.eciton.tasks.test</artifactId>
  <name>Eciton Test Tasks</name>
  <description>Tasks that run JUnit tests and report on them.</description>

  <dependencies>
    <dependency>
      <groupId>dev.eciton</groupId>
      <artifactId>dev.eciton.api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.eciton</groupId>
      <artifactId>dev.eciton.types</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.eciton</groupId>
      <artifactId>dev.eciton.tasks.process</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.eciton</groupId>
      <artifactId>dev.eciton.tasks.java</artifactId>
    </dependency>
    <!-- The runner is compiled against these, and finds them on the class path of the tests. -->
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <version>4.13.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- Tests may run on Java 8. The runner is compiled again for that, and bnd.bnd takes those classes. -->
          <execution>
            <id>runner</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>8</release>
              <includes>
                <include>dev/eciton/tasks/test/runner/*.java</include>
              </includes>
              <outputDirectory>${project.build.directory}/runner</outputDirectory>
              <showWarnings>false</showWarnings>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
