<?xml version="1.0" encoding="UTF-8"?>
<!-- The Gradle plugin: the few classes that a build sees, and the command line's jar as a resource. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>gradle</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <files>
    <file>
      <source>LICENSE</source>
      <outputDirectory>META-INF</outputDirectory>
    </file>
    <file>
      <source>${project.build.directory}/${project.build.finalName}-all-deps.jar</source>
      <outputDirectory>dev/javaimports/gradle/plugin</outputDirectory>
      <destName>engine.jar</destName>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory/>
      <includes>
        <include>META-INF/gradle-plugins/*</include>
        <include>dev/javaimports/gradle/describe.gradle</include>
        <include>dev/javaimports/gradle/plugin/*</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
