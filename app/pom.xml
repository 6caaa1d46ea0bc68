<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.hotspots</groupId>
    <artifactId>hotspots-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hotspots-app</artifactId>
  <description>x</description>
</project>
