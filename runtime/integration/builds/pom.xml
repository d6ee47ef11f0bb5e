<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.framewise</groupId>
    <artifactId>framewise-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>framewise-builds</artifactId>
  <description>Tests of the packaged jars in users' builds.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <!-- The tests use these modules' jars and poms, so they must be built first. -->
    <dependency>
      <groupId>dev.framewise</groupId>
      <artifactId>framewise-runtime</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.framewise</groupId>
      <artifactId>framewise-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.framewise</groupId>
      <artifactId>framewise-swing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.framewise</groupId>
      <artifactId>framewise-javafx</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.framewise</groupId>
      <artifactId>framewise-jackson</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>ecj</artifactId>
      <version>3.46.100</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.projectlombok</groupId>
      <artifactId>lombok</artifactId>
      <version>1.18.42</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.guardsquare</groupId>
      <artifactId>proguard-base</artifactId>
      <version>7.7.0</version>
      <scope>test</scope>
    </dependency>
    <!-- Old on purpose: the processor must not mind them on its path. -->
    <dependency>
      <groupId>com.palantir.javapoet</groupId>
      <artifactId>javapoet</artifactId>
      <version>0.9.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.squareup</groupId>
      <artifactId>javapoet</artifactId>
      <version>1.13.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <framewise.version>${project.version}</framewise.version>
            <framewise.checkout>${project.basedir}/../../..</framewise.checkout>
            <maven.home>${maven.home}</maven.home>
            <maven.fetched>${settings.localRepository}</maven.fetched>
            <junit.jupiter.execution.parallel.enabled>true</junit.jupiter.execution.parallel.enabled>
            <junit.jupiter.execution.parallel.mode.classes.default>concurrent</junit.jupiter.execution.parallel.mode.classes.default>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- Only a build that goes as far as verify has the other modules' jars and poms. -->
          <execution>
            <id>default-test</id>
            <phase>verify</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
