<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.hotspots</groupId>
    <artifactId>hotspots-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>hotspots-benchmarks</artifactId>
  <description>JMH benchmarks, and the command that prints the performance table.</description>

  <properties>
    <!-- This module has no public API. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-detectors-mean-var</artifactId>
    </dependency>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-detectors-autocov</artifactId>
    </dependency>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-preprocess</artifactId>
    </dependency>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-hotspot-rules</artifactId>
    </dependency>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-segmenters</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>1.37</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
