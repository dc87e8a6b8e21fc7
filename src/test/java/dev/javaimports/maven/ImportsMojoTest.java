package dev.javaimports.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.javaimports.maven.model.PluginOptions;
import dev.javaimports.maven.plugin.CheckMojo;
import dev.javaimports.maven.plugin.FixMojo;
import dev.javaimports.options.Option;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.api.di.Provides;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.apache.maven.project.MavenProject;
import org.apache.maven.repository.internal.MavenRepositorySystemUtils;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.codehaus.plexus.configuration.PlexusConfigurationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@MojoTest
class ImportsMojoTest {
  private static final String UNFIXED =
      "package shop;\n\nimport java.io.File;\n\nclass Cart {\n  ArrayList<String> items;\n}\n";
  private static final String FIXED = UNFIXED.replace("java.io.File", "java.util.ArrayList");

  @TempDir Path directory;
  private final MavenProject project = new MavenProject();
  private final MavenExecutionRequest request = new DefaultMavenExecutionRequest();
  private Path cart;

  @Provides
  MavenProject project() {
    project.setFile(directory.resolve("pom.xml").toFile());
    project.getModel().setModelVersion("4.0.0");
    project.getBuild().setDirectory("target");
    project.getBuild().setSourceDirectory("src/main/java");
    project.getBuild().setTestSourceDirectory("src/test/java");
    return project;
  }

  @Provides
  @SuppressWarnings("deprecation") // Maven 3 has no other constructor.
  MavenSession session() {
    request.setBaseDirectory(directory.toFile());
    request.getSystemProperties().setProperty("user.dir", directory.toString());
    MavenSession session =
        new MavenSession(
            null,
            MavenRepositorySystemUtils.newSession(),
            request,
            new DefaultMavenExecutionResult());
    session.setProjects(List.of(project));
    session.setAllProjects(List.of(project));
    return session;
  }

  @Provides
  MojoExecution execution() throws IOException, PlexusConfigurationException {
    return new MojoExecution(descriptor().getMojo("check"), "default");
  }

  @BeforeEach
  void writeSource() throws IOException {
    cart = write("src/main/java");
  }

  @Test
  @InjectMojo(goal = "fix")
  void fixRewritesMainAndTestSources(FixMojo fix) throws Exception {
    Path test = write("src/test/java");
    fix.execute();
    assertThat(cart).hasContent(FIXED);
    assertThat(test).hasContent(FIXED);
  }

  @Test
  @InjectMojo(goal = "fix")
  void fixLeavesARootThatAnotherPluginRegistered(FixMojo fix) throws Exception {
    Path generated = write("stubs");
    project.addCompileSourceRoot(directory.resolve("stubs").toString());
    fix.execute();
    assertThat(cart).hasContent(FIXED);
    assertThat(generated).hasContent(UNFIXED);
  }

  @Test
  @InjectMojo(goal = "fix")
  @MojoParameter(name = "removeUnused", value = "false")
  void anOptionReachesTheEngine(FixMojo fix) throws Exception {
    fix.execute();
    assertThat(cart).content().contains("import java.io.File;", "import java.util.ArrayList;");
  }

  @Test
  @InjectMojo(goal = "fix")
  @MojoParameter(name = "excludes", value = "other/**,shop/**")
  void aListMayBeGivenAsText(FixMojo fix) throws Exception {
    fix.execute();
    assertThat(cart).hasContent(UNFIXED);
  }

  @Test
  @InjectMojo(goal = "fix")
  @MojoParameter(name = "skip", value = "true")
  void skipDoesNothing(FixMojo fix) throws Exception {
    fix.execute();
    assertThat(cart).hasContent(UNFIXED);
  }

  @Test
  @InjectMojo(goal = "fix")
  @MojoParameter(name = "addMissing", value = "ture")
  void aMisspeltBooleanIsAnError(FixMojo fix) {
    assertThatThrownBy(fix::execute)
        .isInstanceOf(MojoExecutionException.class)
        .hasMessageContainingAll("addMissing", "true, false");
  }

  @Test
  @InjectMojo(goal = "check")
  void checkWritesNothingAndSpellsOutThePluginWhereNoPrefixWorks(CheckMojo check) throws Exception {
    assertThatThrownBy(check::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining(
            "Run: mvn " + PluginOptions.KEY + ":" + descriptor().getVersion() + ":fix");
    assertThat(cart).hasContent(UNFIXED);
    assertThat(directory.resolve("target")).doesNotExist();
  }

  @Test
  @InjectMojo(goal = "check")
  void theFixCommandRepeatsWhatMattersAndNoSecret(CheckMojo check) {
    request.addPluginGroup("dev.javaimports");
    request.setSelectedProjects(List.of("app")).setExcludedProjects(List.of("old"));
    request.setMakeBehavior(MavenExecutionRequest.REACTOR_MAKE_UPSTREAM).addActiveProfile("ci");
    request.getUserProperties().setProperty("javaimports.deny", "java.awt.*");
    request.getUserProperties().setProperty("javaimports.reports", "sarif");
    request.getUserProperties().setProperty("deploy.password", "secret");
    assertThatThrownBy(check::execute)
        .hasMessageContaining(
            "Run: mvn javaimports:fix -pl 'app,!old' -am -P ci '-Djavaimports.deny=java.awt.*'\n");
  }

  @Test
  @InjectMojo(goal = "check")
  @MojoParameter(name = "failOnViolation", value = "false")
  @MojoParameter(name = "reports", value = "patch")
  void checkMayOnlyReport(CheckMojo check) throws Exception {
    check.execute();
    assertThat(directory.resolve("target/javaimports/javaimports.patch"))
        .content()
        .contains("+import java.util.ArrayList;");
  }

  @Test
  void theParametersAreThoseOfTheTable() throws Exception {
    Map<String, String> expected = new HashMap<>();
    Option.in(Option.Place.GOAL)
        .forEach(it -> expected.put(it.name, "${javaimports." + it.name + "}"));
    MojoDescriptor check = descriptor().getMojo("check");

    assertThat(
            Stream.of(check.getMojoConfiguration().getChildren())
                .filter(parameter -> parameter.getAttribute("default-value") == null)
                .collect(
                    Collectors.toMap(PlexusConfiguration::getName, PlexusConfiguration::getValue)))
        .isEqualTo(expected);
    assertThat(descriptor().getMojos()).allMatch(MojoDescriptor::isThreadSafe);
  }

  private Path write(String root) throws IOException {
    Path folder = Files.createDirectories(directory.resolve(root).resolve("shop"));
    return Files.writeString(folder.resolve("Cart.java"), UNFIXED);
  }

  private static PluginDescriptor descriptor() throws IOException, PlexusConfigurationException {
    try (Reader xml =
        Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
      return new PluginDescriptorBuilder().build(xml);
    }
  }
}
