package dev.javaimports.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads what git prints. Anything unexpected is an error, never a shorter list. */
final class GitOutput {
  /**
   * This is far above the size limit for sources, and only keeps a stray huge file out of memory.
   */
  private static final int MOST_BYTES_READ = 33 << 20;

  /** What a name stands for. */
  enum Kind {
    ABSENT,
    FILE,
    LINK,
    SUBMODULE
  }

  /** A name in the index or in a tree. */
  record Entry(Kind kind, String id, String name, boolean unmerged) {}

  /** A name that differs between two states. The kind is the newer state's. */
  record Difference(Kind kind, String oldId, String newId, String name) {}

  private GitOutput() {}

  /** Reads {@code ls-files -z}. */
  static List<String> names(String output) {
    List<String> names = records(output);
    for (String name : names) {
      checkName(name.endsWith("/") ? name.substring(0, name.length() - 1) : name);
    }
    return names;
  }

  /** Reads {@code ls-files -t -z}, for the files that a sparse checkout leaves out. */
  static List<String> skipped(String output) {
    return records(output).stream()
        .filter(it -> it.startsWith("S "))
        .map(it -> checkName(it.substring(2)))
        .toList();
  }

  /** Reads {@code ls-files --stage -z}: mode, id and stage. */
  static List<Entry> index(String output) {
    return entries(records(output), true);
  }

  /**
   * Like {@link #index}, but for symbolic links alone, which is much quicker in a large repository.
   */
  static List<Entry> linksInIndex(String output) {
    return entries(records(output).stream().filter(it -> it.startsWith("120")).toList(), true);
  }

  /** Reads {@code ls-tree -r -z}: mode, type and id. */
  static List<Entry> tree(String output) {
    return entries(records(output), false);
  }

  /** Reads a diff made with {@code --raw -z --no-renames --no-abbrev}. */
  static List<Difference> differences(String output) {
    List<String> records = records(output);
    List<Difference> differences = new ArrayList<>();
    for (int i = 0; i < records.size(); i += 2) {
      String[] fields = records.get(i).split(" ", -1);
      expect(fields.length == 5 && fields[0].startsWith(":") && i + 1 < records.size(), fields[0]);
      String name = checkName(records.get(i + 1));
      differences.add(new Difference(kind(fields[1]), id(fields[2]), id(fields[3]), name));
    }
    return differences;
  }

  /** Reads one answer of {@code cat-file --batch}. Empty if git has no such object. */
  static Optional<byte[]> blob(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int b = in.read(); b != '\n'; b = in.read()) {
      if (b < 0) {
        throw new IOException("git cat-file ended early; run git fsck");
      }
      line.write(b);
    }
    String header = line.toString(ISO_8859_1);
    String[] fields = header.split(" ", -1);
    if (header.endsWith(" missing")) {
      return Optional.empty();
    } else if (fields.length != 3
        || !fields[1].equals("blob")
        || !fields[2].matches("[0-9]{1,18}")) {
      throw new IOException("git cat-file answered \"" + header + "\"; run git fetch or git fsck");
    }
    long size = Long.parseLong(fields[2]);
    byte[] content = in.readNBytes((int) Math.min(size, MOST_BYTES_READ));
    // A pipe cannot seek, so skipping has to read.
    for (long left = size - content.length; left > 0; ) {
      int skipped = in.readNBytes((int) Math.min(left, 1 << 16)).length;
      left = skipped == 0 ? 0 : left - skipped;
    }
    if (in.read() != '\n') {
      throw new IOException("git cat-file ended early; run git fsck");
    }
    return Optional.of(content);
  }

  static boolean isObjectId(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && (c < 'a' || c > 'f')) {
        return false;
      }
    }
    return text.length() == 40 || text.length() == 64;
  }

  private static List<Entry> entries(List<String> records, boolean isIndex) {
    List<Entry> entries = new ArrayList<>();
    for (String record : records) {
      int tab = record.indexOf('\t');
      expect(tab > 0, record);
      String[] fields = record.substring(0, tab).split(" ", -1);
      expect(fields.length == 3, record);
      Kind kind = kind(fields[0]);
      String id = id(fields[isIndex ? 1 : 2]);
      boolean isUnmerged = isIndex && !fields[2].equals("0");
      entries.add(new Entry(kind, id, checkName(record.substring(tab + 1)), isUnmerged));
    }
    return entries;
  }

  private static List<String> records(String output) {
    List<String> records = new ArrayList<>(List.of(output.split("\0", -1)));
    String unfinished = records.remove(records.size() - 1);
    expect(unfinished.isEmpty(), unfinished);
    return records;
  }

  private static Kind kind(String mode) {
    expect(mode.length() == 6, mode);
    return switch (mode.substring(0, 3)) {
      case "000" -> Kind.ABSENT;
      case "100" -> Kind.FILE;
      case "120" -> Kind.LINK;
      case "160" -> Kind.SUBMODULE;
      default -> throw unexpected(mode);
    };
  }

  private static String id(String text) {
    expect(isObjectId(text), text);
    return text;
  }

  /** A damaged tree can hold a name that leads out of the work tree. */
  private static String checkName(String name) {
    String padded = "/" + name + "/";
    expect(!padded.contains("//") && !padded.contains("/./") && !padded.contains("/../"), name);
    return name;
  }

  private static void expect(boolean condition, String text) {
    if (!condition) {
      throw unexpected(text);
    }
  }

  private static GitException unexpected(String text) {
    return new GitException(
        "Cannot read git's output at \""
            + text.substring(0, Math.min(text.length(), 120))
            + "\". Run git fsck; if the repository is sound, report this as a bug.");
  }
}
