<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../../parent</relativePath>
  </parent>
  <groupId>it.maven-3-10</groupId>
  <artifactId>library</artifactId>
  <version>1</version>
</project>
