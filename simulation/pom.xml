<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.hotspots</groupId>
    <artifactId>hotspots-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hotspots-simulation</artifactId>
  <description>Generators, metrics, baselines and the simulation studies.</description>

  <dependencies>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-detectors-mean-var</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-detectors-autocov</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-preprocess</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.hotspots</groupId>
      <artifactId>hotspots-hotspot-rules</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
