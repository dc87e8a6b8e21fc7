package dev.javaimports.engine.run;

import dev.javaimports.cache.ByteWriter;
import dev.javaimports.cache.Cache;
import dev.javaimports.cache.Codec;
import dev.javaimports.edit.javadoc.Formatting;
import dev.javaimports.engine.snapshot.RootSnapshot;
import dev.javaimports.engine.snapshot.SourceSnapshot;
import dev.javaimports.files.Fingerprint;
import dev.javaimports.index.Libraries;
import dev.javaimports.index.SourceFile;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.Gap;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.project.SourceRoot;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * Remembers that a compilation's files needed nothing, with a digest of all that this rested on:
 * what its snapshot read, the jars, the level and the options. A file's verdict depends on other
 * files, so it is never cached on its own, and any change makes the whole record void.
 */
record CleanRecord(
    Cache cache,
    Compilation compilation,
    Options options,
    Libraries libraries,
    SourceSnapshot sources) {
  /** For fewer files, resolving them is quicker than digesting their inputs. */
  private static final int LEAST_FILES = 4;

  /** Resolving a file costs about as much as digesting this many. */
  private static final int DIGESTED_PER_RESOLVED = 10;

  private record Entry(List<Path> files, List<String> roots, List<Path> settings, long digest) {}

  /** Whether these files were clean when all inputs were as they are now. */
  boolean covers(Collection<Path> files) {
    Optional<ByteBuffer> entry =
        isWorthKeeping(files) && !options.get(Option.EXPLAIN)
            ? cache.read(key())
            : Optional.empty();
    if (entry.isEmpty()) {
      return false;
    }
    Entry clean = Codec.decode(Entry.class, entry.get());
    return new HashSet<>(clean.files()).containsAll(files)
        && digest(clean.roots(), clean.settings()).equals(OptionalLong.of(clean.digest()));
  }

  /** Takes the files of a run in which all were clean. */
  void store(Collection<Path> files) {
    List<String> roots = sources.rootsRead();
    List<Path> settings = sources.settingsRead();
    OptionalLong digest = isWorthKeeping(files) ? digest(roots, settings) : OptionalLong.empty();
    if (digest.isPresent()) {
      cache.write(
          key(),
          Codec.encode(new Entry(List.copyOf(files), roots, settings, digest.getAsLong())).array());
    }
  }

  private boolean isWorthKeeping(Collection<Path> files) {
    int listed = 0;
    for (SourceRoot root : compilation.roots()) {
      listed += root.generated() ? 0 : sources.root(root).size();
    }
    return files.size() >= LEAST_FILES && files.size() * DIGESTED_PER_RESOLVED >= listed;
  }

  private String key() {
    StringBuilder key = new StringBuilder("clean");
    for (SourceRoot root : compilation.roots()) {
      key.append(' ')
          .append(root.directory())
          .append(root.onlyFiles())
          .append(root.compiled().includes())
          .append(root.compiled().excludes());
    }
    return key.toString();
  }

  /** Empty if a root has no digest, or there is a folder of classes, which has no cheap one. */
  private OptionalLong digest(List<String> rootsRead, List<Path> settingsRead) {
    ByteWriter out = new ByteWriter();
    writeOptions(out);
    List<SourceRoot> roots = new ArrayList<>(compilation.roots());
    for (Dependency dependency : compilation.dependencies()) {
      out.text(dependency.reach().name());
      if (dependency instanceof Dependency.Sources sibling) {
        out.number(roots.size());
        roots.add(sibling.root());
      } else if (dependency instanceof Dependency.Binary binary) {
        String identity = libraries.identityOf(binary.path(), compilation.level());
        if (identity == null) {
          return OptionalLong.empty();
        }
        out.text(identity);
      }
    }
    roots.addAll(compilation.projectRoots());
    Set<String> undigested = new HashSet<>(rootsRead);
    // A project of an unread build comes into view as soon as it gains a package that is imported.
    compilation.restOfProject().moduleRoots().stream()
        .filter(other -> other.module().isEmpty())
        .forEach(other -> undigested.add(RootSnapshot.keyOf(other.root())));
    for (SourceRoot root : roots) {
      String key = RootSnapshot.keyOf(root);
      out.text(key);
      OptionalLong content =
          undigested.remove(key) ? sources.root(root).digest() : OptionalLong.of(0);
      if (content.isEmpty()) {
        return content;
      }
      out.wide(content.getAsLong());
    }
    for (Path file : settingsRead) {
      out.wide(sources.settings(file).map(Fingerprint::of).orElse(SourceFile.NO_FINGERPRINT));
    }
    return OptionalLong.of(Fingerprint.of(out.toBytes()));
  }

  private void writeOptions(ByteWriter out) {
    out.text(options.decisions() + " " + Formatting.formatterVersion());
    out.block(Codec.encode(compilation.level()));
    out.flag(compilation.hasProcessorPath());
    out.texts(compilation.missingDependencies());
    Path toolchain = compilation.level().jdkHome();
    out.text(toolchain == null ? "" : JavaLevel.featureOf(toolchain).toString());
    for (Gap gap : compilation.gaps()) {
      out.text(gap.extent().name());
    }
  }
}
