package dev.javaimports.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.cache.Cache;
import dev.javaimports.files.FileStore;
import dev.javaimports.git.GitHistory;
import dev.javaimports.index.Libraries;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.Compilation;
import dev.javaimports.support.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the compiler's arguments bring into view. */
class OpenedPackagesTest {
  private static final String EXPORT =
      "<arg>--add-exports</arg><arg>jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED</arg>";

  @TempDir Path home;

  @Test
  void anExportedPackageIsOfferedAtAnyLevel() throws IOException {
    assertThat(offered("TreeMaker", 17, EXPORT)).containsExactly("com.sun.tools.javac.tree");
    assertThat(offered("TreeMaker", 11, EXPORT)).containsExactly("com.sun.tools.javac.tree");
    assertThat(offered("JavacParser", 17, EXPORT)).isEmpty();
    assertThat(offered("TreeMaker", 17, "")).isEmpty();
  }

  @Test
  void anAddedModuleIsOffered() throws IOException {
    assertThat(offered("FloatVector", 17, "<arg>--add-modules=java.sql,jdk.incubator.vector</arg>"))
        .containsExactly("jdk.incubator.vector");
    assertThat(offered("FloatVector", 17, "")).isEmpty();
  }

  private List<String> offered(String name, int level, String arguments) throws IOException {
    TestProject project = new TestProject(home);
    project.pom(
        ".",
        TestProject.plugin(
            "org.apache.maven.plugins",
            "maven-compiler-plugin",
            "<configuration><source>%d</source><compilerArgs>%s</compilerArgs></configuration>"
                .formatted(level, arguments)));
    Compilation jdkOnly =
        new Compilation(
            List.of(),
            List.of(),
            project.main(".").level(),
            List.of(),
            false,
            List.of(),
            List.of(),
            project.main(".").restOfProject());
    Libraries libraries = new Libraries(new Cache(project.cache), new Workers(1), warning -> {});
    SymbolIndex index =
        new SymbolIndex(
            jdkOnly,
            libraries,
            root -> {
              throw new AssertionError(root);
            },
            FileStore.disk(),
            new GitHistory(null, null, warning -> {}));
    List<String> packages =
        index.typesNamed(name).stream()
            .filter(type -> index.canRead(type) && !index.isNewerThanLevel(type))
            .map(TypeInfo::packageName)
            .toList();
    libraries.close();
    return packages;
  }
}
