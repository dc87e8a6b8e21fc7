package dev.javaimports.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.javaimports.git.GitOutput.Entry;
import dev.javaimports.git.GitOutput.Kind;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Every name in the index or in a commit, with the recorded commit of each submodule in place. */
final class Snapshot implements AutoCloseable {
  private static final int MOST_LINKS_FOLLOWED = 40;

  /** An entry, with the reader of the repository that holds it. */
  record Item(Entry entry, BlobReader reader) {
    byte[] content() throws IOException {
      return reader.file(entry.id(), entry.name());
    }
  }

  private final WorkTree tree;
  private final NavigableMap<String, Item> items = new TreeMap<>();
  private final Map<String, Item> links = new HashMap<>();

  /** One for the repository and each submodule, under the prefix of the names in it. */
  private final Map<String, BlobReader> readers = new HashMap<>();

  Snapshot(WorkTree tree, Git git, List<Entry> entries) {
    this.tree = tree;
    add("", git, entries);
  }

  static List<Entry> entriesOf(Git git, String commit) {
    return GitOutput.tree(git.run("ls-tree", "-r", "-z", commit));
  }

  private void add(String prefix, Git git, List<Entry> entries) {
    BlobReader reader = new BlobReader(git);
    readers.put(prefix, reader);
    for (Entry entry : entries) {
      String name = prefix + entry.name();
      Optional<Git> submodule =
          entry.kind() == Kind.SUBMODULE ? git.nested(entry.name()) : Optional.empty();
      if (submodule.isPresent() && submodule.get().commitId(entry.id()).isPresent()) {
        add(name + "/", submodule.get(), entriesOf(submodule.get(), entry.id()));
        continue;
      }
      Item item = new Item(entry, reader);
      items.put(name, item);
      if (entry.kind() == Kind.LINK) {
        links.put(name, item);
      }
    }
  }

  /** What the repository and its submodules ignore, as {@link Git#ignored} lists it. */
  NavigableSet<String> ignored() {
    NavigableSet<String> names = new TreeSet<>();
    readers.forEach((prefix, in) -> in.git.ignored("").forEach(name -> names.add(prefix + name)));
    return names;
  }

  Optional<Item> item(String name) {
    return Optional.ofNullable(items.get(name));
  }

  SortedMap<String, Item> below(String folder) {
    return folder.isEmpty() ? items : items.subMap(folder + "/", folder + (char) ('/' + 1));
  }

  /** Whether a name lies in a submodule whose recorded commit is not at hand. */
  boolean isInAbsentSubmodule(String name) {
    Item item = items.get(name);
    return !name.isEmpty()
        && ((item != null && item.entry().kind() == Kind.SUBMODULE)
            || isInAbsentSubmodule(GitPaths.parent(name)));
  }

  /** Where a path leads when links are followed as git records them, not as they are on disk. */
  Path follow(Path path) throws IOException {
    Path current = path;
    for (int followed = 0; followed < MOST_LINKS_FOLLOWED; followed++) {
      String name = links.isEmpty() ? "" : tree.name(current).orElse("");
      String link = name;
      while (!link.isEmpty() && !links.containsKey(link)) {
        link = GitPaths.parent(link);
      }
      Item item = links.get(link);
      if (item == null) {
        return current;
      }
      String target = new String(item.reader().blob(item.entry().id()), ISO_8859_1);
      if (target.isEmpty() || target.indexOf('\0') >= 0) {
        throw new IOException("the link " + GitPaths.text(link) + " has no valid target");
      }
      Path folder = GitPaths.resolve(tree.top(), GitPaths.parent(link));
      current = GitPaths.resolve(folder, target + name.substring(link.length()));
    }
    throw new FileSystemLoopException(path.toString());
  }

  /** Each link that ends inside the work tree, with the name at which it ends. */
  Map<String, String> linkTargets() {
    Map<String, String> targets = new HashMap<>();
    for (String link : links.keySet()) {
      try {
        tree.name(follow(GitPaths.resolve(tree.top(), link)))
            .ifPresent(to -> targets.put(link, to));
      } catch (IOException e) {
        // A broken link has no target. Listing its folder gives the warning.
      }
    }
    return targets;
  }

  @Override
  public void close() {
    readers.values().forEach(BlobReader::close);
  }
}
