<?xml version="1.0" encoding="UTF-8"?>
<!-- The command-line archive, which needs only Java. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>bin</id>
  <formats><format>zip</format></formats>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}-cli.jar</source>
      <destName>mde.jar</destName>
    </file>
    <file>
      <source>src/archive/mde</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/archive/mde.cmd</source>
      <lineEnding>crlf</lineEnding>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>CITATION.cff</include>
        <include>docs/**</include>
        <include>experiments/**</include>
      </includes>
      <excludes><exclude>**/results/**</exclude></excludes>
    </fileSet>
    <fileSet>
      <directory>src/archive/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>
