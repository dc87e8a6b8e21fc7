package dev.javaimports.index;

import dev.javaimports.source.facts.FileFacts;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.TypeDeclaration;
import dev.javaimports.support.Lazy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A source file, of which no more is read than is asked for. Files compare by identity.
 *
 * <p>What other files can name in it always comes from its sketch, even when its facts are at hand.
 * So no answer depends on which files happen to have been parsed.
 */
public final class SourceFile {
  /** For a file whose facts do not come from its bytes. */
  public static final long NO_FINGERPRINT = -1;

  /** Up to this many types are all handed out, which spares most files a table. */
  private static final int MOST_TYPES_UNINDEXED = 32;

  /** The three depths to which a file can be read, from cheap to costly. Any thread may ask. */
  public interface Content {
    /** A sketch of the start of the file at least. */
    Sketch start();

    Sketch sketch();

    FileFacts facts();

    long fingerprint();
  }

  private record Parsed(long fingerprint, FileFacts facts, Sketch sketch) implements Content {
    @Override
    public Sketch start() {
      return sketch;
    }
  }

  private final Path path;
  private final Content content;
  private final Lazy<Header> header;
  private final Lazy<List<Import>> imports = new Lazy<>(() -> List.copyOf(header().imported()));
  private final Lazy<List<SourceType>> namedTypes = new Lazy<>(this::readNamedTypes);
  private final Lazy<List<SourceType>> types = new Lazy<>(this::readTypes);
  private final Lazy<Map<String, List<SourceType>>> typesByEnding =
      new Lazy<>(
          () ->
              namedTypes().stream().collect(Collectors.groupingBy(type -> endingOf(type.path()))));

  public SourceFile(Path path, long fingerprint, FileFacts facts) {
    this(path, new Parsed(fingerprint, facts, SketchReader.of(facts)));
  }

  public SourceFile(Path path, Content content) {
    this.path = path;
    this.content = content;
    this.header = new Lazy<>(() -> content.sketch().header());
  }

  public Path path() {
    return path;
  }

  /** The fingerprint of the file's bytes. */
  public long fingerprint() {
    return content.fingerprint();
  }

  /** This parses the file, unless that is done or cached. */
  public FileFacts facts() {
    return content.facts();
  }

  public String packageName() {
    return content.start().packageName();
  }

  public Header header() {
    return header.get();
  }

  public List<Import> imports() {
    return imports.get();
  }

  /** The file's name without its extension, which by convention is that of its type. */
  public String baseName() {
    String name = path.toString();
    int start = name.lastIndexOf(path.getFileSystem().getSeparator()) + 1;
    return name.substring(start, Math.max(start, name.lastIndexOf('.')));
  }

  public boolean declares(@Nullable TypeInfo type) {
    return type instanceof SourceType source && source.file().equals(this);
  }

  /** The types that other files can name. Enclosing ones come first. */
  public List<SourceType> namedTypes() {
    return namedTypes.get();
  }

  /** Some of {@link #namedTypes}, among them all whose path ends as this name or path does. */
  List<SourceType> namedTypesLike(String name) {
    return namedTypes().size() <= MOST_TYPES_UNINDEXED
        ? namedTypes()
        : typesByEnding.get().getOrDefault(endingOf(name), List.of());
  }

  private static String endingOf(String path) {
    return path.substring(path.lastIndexOf('$') + 1);
  }

  private List<SourceType> readNamedTypes() {
    List<SourceType> named = new ArrayList<>();
    for (Sketch.Type type : content.sketch().types()) {
      boolean isTopLevel = type.parent() == TypeDeclaration.TOP_LEVEL;
      named.add(new SourceType(this, type.path(), isTopLevel ? null : named.get(type.parent())));
    }
    return List.copyOf(named);
  }

  /** The type at an index of {@link FileFacts#types}. */
  public SourceType type(int index) {
    return types.get().get(index);
  }

  private List<SourceType> readTypes() {
    FileFacts facts = facts();
    SourceType[] all = new SourceType[facts.typePaths().size()];
    for (SourceType type : namedTypes()) {
      if (type.index() >= 0 && all[type.index()] == null) {
        all[type.index()] = type;
      }
    }
    for (int i = 0; i < all.length; i++) {
      if (all[i] == null) {
        int parent = facts.types().get(i).parent();
        boolean isTopLevel = parent == TypeDeclaration.TOP_LEVEL;
        all[i] = new SourceType(this, i, isTopLevel ? null : all[parent]);
      }
    }
    return List.of(all);
  }

  /** False only if the file's code does not have this word. */
  public boolean mayMention(String word) {
    return !Names.isCapitalized(word)
        || Arrays.binarySearch(keys(Sketch.Words.MENTIONED), Sketch.keyOf(word)) >= 0;
  }

  boolean isSketched() {
    return content.start().isWhole();
  }

  int[] keys(Sketch.Words words) {
    return (words == Sketch.Words.IMPORTED ? content.start() : content.sketch()).keys(words);
  }
}
