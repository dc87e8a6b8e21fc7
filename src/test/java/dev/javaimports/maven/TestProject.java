package dev.javaimports.maven;

import dev.javaimports.cache.Cache;
import dev.javaimports.maven.offline.MavenModule;
import dev.javaimports.maven.offline.MavenWorkspace;
import dev.javaimports.options.Written;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.SourceRoot;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipOutputStream;

/** POMs and a local repository in a temporary folder, with settings of their own. */
final class TestProject {
  final Path directory;
  final Path repository;
  final Path cache;
  private final Path home;

  TestProject(Path home) throws IOException {
    this.home = home;
    directory = home.resolve("project");
    repository = home.resolve("repository");
    cache = home.resolve("cache");
    arguments("");
    settings("");
  }

  static String dependency(String artifactId, String version, String more) {
    return "<dependency><groupId>g</groupId><artifactId>%s</artifactId>%s%s</dependency>"
        .formatted(artifactId, version.isEmpty() ? "" : "<version>" + version + "</version>", more);
  }

  static String dependencies(String... dependencies) {
    return "<dependencies>" + String.join("", dependencies) + "</dependencies>";
  }

  /** Version 1 of each. */
  static String dependsOn(String... artifactIds) {
    return dependencies(
        List.of(artifactIds).stream().map(id -> dependency(id, "1", "")).toArray(String[]::new));
  }

  static String modules(String... names) {
    return "<packaging>pom</packaging><modules><module>%s</module></modules>"
        .formatted(String.join("</module><module>", names));
  }

  static String parent(String artifactId, String version, String relativePath) {
    return """
    <parent><groupId>g</groupId><artifactId>%s</artifactId><version>%s</version>
    <relativePath>%s</relativePath></parent>
    """
        .formatted(artifactId, version, relativePath);
  }

  static String plugin(String groupId, String artifactId, String body) {
    return """
    <build><plugins><plugin><groupId>%s</groupId><artifactId>%s</artifactId><version>1</version>
    %s</plugin></plugins></build>
    """
        .formatted(groupId, artifactId, body);
  }

  static String pomText(String artifactId, String version, String body) {
    return """
    <project><modelVersion>4.0.0</modelVersion>
    <groupId>g</groupId><artifactId>%s</artifactId><version>%s</version>%s</project>
    """
        .formatted(artifactId, version, body);
  }

  static void emptyJar(Path jar) throws IOException {
    Files.createDirectories(jar.getParent());
    new ZipOutputStream(Files.newOutputStream(jar)).close();
  }

  /** Writes version 1 of the module in this folder, which gives it its name. */
  Path pom(String folder, String body) throws IOException {
    Path module = directory.resolve(folder).normalize();
    return write(folder + "/pom.xml", pomText(module.getFileName().toString(), "1", body));
  }

  Path write(String file, String text) throws IOException {
    Path path = directory.resolve(file).normalize();
    Files.createDirectories(path.getParent());
    return Files.writeString(path, text);
  }

  void arguments(String text) throws IOException {
    write(".mvn/maven.config", "-s\n.mvn/settings.xml\n" + text);
  }

  void settings(String body) throws IOException {
    write(
        ".mvn/settings.xml",
        "<settings><localRepository>%s</localRepository>%s</settings>".formatted(repository, body));
  }

  void install(String artifactId, String version, String body) throws IOException {
    emptyJar(installed(artifactId, version, "jar"));
    Files.writeString(installed(artifactId, version, "pom"), pomText(artifactId, version, body));
  }

  Path installed(String artifactId, String version, String extension) {
    return repository.resolve(
        "g/%1$s/%2$s/%1$s-%2$s.%3$s".formatted(artifactId, version, extension));
  }

  /** Always with the same cache. */
  MavenWorkspace workspace(String path) {
    return MavenWorkspace.find(directory.resolve(path), null, new Cache(cache)).orElseThrow();
  }

  Module module(String folder) {
    return module(workspace(folder), folder);
  }

  Module uncachedModule(String folder) throws IOException {
    Cache empty = new Cache(Files.createTempDirectory(home, "cache"));
    return module(
        MavenWorkspace.find(directory.resolve(folder), null, empty).orElseThrow(), folder);
  }

  Compilation main(String folder) {
    return module(folder).compilations(null).get(0);
  }

  Compilation tests(String folder) {
    return module(folder).compilations(null).get(1);
  }

  /** The jars by name and the written roots by path, each with its reach. */
  List<String> classPath(Compilation compilation) {
    return compilation.dependencies().stream()
        .filter(it -> !(it instanceof Dependency.Sources sources && sources.root().generated()))
        .map(
            it ->
                (it instanceof Dependency.Sources sources
                        ? name(sources.root())
                        : ((Dependency.Binary) it).path().getFileName())
                    + " "
                    + it.reach())
        .toList();
  }

  List<String> roots(Compilation compilation) {
    return compilation.roots().stream()
        .map(root -> name(root) + (root.generated() ? " generated" : ""))
        .toList();
  }

  private String name(SourceRoot root) {
    return directory.relativize(root.directory()).toString().replace('\\', '/');
  }

  private Module module(MavenWorkspace workspace, String folder) {
    Path wanted = directory.resolve(folder).normalize();
    return workspace.modules().stream()
        .filter(module -> module.layout().directory().equals(wanted))
        .map(module -> new Module(workspace, module))
        .findFirst()
        .orElseThrow();
  }

  /** What a run on the module warns of. */
  static List<String> warningsOf(Module module) {
    module.compilations(null);
    return Stream.concat(
            module.read().layout().warnings().stream(),
            module.workspace().dependencyWarning().stream())
        .toList();
  }

  /** A module with the workspace that has read it. */
  record Module(MavenWorkspace workspace, MavenModule read) {
    List<Compilation> compilations(Charset encoding) {
      return workspace.compilations(read, encoding);
    }

    List<SourceRoot> writtenRoots() {
      return read.layout().writtenRoots(null);
    }

    Map<String, Written> configuration() {
      return read.configuration();
    }
  }
}
