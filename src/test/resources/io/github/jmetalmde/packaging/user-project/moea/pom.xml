<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>user</artifactId>
    <version>1</version>
  </parent>
  <artifactId>moea</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.github.jmetalmde</groupId>
      <artifactId>jmetal-mde</artifactId>
      <version>${mde.version}</version>
    </dependency>
    <dependency>
      <groupId>org.moeaframework</groupId>
      <artifactId>moeaframework</artifactId>
      <version>5.0</version>
    </dependency>
  </dependencies>
</project>
