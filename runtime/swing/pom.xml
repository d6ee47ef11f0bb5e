<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.framewise</groupId>
    <artifactId>framewise-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>framewise-swing</artifactId>
  <description>A frame loop and bindings for Swing.</description>

  <dependencies>
    <dependency>
      <groupId>dev.framewise</groupId>
      <artifactId>framewise-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.framewise</groupId>
      <artifactId>framewise-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.framewise</groupId>
      <artifactId>framewise-test-support</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.framewise</groupId>
              <artifactId>framewise-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The tests stand outside the module, as a user's code does. -->
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
