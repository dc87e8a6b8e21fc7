<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <groupId>it.ignored-files</groupId>
  <artifactId>ignored-files</artifactId>
  <version>1-SNAPSHOT</version>
</project>
