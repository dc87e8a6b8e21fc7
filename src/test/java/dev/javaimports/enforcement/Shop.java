package dev.javaimports.enforcement;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.git.Checkout;
import dev.javaimports.support.ShellWords;
import dev.javaimports.testing.BuiltLauncher;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The small project that these tests enforce, and a shell in which the built tools are on PATH. */
final class Shop {
  static final Path HOME = Path.of("").toAbsolutePath();
  static final String SOURCES = "src/main/java/shop/";

  private static final Pattern FINDING = Pattern.compile("([^/\n]+)\\.java:\\d+:\\d+: ");

  private Shop() {}

  /** Its {@code mvn} has the new plugin, and downloads only from this build's local repository. */
  static Checkout sandbox(Path temporary) {
    return sandbox(temporary, Path.of(System.getProperty("it.repository")));
  }

  /** The same with another local repository. */
  static Checkout sandbox(Path temporary, Path localRepository) {
    String settings =
        """
        <settings>
          <mirrors>
            <mirror>
              <id>outer-build</id>
              <mirrorOf>*</mirrorOf>
              <url><![CDATA[%s]]></url>
            </mirror>
          </mirrors>
        </settings>
        """
            .formatted(Path.of(System.getProperty("localRepository")).toUri());
    Path file = Checkout.sandbox(temporary).write("settings.xml", settings);
    String repository = "-Dmaven.repo.local=" + localRepository;
    // Builds that fetch the same file at once would otherwise share one partial file.
    String apart = "-Daether.connector.resumeDownloads=false";
    return sandboxWithMaven(temporary, "--lax-checksums", "--settings=" + file, repository, apart);
  }

  /** Its {@code mvn} is the Maven of this build, with these options. */
  static Checkout sandboxWithMaven(Path temporary, String... mavenOptions) {
    Checkout sandbox = Checkout.sandbox(temporary);
    String maven = ShellWords.quote(System.getProperty("maven.home") + "/bin/mvn");
    String options = Stream.of(mavenOptions).map(ShellWords::quote).collect(joining(" "));
    sandbox.script("bin/mvn", "#!/bin/sh\nexec " + maven + " -B " + options + " \"$@\"\n");
    sandbox.link("bin/javaimports", HOME.resolve("bin/javaimports").toString());
    // The scenarios leave this archive. A file names it because mvn splits its options at spaces.
    Path archive = HOME.resolve("target/it/maven.jsa");
    String flags = System.getProperty("shortLivedJvm");
    if (Files.exists(archive)) {
      String option = "-XX:SharedArchiveFile=\"" + archive + "\"";
      flags += " -Xlog:disable @" + sandbox.write("bin/jvm.options", option);
    }
    return BuiltLauncher.setUp(sandbox)
        .with("PATH", sandbox.path("bin") + File.pathSeparator + System.getenv("PATH"))
        .with("MAVEN_OPTS", flags);
  }

  /** Writes an old code base: a Maven project with one file that would fail the check. */
  static Checkout create(Checkout project) {
    project.write(".gitignore", "target/\n");
    project.write("pom.xml", pom("shop", ""));
    writeFaulty(project, "Legacy");
    return project;
  }

  static String pom(String name, String more) {
    return """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId>
          <artifactId>%s</artifactId>
          <version>1</version>
          %s
          <build>
            <plugins>
              <plugin>
                <groupId>dev.javaimports</groupId>
                <artifactId>javaimports-maven-plugin</artifactId>
                <version>%s</version>
              </plugin>
            </plugins>
          </build>
        </project>
        """
        .formatted(name, more, System.getProperty("plugin.version"));
  }

  /** A class that lacks an import. Its tab shows whether a fix also reformats the code. */
  static String faulty(String name) {
    return "package shop;\n\nclass " + name + " {\n\tArrayList<String> items;\n}\n";
  }

  static String clean(String name) {
    return faulty(name).replace("\n\n", "\n\nimport java.util.ArrayList;\n\n");
  }

  static void writeFaulty(Checkout project, String name) {
    project.write(file(name), faulty(name));
  }

  static void writeClean(Checkout project, String name) {
    project.write(file(name), clean(name));
  }

  static String file(String name) {
    return SOURCES + name + ".java";
  }

  /** The files with findings, without folder and extension. */
  static List<String> reported(String output) {
    return FINDING.matcher(output).results().map(it -> it.group(1)).distinct().sorted().toList();
  }

  /** What a person would copy from the closing line. */
  static String printedCommand(String output) {
    assertThat(output).contains("Run: ");
    return output.substring(output.indexOf("Run: ") + 5).lines().findFirst().orElseThrow();
  }

  /** The first line of the manual's page on enforcement that starts like this. */
  static String documented(String start) {
    try {
      return Files.readAllLines(HOME.resolve("docs/enforcement.md")).stream()
          .filter(line -> line.startsWith(start))
          .findFirst()
          .orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first code block under a heading of that page. */
  static String documentedBlock(String heading) throws IOException {
    String page = Files.readString(HOME.resolve("docs/enforcement.md"));
    assertThat(page).contains(heading + "\n");
    int start = page.indexOf('\n', page.indexOf("```", page.indexOf(heading + "\n"))) + 1;
    return page.substring(start, page.indexOf("```", start));
  }

  /** A repository with this project's sources, not yet committed. */
  static Checkout copyOfThisProject(Checkout sandbox) {
    Checkout copy = sandbox.init("javaimports");
    copy.with("FROM", HOME.toString())
        .with("TO", copy.folder().toString())
        .sh(
            """
            set -e
            cd "$FROM"
            mkdir "$TO/src"
            cp -R .gitattributes .pre-commit-hooks.yaml LICENSE pom.xml bin "$TO"
            cp -R src/assembly src/main src/pre-commit "$TO/src"
            """)
        .expect(0);
    return copy;
  }

  /** A reactor whose modules core and web are at fault, and whose last module is clean. */
  static Checkout createReactor(Checkout project) {
    project.write(".gitignore", "target/\n");
    String modules = "<module>core</module><module>web</module><module>last</module>";
    project.write(
        "pom.xml", pom("shop", "<packaging>pom</packaging><modules>" + modules + "</modules>"));
    for (String module : List.of("core", "web", "last")) {
      project.write(module + "/pom.xml", pom(module, ""));
    }
    writeFaulty(project.in("core"), "Cart");
    writeFaulty(project.in("web"), "Page");
    writeClean(project.in("last"), "Till");
    return project;
  }
}
