package dev.javaimports.maven;

import static dev.javaimports.maven.TestProject.dependencies;
import static dev.javaimports.maven.TestProject.dependency;
import static dev.javaimports.maven.TestProject.modules;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.engine.result.Finding;
import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Progress;
import dev.javaimports.engine.result.Results;
import dev.javaimports.files.FileStore;
import dev.javaimports.options.Option;
import dev.javaimports.testing.Given;
import dev.javaimports.testing.Runner;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is said of a class that the project has, but that a module's main code cannot use. */
class OutOfReachTest {
  @Test
  void namesThePlaceAndTheRemedy(@TempDir Path home) throws IOException {
    TestProject project = new TestProject(home);
    project.pom(".", modules("app", "core", "kit"));
    project.pom("core", "");
    project.pom("kit", "");
    String testScope = "<scope>test</scope>";
    project.pom(
        "app", dependencies(dependency("kit", "1", testScope), dependency("lib", "1", testScope)));
    project.install("lib", "1", "");
    Workbench library = new Workbench(home.resolve("library"));
    library.write("lib/Probe.java", "package lib; public class Probe {}");
    Workbench.zip(project.installed("lib", "1", "jar"), library.compile());
    project.write("core/src/main/java/core/Money.java", "package core; public class Money {}");
    project.write("core/src/test/java/core/Coins.java", "package core; public class Coins {}");
    project.write("kit/src/main/java/kit/Faker.java", "package kit; public class Faker {}");
    project.write("app/src/test/java/app/Fixture.java", "package app; class Fixture {}");
    project.write(
        "app/src/main/java/app/App.java",
        "package app; class App { Money a; Coins b; Faker c; Fixture d; Probe e; }");

    Runner engine = new Runner(FileStore.disk());
    Results result =
        engine.run(
            project.main("app"),
            Given.options(Map.of()).with(Option.CACHE_DIRECTORY, project.cache),
            file -> true,
            Mode.CHECK,
            Progress.NONE);
    assertThat(result.files().get(0).findings())
        .extracting(Finding::message)
        .containsExactly(
            "no import found for Money (core.Money is in a module that this one does not depend on; add the dependency g:core:1)",
            "no import found for Coins (core.Coins is in the test sources of g:core:1; depend on that module's test-jar)",
            "no import found for Faker (kit.Faker is in g:kit:1, which has test scope; give that dependency compile scope)",
            "no import found for Fixture (app.Fixture is in the test sources; move it to the main sources)",
            "no import found for Probe (lib.Probe is in lib-1.jar, which has test scope; give that dependency compile scope)");
  }

  @Test
  void aNamedModuleIsNotHeldBackByAnotherWithTheSamePackage(@TempDir Path home) throws IOException {
    TestProject project = new TestProject(home);
    project.pom(".", modules("named", "plain", "other"));
    project.pom("other", "");
    project.write("other/src/main/java/app/Timer.java", "package app; class Timer {}");
    project.write("named/src/main/java/module-info.java", "module app {}");
    List<String> messages = new ArrayList<>();
    for (String module : List.of("named", "plain")) {
      project.pom(module, "");
      project.write(module + "/src/main/java/app/App.java", "package app; class App { Timer t; }");
    }

    Runner engine = new Runner(FileStore.disk());
    for (String module : List.of("named", "plain")) {
      Results result =
          engine.run(
              project.main(module),
              Given.options(Map.of()).with(Option.CACHE_DIRECTORY, project.cache),
              file -> file.endsWith("App.java"),
              Mode.CHECK,
              Progress.NONE);
      messages.add(result.files().get(0).findings().get(0).message());
    }

    assertThat(messages.get(0)).isEqualTo("missing import java.util.Timer");
    assertThat(messages.get(1)).startsWith("Left alone: Timer");
  }
}
