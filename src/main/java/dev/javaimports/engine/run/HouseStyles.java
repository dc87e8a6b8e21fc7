package dev.javaimports.engine.run;

import dev.javaimports.cache.ByteWriter;
import dev.javaimports.cache.Cache;
import dev.javaimports.cache.Codec;
import dev.javaimports.edit.javadoc.DocStyle;
import dev.javaimports.edit.javadoc.Formatting;
import dev.javaimports.edit.javadoc.SampleFile;
import dev.javaimports.edit.javadoc.StyleLearner;
import dev.javaimports.edit.javadoc.Width;
import dev.javaimports.edit.javadoc.WrittenWidths;
import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.snapshot.RootSample;
import dev.javaimports.engine.snapshot.RootSnapshot;
import dev.javaimports.engine.snapshot.SourceSnapshot;
import dev.javaimports.files.Fingerprint;
import dev.javaimports.options.Format;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.support.Lazy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives each file of a compilation its Javadoc style. The habits come from a sample of its roots.
 * If they have few comments, they come from the nearest root that has enough, or else from all
 * those together. Which files are selected plays no part.
 */
final class HouseStyles {
  /** A root with fewer follows another, as tests follow their main code. */
  private static final int ENOUGH_COMMENTS = 30;

  private static final int MOST_POOLED_FILES = 400;
  private static final int MOST_OTHER_ROOTS = 20;

  /** A style in the cache, with the digest of the sample that it was learned from. */
  private record Learned(long digest, DocStyle style) {}

  private final Compilation compilation;
  private final Options options;
  private final SourceSnapshot sources;
  private final Cache cache;
  private final WrittenWidths widths;
  private final Lazy<List<RootSample.Entry>> sample = new Lazy<>(this::takeSample);
  private final Map<String, DocStyle> byWidth = new ConcurrentHashMap<>();
  private final Set<DocStyle> explained = new HashSet<>();

  HouseStyles(
      Compilation compilation,
      Options options,
      SourceSnapshot sources,
      Cache cache,
      Consumer<String> warnings) {
    this.compilation = compilation;
    this.options = options;
    this.sources = sources;
    this.cache = cache;
    this.widths = new WrittenWidths(compilation, options, sources::settings, warnings);
  }

  Formatting formattingOf(Path file) {
    if (options.get(Option.FORMAT) != Format.PROJECT) {
      return Formatting.of(
          options.get(Option.FORMAT), options.lineLength(), options.get(Option.FORMAT_MARKDOWN));
    }
    return new Formatting(
        Format.PROJECT,
        options.lineLength(),
        options.get(Option.FORMAT_MARKDOWN),
        () -> styleOf(file));
  }

  /** With {@code explain}, the first file that has a style tells what that is. */
  FileResult explained(FileResult result) {
    if (!options.get(Option.EXPLAIN)
        || options.get(Option.FORMAT) != Format.PROJECT
        || !explained.add(styleOf(result.file()))) {
      return result;
    }
    List<String> lines = new ArrayList<>(result.explanations());
    lines.addAll(styleOf(result.file()).explanation());
    return new FileResult(result.file(), result.findings(), result.change(), List.copyOf(lines));
  }

  private DocStyle styleOf(Path file) {
    Width written = widths.of(file).orElse(null);
    return byWidth.computeIfAbsent(
        written == null ? "" : written.key() + written.origin(),
        key -> cachedOrLearned(key, written));
  }

  private DocStyle cachedOrLearned(String widthKey, @Nullable Width written) {
    ByteWriter digests = new ByteWriter();
    for (RootSample.Entry file : sample.get()) {
      digests.wide(file.digest());
    }
    long digest = Fingerprint.of(digests.toBytes());
    String key = "style " + RootSnapshot.keyOf(compilation.roots().get(0)) + widthKey;
    Learned known = cache.read(key).map(entry -> Codec.decode(Learned.class, entry)).orElse(null);
    if (known != null && known.digest() == digest) {
      return known.style();
    }
    List<SampleFile> files = new ArrayList<>();
    boolean isAsDigested = true;
    for (RootSample.Entry file : sample.get()) {
      files.add(file.content().get());
      isAsDigested &= file.content().get().digest() == file.digest();
    }
    DocStyle style = StyleLearner.learn(files, written);
    if (isAsDigested) {
      cache.write(key, Codec.encode(new Learned(digest, style)).array());
    }
    return style;
  }

  /** The other roots that may be sampled: those of the same module first, then the nearest. */
  private List<SourceRoot> otherRoots() {
    List<SourceRoot> others = new ArrayList<>(compilation.projectRoots());
    Path home = compilation.roots().get(0).directory();
    others.sort(
        (a, b) -> {
          int nearer = sharedNames(home, b.directory()) - sharedNames(home, a.directory());
          return nearer != 0 ? nearer : a.directory().compareTo(b.directory());
        });
    for (Dependency dependency : compilation.dependencies()) {
      if (dependency instanceof Dependency.Sources main
          && main.reach() == Dependency.Reach.MODULE) {
        others.add(0, main.root());
      }
    }
    Set<String> seen = new HashSet<>();
    compilation.roots().forEach(root -> seen.add(root.directory() + " " + root.onlyFiles()));
    others.removeIf(
        root -> root.generated() || !seen.add(root.directory() + " " + root.onlyFiles()));
    return others.subList(0, Math.min(MOST_OTHER_ROOTS, others.size()));
  }

  /**
   * A root with enough comments is never mixed with another. It is mended in its own style, which
   * would shift the mixture from one run to the next.
   */
  private List<RootSample.Entry> takeSample() {
    List<RootSample.Entry> pooled = new ArrayList<>();
    for (SourceRoot root : compilation.roots()) {
      pooled.addAll(root.generated() ? List.of() : sources.root(root).sample.entries());
    }
    if (votes(pooled) >= ENOUGH_COMMENTS) {
      return pooled;
    }
    for (SourceRoot root : otherRoots()) {
      if (pooled.size() > MOST_POOLED_FILES) {
        break;
      }
      List<RootSample.Entry> other = sources.root(root).sample.entries();
      if (votes(other) >= ENOUGH_COMMENTS) {
        return other;
      }
      pooled.addAll(other);
    }
    return pooled;
  }

  private static int votes(List<RootSample.Entry> files) {
    int votes = 0;
    for (RootSample.Entry file : files) {
      votes += file.votes();
    }
    return votes;
  }

  private static int sharedNames(Path one, Path other) {
    int count = 0;
    while (count < Math.min(one.getNameCount(), other.getNameCount())
        && one.getName(count).equals(other.getName(count))) {
      count++;
    }
    return count;
  }
}
