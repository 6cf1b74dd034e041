<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.oblate</groupId>
    <artifactId>oblate</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>oblate-benchmarks</artifactId>
  <description>Whole-job timings beside a bare dsyrk.</description>

  <dependencies>
    <dependency>
      <groupId>org.oblate</groupId>
      <artifactId>oblate-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
