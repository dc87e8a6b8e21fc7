package dev.javaimports.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.javaimports.files.FileStore;
import dev.javaimports.support.UsageException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FolderOptionsTest {
  @TempDir Path top;
  private final List<String> warnings = new ArrayList<>();

  private Layer read(byte[] content) throws IOException {
    Files.createDirectories(top.resolve(".git"));
    Files.write(top.resolve(PropertiesFile.NAME), content);
    return new FolderOptions(FileStore.disk(), warnings::add).of(top.resolve("src/shop"));
  }

  private Layer read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAFileAsPeopleSaveIt(String charset) throws IOException {
    Files.writeString(
        Files.createDirectory(top.resolve("team")).resolve("new.importorder"), "0=java");
    String text =
        "\uFEFF  format : none  \r\n! note\r\n\r\norder=team\\new.importorder # ours\r\nprefer = a.*, \\\r\n   b.*\r\ncacheDirectory = out\\\r\nsince origin/main";

    Options options = new Options(read(text.getBytes(charset)));

    assertThat(options.layer.settings).hasSize(5);
    assertThat(options.get(Option.FORMAT)).isEqualTo(Format.NONE);
    assertThat(options.get(Option.ORDER).groups()).containsExactly(List.of("java"));
    assertThat(List.of("a.A", "b.B")).allMatch(options.get(Option.PREFER)::matches);
    assertThat(options.get(Option.CACHE_DIRECTORY)).isEqualTo(top.resolve("out"));
    assertThat(options.find(Option.SINCE)).contains("origin/main");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format = \"none\"", "format='none' # ours"})
  void dropsQuotesAroundAValue(String line) throws IOException {
    assertThat(new Options(read(line)).get(Option.FORMAT)).isEqualTo(Format.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "perfer = a | Did you mean prefer?",
        "add-missing = true | Did you mean addMissing?",
        "javaimports.skip = true | Did you mean skip?",
        "format = gogle | Did you mean google?",
        "order = intelij | Did you mean intellij?",
        "lineLength = wide | 20 to 10000",
        "deny = b | already set in line 1",
        "repair | has no value",
        "staged = true | cannot stand here",
        "moves = a.B | no such file",
      })
  void anErrorNamesTheLineAndTheRemedy(String line, String remedy) {
    assertThatThrownBy(() -> read("deny = a\n" + line))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith(top.resolve(PropertiesFile.NAME) + ":2: ")
        .hasMessageContaining(remedy);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cacheDirectory = ../out",
        "cacheDirectory = /tmp",
        "cacheDirectory = .git/hooks",
        "cacheDirectory = link/out",
        "sarifFile = link"
      })
  void sendsNoWriteOutsideTheRepository(String line) throws IOException {
    Files.createSymbolicLink(top.resolve("link"), top.resolveSibling("absent"));

    assertThat(read(line).settings).isEmpty();
    assertThat(warnings).singleElement().asString().contains(":1: ", "is ignored");
  }

  @Test
  void withoutGitTheOutermostBuildIsTheTop() throws IOException {
    Path module = Files.createDirectories(top.resolve("build/module"));
    Files.writeString(top.resolve(PropertiesFile.NAME), "skip = true");
    Files.writeString(top.resolve("build/settings.gradle"), "");
    Files.writeString(top.resolve("build/" + PropertiesFile.NAME), "format = none");
    Files.writeString(module.resolve("build.gradle"), "");

    assertThat(new FolderOptions(FileStore.disk(), warnings::add).of(module).settings)
        .containsOnlyKeys(Option.FORMAT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "deny = a, \\\n  # b, \\\n  c\nskip = true",
        "deny = a, \\\n  # b is gone\n  c\nskip = true",
        "deny = a, c, \\\n  # b\nskip = true"
      })
  void aCommentInAListDropsNoOtherItem(String text) throws IOException {
    Options options = new Options(read(text));

    assertThat(Stream.of("a", "b", "c").filter(options.get(Option.DENY)::matches))
        .containsExactly("a", "c");
    assertThat(options.get(Option.SKIP)).isTrue();
  }
}
