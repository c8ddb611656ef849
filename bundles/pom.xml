<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.eciton</groupId>
    <artifactId>eciton</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>
  <name>Eciton Bundles</name>
  <description>The parent of every OSGi bundle.</description>

  <modules>
    <module>api</module>
    <module>types</module>
    <module>engine</module>
    <module>deployer</module>
    <module>loggers</module>
    <module>cli</module>
    <module>tools</module>
    <module>protocol</module>
    <module>daemon</module>
    <module>shell</module>
    <module>tasks-core</module>
    <module>tasks-files</module>
    <module>tasks-text</module>
    <module>tasks-archives</module>
    <module>tasks-process</module>
    <module>tasks-java</module>
    <module>antunit</module>
    <module>ant-bridge</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.3.1</version>
          <executions>
            <execution>
              <goals>
                <goal>jar-no-fork</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.11.2</version>
          <executions>
            <execution>
              <goals>
                <goal>jar</goal>
              </goals>
              <configuration>
                <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
                <doclint>none</doclint>
                <quiet>true</quiet>
                <notimestamp>true</notimestamp>
                <detectOfflineLinks>false</detectOfflineLinks>
                <additionalJOption>-J-XX:TieredStopAtLevel=1</additionalJOption>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
