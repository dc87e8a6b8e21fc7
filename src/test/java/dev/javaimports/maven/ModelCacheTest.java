package dev.javaimports.maven;

import static dev.javaimports.maven.TestProject.dependencies;
import static dev.javaimports.maven.TestProject.dependency;
import static dev.javaimports.maven.TestProject.dependsOn;
import static dev.javaimports.maven.TestProject.modules;
import static dev.javaimports.maven.TestProject.parent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.cache.Cache;
import dev.javaimports.maven.offline.MavenWorkspace;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** After each kind of change, a warm cache gives what an empty one gives. */
class ModelCacheTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path home) throws IOException {
    project = new TestProject(home);
  }

  @Test
  void aPomEditThatKeepsSizeAndTime() throws Throwable {
    Path pom = project.pom("app", dependsOn("one"));
    FileTime time = Files.getLastModifiedTime(pom);
    assertNoticed(() -> Files.setLastModifiedTime(project.pom("app", dependsOn("two")), time));
  }

  @Test
  void aSiblingsPom() throws Throwable {
    project.pom(".", modules("core", "app"));
    project.pom("core", "");
    project.pom("app", dependsOn("core"));
    assertNoticed(() -> project.pom("core", dependsOn("lib")));
  }

  @Test
  void anAggregatorThatAppears() throws Throwable {
    project.pom("core", "");
    project.pom("app", dependsOn("core"));
    assertNoticed(() -> project.pom(".", modules("core", "app")));
  }

  @Test
  void aLocalParentThatTakesThePlaceOfAnInstalledOne() throws Throwable {
    project.install("base", "1", "<packaging>pom</packaging>");
    project.pom("app", parent("base", "1", "../base"));
    assertNoticed(() -> project.pom("base", "<packaging>pom</packaging>" + dependsOn("lib")));
  }

  @Test
  void anInstalledParent() throws Throwable {
    project.install("base", "1", "<packaging>pom</packaging>");
    project.pom("app", parent("base", "1", ""));
    assertNoticed(
        () -> project.install("base", "1", "<packaging>pom</packaging>" + dependsOn("lib")));
  }

  @Test
  void theSnapshotPomOfADependency() throws Throwable {
    project.install("lib", "1-SNAPSHOT", "");
    project.pom("app", dependencies(dependency("lib", "1-SNAPSHOT", "")));
    assertNoticed(() -> project.install("lib", "1-SNAPSHOT", dependsOn("more")));
  }

  @Test
  void aJarThatComesAndGoes() throws Throwable {
    project.install("lib", "1", "");
    project.pom("app", dependsOn("lib"));
    assertNoticed(() -> Files.delete(project.installed("lib", "1", "jar")));
    assertNoticed(() -> TestProject.emptyJar(project.installed("lib", "1", "jar")));
  }

  @Test
  void aNewVersionInARange() throws Throwable {
    project.install("lib", "1", "");
    project.install("lib", "2", "");
    project.pom("app", dependencies(dependency("lib", "[1,3)", "")));
    Path metadata = project.repository.resolve("g/lib/maven-metadata-central.xml");
    String versions =
        "<metadata><versioning><versions><version>1</version></versions></versioning></metadata>";
    assertNoticed(() -> Files.writeString(metadata, versions));
    assertNoticed(() -> Files.writeString(metadata, versions.replace('1', '2')));
    assertThat(project.classPath(project.main("app"))).containsExactly("lib-2.jar DIRECT");
  }

  @Test
  void aFileThatActivatesAProfile() throws Throwable {
    project.pom("app", profile("<activation><file><exists>marker</exists></file></activation>"));
    assertNoticed(() -> project.write("app/marker", ""));
  }

  @Test
  void theStandingArguments() throws Throwable {
    project.pom("app", profile(""));
    assertNoticed(() -> project.arguments("-Pextra"));
  }

  @Test
  void theSettings() throws Throwable {
    project.pom("app", profile(""));
    assertNoticed(
        () ->
            project.settings(
                "<activeProfiles><activeProfile>extra</activeProfile></activeProfiles>"));
  }

  @Test
  void aFolderOfAnotherLanguage() throws Throwable {
    project.pom("app", "");
    assertNoticed(() -> project.write("app/src/main/kotlin/A.kt", ""));
  }

  @Test
  void aWarmRunNeedsNoLibraryEvenAfterAPomWasTouched() throws Exception {
    project.install("lib", "1", "");
    project.pom("app", dependsOn("lib"));
    String cold = project.module("app").compilations(null).toString();
    project.pom("app", dependsOn("lib"));

    URL[] ownClasses = {MavenWorkspace.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader bare =
        new URLClassLoader(ownClasses, ClassLoader.getPlatformClassLoader())) {
      Class<?> cacheType = bare.loadClass(Cache.class.getName());
      Object cache = cacheType.getConstructor(Path.class).newInstance(project.cache);
      Object found =
          bare.loadClass(MavenWorkspace.class.getName())
              .getMethod("find", Path.class, Path.class, cacheType)
              .invoke(null, project.directory.resolve("app"), null, cache);
      Object workspace = ((Optional<?>) found).orElseThrow();
      Object module =
          ((List<?>) workspace.getClass().getMethod("modules").invoke(workspace)).get(0);
      Object warm =
          workspace
              .getClass()
              .getMethod("compilations", module.getClass(), Charset.class)
              .invoke(workspace, module, null);
      assertThat(warm).hasToString(cold);
    }
  }

  private static String profile(String activation) {
    return "<profiles><profile><id>extra</id>"
        + activation
        + dependsOn("lib")
        + "</profile></profiles>";
  }

  private void assertNoticed(Executable change) throws Throwable {
    List<Object> before = describe(project.module("app"));
    assertThat(describe(project.module("app"))).isEqualTo(before);
    change.execute();
    assertThat(describe(project.module("app")))
        .isNotEqualTo(before)
        .isEqualTo(describe(project.uncachedModule("app")));
  }

  private static List<Object> describe(TestProject.Module module) {
    return List.of(
        module.compilations(null), TestProject.warningsOf(module), module.configuration());
  }
}
