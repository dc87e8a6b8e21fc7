package dev.javaimports.buildtool;

import dev.javaimports.cache.Cache;
import dev.javaimports.cache.Codec;
import dev.javaimports.files.BuildFiles;
import dev.javaimports.files.FileStore;
import dev.javaimports.files.Fingerprint;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The files, folders and settings that a build tool's answer came from, each with the value it had.
 * They are cached with the answer, which is current as long as they all keep their values.
 *
 * <p>One object looks at each input only once. So if an input is recorded before the tool reads it,
 * a change in between makes the answer outdated.
 */
@SuppressWarnings("EnumOrdinal") // A cache entry is read only under the version that wrote it.
public abstract class AnswerInputs {
  /** What about a name counts as its value. The value of something absent is the empty text. */
  protected enum Kind {
    CONTENT,
    STAMP,
    PRESENCE,
    /** The {@linkplain #summarize summary} of what lies directly in a folder. */
    FOLDER,
    /** The summary of what lies in a folder at any depth. */
    TREE,
    VARIABLE,
    PROPERTY,
    /** The real path of a program on the PATH. */
    PROGRAM
  }

  /** An answer from the cache, and whether all its inputs still have their values. */
  public record Cached<T>(T answer, boolean isCurrent) {}

  private record Stored(ByteBuffer answer, Map<String, String> inputs) {}

  // A key is a kind's ordinal and a name. A record as the key would slow the start of a save.
  private final Map<String, String> recorded = new TreeMap<>();
  private final Map<String, String> seen = new HashMap<>();

  /** A text that changes whenever a folder changes in a way that matters to the build tool. */
  protected abstract String summarize(File folder, boolean atAnyDepth);

  /** Records the bytes of a file, or its absence. */
  public synchronized void content(Path file) {
    String name = file.toString();
    recorded.put(
        keyOf(Kind.CONTENT, name), value(Kind.STAMP, name) + " " + value(Kind.CONTENT, name));
  }

  /** Records an input and returns its value. */
  protected synchronized String record(Kind kind, String name) {
    String value = value(kind, name);
    recorded.put(keyOf(kind, name), value);
    return value;
  }

  /** Caches an answer with the inputs that have been recorded so far. */
  public synchronized void store(Cache cache, String key, Record answer) {
    cache.write(key, Codec.encode(new Stored(Codec.encode(answer), recorded)).array());
  }

  /** The answer that was last stored under a key, or null if there is none. */
  public synchronized <T extends Record> @Nullable Cached<T> load(
      Cache cache, String key, Class<T> type) {
    ByteBuffer entry = cache.read(key).orElse(null);
    if (entry == null) {
      return null;
    }
    Stored stored = Codec.decode(Stored.class, entry);
    boolean isCurrent = true;
    for (Map.Entry<String, String> input : stored.inputs().entrySet()) {
      String name = input.getKey();
      isCurrent =
          isCurrent
              && isUnchanged(Kind.values()[name.charAt(0)], name.substring(1), input.getValue());
    }
    return new Cached<>(Codec.decode(type, stored.answer()), isCurrent);
  }

  /** A file is read only if its stamp has changed, which happens on every switch of branches. */
  private boolean isUnchanged(Kind kind, String name, String before) {
    return kind == Kind.CONTENT
        ? before.startsWith(value(Kind.STAMP, name) + " ")
            || before.endsWith(" " + value(kind, name))
        : before.equals(value(kind, name));
  }

  private static String keyOf(Kind kind, String name) {
    return (char) kind.ordinal() + name;
  }

  private String value(Kind kind, String name) {
    return seen.computeIfAbsent(keyOf(kind, name), key -> look(kind, name));
  }

  private String look(Kind kind, String name) {
    return switch (kind) {
      case CONTENT -> checksum(Path.of(name));
      case STAMP -> new File(name).exists() ? Fingerprint.ofFile(Path.of(name)) : "";
      case PRESENCE -> new File(name).exists() ? "+" : "";
      case FOLDER, TREE -> summarize(new File(name), kind == Kind.TREE);
      case VARIABLE -> Objects.requireNonNullElse(System.getenv(name), "");
      case PROPERTY -> System.getProperty(name, "");
      case PROGRAM -> {
        File program = BuildFiles.program(name);
        yield program == null ? "" : FileStore.withoutLinks(program.toPath()).toString();
      }
    };
  }

  protected static String checksum(Path file) {
    try {
      return Long.toHexString(Fingerprint.of(FileStore.disk().read(file)));
    } catch (IOException e) {
      return "";
    }
  }
}
