<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.hotspots</groupId>
    <artifactId>hotspots-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>hotspots-api</artifactId>
  <description>The plugin interfaces and the values that they exchange.</description>

  <properties>
    <!-- Every public member of the API must have its Javadoc. -->
    <doclint>all</doclint>
  </properties>
</project>
