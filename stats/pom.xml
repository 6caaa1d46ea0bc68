<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.hotspots</groupId>
    <artifactId>hotspots-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>hotspots-stats</artifactId>
  <description>The statistics that the framework and the plugins share.</description>

  <dependencies>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
