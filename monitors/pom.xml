<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.hotspots</groupId>
    <artifactId>hotspots-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>hotspots-monitors</artifactId>
  <description>Statistics for watching a series day by day.</description>

  <properties>
    <!-- This module has no public API. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-stats</artifactId>
    </dependency>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
