package dev.javaimports.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.files.Fingerprint;
import dev.javaimports.support.Workers;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  private static final byte[] CONTENT = {1, 2, 3, 4, 5};

  @TempDir Path folder;

  private Cache cache(String version) {
    return new Cache(folder, 10_000, version);
  }

  private File[] entries() {
    return folder.resolve("entries").toFile().listFiles();
  }

  @Test
  void anEntryServesOnlyItsKeyAndVersion() {
    cache("1").write("key", CONTENT);
    assertThat(cache("1").read("key")).contains(ByteBuffer.wrap(CONTENT));
    assertThat(cache("1").read("other")).isEmpty();
    assertThat(cache("2").read("key")).isEmpty();
  }

  @Test
  void anyDamageMakesAnEntryAbsent() throws IOException {
    cache("1").write("key", CONTENT);
    Path file = entries()[0].toPath();
    byte[] whole = Files.readAllBytes(file);
    for (int i = 0; i < whole.length; i++) {
      Files.write(file, Arrays.copyOf(whole, i));
      assertThat(cache("1").read("key")).as("cut at %d", i).isEmpty();
      byte[] flipped = whole.clone();
      flipped[i] ^= 0x10;
      Files.write(file, flipped);
      assertThat(cache("1").read("key")).as("flipped at %d", i).isEmpty();
    }
  }

  @Test
  void trimmingDropsTheEntriesUsedLongestAgo() {
    Cache cache = cache("1");
    cache.write("old", new byte[6_000]);
    assertThat(entries()[0].setLastModified(1_000)).isTrue();
    cache.write("new", new byte[6_000]);
    cache.trim();
    assertThat(cache.read("old")).isEmpty();
    assertThat(cache.read("new")).isPresent();
  }

  @Test
  void trimmingSparesWhatNoCacheWroteAndDoesNotCountIt() throws IOException {
    cache("earlier").write("old", new byte[6_000]);
    Path old = entries()[0].toPath();
    Path entries = old.getParent();
    Path outside = Files.copy(old, folder.resolve("copy"));
    List<Path> foreign =
        List.of(
            Files.write(entries.resolve("film.bin"), new byte[20_000]),
            Files.write(entries.resolve("0123456789abcdef"), new byte[20_000]),
            Files.write(entries.resolve("cafe.1"), new byte[0]),
            Files.copy(old, entries.resolve("abc")),
            Files.createDirectory(entries.resolve("def")),
            Files.createSymbolicLink(entries.resolve(old.getFileName() + ".2"), outside));
    Path draft = Files.copy(old, entries.resolve(old.getFileName() + ".1"));
    for (File file : entries()) {
      assertThat(file.setLastModified(1_000)).isTrue();
    }
    Files.setLastModifiedTime(foreign.get(1), FileTime.fromMillis(Long.MAX_VALUE / 2_000_000));

    Cache cache = cache("1");
    cache.write("new", new byte[6_000]);
    cache.trim();

    assertThat(foreign).allMatch(Files::exists);
    assertThat(List.of(old, draft)).noneMatch(Files::exists);
    assertThat(cache.read("new")).isPresent();
  }

  @Test
  void aLinkInPlaceOfTheFolderIsNeitherReadNorWrittenNorTrimmed() throws IOException {
    cache("1").write("key", new byte[20_000]);
    cache("1").write("small", CONTENT);
    Path elsewhere = Files.move(folder.resolve("entries"), folder.resolve("elsewhere"));
    Files.createSymbolicLink(folder.resolve("entries"), elsewhere);
    String[] before = elsewhere.toFile().list();

    Cache cache = cache("1");
    cache.write("other", CONTENT);
    cache.trim();

    assertThat(cache.read("small")).isEmpty();
    assertThat(elsewhere.toFile().list()).containsExactlyInAnyOrder(before);
  }

  @Test
  void aLinkInPlaceOfAnEntryIsReplacedAndNotFollowed() throws IOException {
    cache("1").write("key", CONTENT);
    Path entry = entries()[0].toPath();
    Path elsewhere = Files.move(entry, folder.resolve("elsewhere"));
    Files.createSymbolicLink(entry, elsewhere);
    byte[] before = Files.readAllBytes(elsewhere);
    assertThat(cache("1").read("key")).isEmpty();

    cache("1").write("key", new byte[1]);

    assertThat(cache("1").read("key")).contains(ByteBuffer.allocate(1));
    assertThat(elsewhere).hasBinaryContent(before);
  }

  @Test
  void theCacheFolderItselfMayBeALink() throws IOException {
    Path real = Files.createDirectory(folder.resolve("real"));
    Cache cache = new Cache(Files.createSymbolicLink(folder.resolve("link"), real));
    cache.write("key", CONTENT);
    assertThat(cache.read("key")).isPresent();
  }

  @Test
  void readersSeeOneWholeEntryWhileOthersWrite() {
    List<Integer> writers = IntStream.range(0, 200).boxed().toList();
    List<ByteBuffer> seen =
        new Workers(4)
            .map(
                writers,
                value -> {
                  byte[] content = new byte[1_000];
                  Arrays.fill(content, value.byteValue());
                  cache("1").write("key", content);
                  return cache("1").read("key").orElseThrow();
                });
    assertThat(seen)
        .allMatch(content -> content.remaining() == 1_000 && content.get(0) == content.get(999));
    assertThat(entries()).hasSize(1);
  }

  @Test
  void aFingerprintSeesAnEditThatKeepsSizeAndTime() throws Exception {
    Path file = Files.writeString(folder.resolve("lib.jar"), "one");
    FileTime time = Files.getLastModifiedTime(file);
    String fresh = Fingerprint.ofFile(file);
    Thread.sleep(2_100); // From then on the file's status is trusted instead of its content.
    String settled = Fingerprint.ofFile(file);
    Files.setLastModifiedTime(Files.writeString(file, "two"), time);
    assertThat(Fingerprint.ofFile(file)).isNotIn(fresh, settled);
    Thread.sleep(2_100);
    assertThat(Fingerprint.ofFile(file)).isNotIn(fresh, settled);
  }
}
