package dev.javaimports.git;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.javaimports.files.FileStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevisionStoreTest {
  private final List<String> warnings = new ArrayList<>();
  private Checkout sandbox;
  private Checkout repo;

  @BeforeEach
  void createRepository(@TempDir Path temporary) {
    sandbox = Checkout.sandbox(temporary);
    repo = sandbox.init("repo");
    repo.write(".gitignore", "target/\ngen/\n*Gen.java\n");
    repo.write("src/A.java", "first");
    repo.commit();
  }

  @Test
  void givesWhatGitHoldsAndWritesNothing() throws IOException {
    repo.write("src/A.java", "staged");
    repo.write("src/B.java", "staged");
    repo.write("src/.hidden/C.java", "staged");
    repo.write("src-more/D.java", "staged");
    repo.git("add", ".");
    repo.write("src/A.java", "on disk");
    repo.write("src/new/Untracked.java", "on disk");
    Files.delete(repo.path("src/B.java"));
    String everyFile = "find . -type f -exec cksum {} + | sort";
    String before = repo.sh(everyFile).expect(0);

    assertThat(staged("src")).containsOnly(entry("A.java", "staged"), entry("B.java", "staged"));
    assertThat(contents(repo.repository().commit("HEAD"), "src"))
        .containsOnly(entry("A.java", "first"));
    assertThat(repo.sh(everyFile).expect(0)).isEqualTo(before);
  }

  @Test
  void anUntrackedNeighbourCannotBeRead() {
    Path untracked = repo.write("src/Untracked.java", "on disk");

    try (Revision staged = repo.repository().staged()) {
      assertThatThrownBy(() -> staged.store().read(untracked))
          .isInstanceOf(NoSuchFileException.class);
    }
  }

  @Test
  void whatGitHasNoSayInComesFromTheDisk() throws IOException {
    repo.write("target/generated/p/G.java", "ignored root");
    repo.write("untracked/U.java", "untracked root");
    repo.write("src/gen/p/H.java", "ignored folder");
    repo.write("src/ParserGen.java", "ignored file");
    sandbox.write("outside/O.java", "outside");

    assertThat(staged("target/generated")).containsOnly(entry("p/G.java", "ignored root"));
    assertThat(staged("untracked")).containsOnly(entry("U.java", "untracked root"));
    assertThat(staged("../outside")).containsOnly(entry("O.java", "outside"));
    assertThat(staged("absent")).isEmpty();
    assertThat(staged("src"))
        .containsOnly(
            entry("A.java", "first"),
            entry("gen/p/H.java", "ignored folder"),
            entry("ParserGen.java", "ignored file"));
  }

  @Test
  void aFolderFromAnotherTimeDoesNotComeFromTheDisk() throws IOException {
    repo.write("later/L.java", "later");
    repo.commit();
    repo.git("rm", "-qr", "--cached", "src");

    assertThat(contents(repo.repository().commit("HEAD~"), "later")).isEmpty();
    assertThat(staged("src")).isEmpty();
  }

  @Test
  void followsLinksAsRecordedAndWarnsOfLoops() throws IOException {
    repo.write("shared/S.java", "staged");
    sandbox.write("outside/O.java", "outside");
    repo.link("root", "src");
    repo.link("src/p", "../shared");
    repo.link("src/Alias.java", "p/S.java");
    repo.link("src/out", "../../outside");
    repo.link("src/dangling", "nowhere");
    repo.link("src/self", "self");
    repo.link("shared/up", "../src");
    repo.git("add", ".");
    repo.write("shared/S.java", "on disk");

    assertThat(staged("root"))
        .containsOnly(
            entry("A.java", "first"),
            entry("p/S.java", "staged"),
            entry("Alias.java", "staged"),
            entry("out/O.java", "outside"));
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("forms a loop"));
  }

  @Test
  void warnsOfASubmoduleThatIsNotCheckedOut() throws IOException {
    repo.git("update-index", "--add", "--cacheinfo", "160000," + "1".repeat(40) + ",lib");

    assertThat(staged("lib/src")).isEmpty();
    assertThat(warnings).singleElement().asString().contains("git submodule update --init");
  }

  @Test
  void givesTheEncodingAndFilterOfTheWorkTree() throws IOException {
    repo.git("config", "filter.shout.clean", "tr a-z A-Z");
    repo.git("config", "filter.shout.smudge", "tr A-Z a-z");
    repo.write(".gitattributes", "W.java working-tree-encoding=UTF-16LE\nF.java filter=shout\n");
    Path wide = repo.write("src/W.java", "wide".getBytes(UTF_16LE));
    Path filtered = repo.write("src/F.java", "quiet");
    repo.git("add", ".");

    try (Revision staged = repo.repository().staged()) {
      assertThat(staged.store().read(wide)).asString(UTF_16LE).isEqualTo("wide");
      assertThat(staged.store().read(filtered)).asString().isEqualTo("quiet");
    }
  }

  @Test
  void aLostObjectOrAHugeFileSpoilsNoOther() throws IOException {
    repo.write("src/Huge.java", new byte[34 << 20]);
    repo.git("add", ".");
    repo.git("update-index", "--add", "--cacheinfo", "100644," + "1".repeat(40) + ",src/L.java");

    try (Revision staged = repo.repository().staged()) {
      FileStore store = staged.store();
      assertThatThrownBy(() -> store.read(repo.path("src/L.java"))).hasMessageContaining("missing");
      assertThat(store.read(repo.path("src/Huge.java")).length).isEqualTo(33 << 20);
      assertThat(store.read(repo.path("src/A.java"))).asString().isEqualTo("first");
    }
  }

  @Test
  void servesManyThreadsAndOddNames() {
    List<String> names = IntStream.range(0, 200).mapToObj(n -> "src/ü \"" + n + "\n.java").toList();
    names.forEach(name -> repo.write(name, name));
    repo.git("add", ".");

    try (Revision staged = repo.repository().staged()) {
      assertThat(staged.store().list(repo.path("src"), warnings::add))
          .containsAll(names.stream().map(repo::path).toList());
      names.parallelStream()
          .forEach(
              name ->
                  assertThat(repo.path(name))
                      .satisfies(
                          file ->
                              assertThat(staged.store().read(file))
                                  .asString(UTF_8)
                                  .isEqualTo(name)));
    }
  }

  private Map<String, String> staged(String folder) throws IOException {
    return contents(repo.repository().staged(), folder);
  }

  private Map<String, String> contents(Revision revision, String folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (revision) {
      for (Path file : revision.store().list(repo.path(folder), warnings::add)) {
        String text = new String(revision.store().read(file), UTF_8);
        contents.put(repo.path(folder).relativize(file).toString(), text);
      }
    }
    return contents;
  }
}
