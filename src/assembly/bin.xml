<?xml version="1.0" encoding="UTF-8"?>
<!-- The command line for those without a clone: the launchers, and their jar beside them. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bin</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>javaimports-${project.version}</baseDirectory>

  <files>
    <file>
      <source>bin/javaimports</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>bin/javaimports.cmd</source>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/${project.build.finalName}-all-deps.jar</source>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>LICENSE</source>
      <fileMode>0644</fileMode>
    </file>
  </files>
</assembly>
