package dev.javaimports.source.facts;

import dev.javaimports.cache.ByteReader;
import dev.javaimports.cache.Codec;
import dev.javaimports.support.Lazy;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a file from its bytes alone, which is why it can be cached by content.
 *
 * <p>Facts live in their encoded form and each part is decoded when asked for. That keeps a large
 * project small in memory, and makes fresh and cached facts the same by construction.
 */
public final class FileFacts {
  /** Up to this many types of a file are searched one by one, which takes no memory. */
  private static final int FEW_TYPES = 32;

  private record Parts(
      String packageName,
      List<String> typePaths,
      @Nullable Problem problem,
      @Nullable ModuleFacts module,
      ByteBuffer header,
      ByteBuffer types,
      ByteBuffer uses,
      ByteBuffer outline) {}

  private record Types(List<TypeDeclaration> all) {}

  private final ByteBuffer encoded;
  private final Parts parts;

  private final Lazy<Header> header;
  private final Lazy<Types> types;
  private final Lazy<Map<String, Integer>> typeIndexes = new Lazy<>(this::indexTypes);

  /** Wraps what {@link #encoded} returned. */
  public FileFacts(ByteBuffer encoded) {
    this.encoded = encoded;
    this.parts = Codec.decode(Parts.class, encoded);
    this.header = new Lazy<>(() -> Codec.decode(Header.class, parts.header()));
    this.types = new Lazy<>(() -> Codec.decode(Types.class, parts.types()));
  }

  public static FileFacts of(
      @Nullable Problem problem,
      Header header,
      @Nullable ModuleFacts module,
      List<TypeDeclaration> types,
      Uses uses,
      String outline) {
    return new FileFacts(
        Codec.encode(
            new Parts(
                header.packageName(),
                types.stream().map(TypeDeclaration::path).toList(),
                problem,
                module,
                Codec.encode(header),
                Codec.encode(new Types(types)),
                Codec.encode(uses),
                ByteBuffer.wrap(outline.getBytes(StandardCharsets.UTF_8)))));
  }

  /** The facts of a file that cannot be read: it presumably declares what its path says. */
  public static FileFacts ofUnreadable(Problem problem, Header header, String typeName) {
    TypeDeclaration type = TypeDeclaration.opaque(typeName, TypeDeclaration.TOP_LEVEL);
    return of(problem, header, null, List.of(type), Uses.NONE, "");
  }

  public ByteBuffer encoded() {
    return encoded.duplicate();
  }

  public String packageName() {
    return parts.packageName();
  }

  /**
   * The {@link TypeDeclaration#path} of each of {@link #types}, without the cost of decoding the
   * types.
   */
  public List<String> typePaths() {
    return parts.typePaths();
  }

  /** The first place of a path among {@link #typePaths}, or -1. */
  public int indexOfType(String path) {
    return typePaths().size() <= FEW_TYPES
        ? typePaths().indexOf(path)
        : typeIndexes.get().getOrDefault(path, -1);
  }

  private Map<String, Integer> indexTypes() {
    Map<String, Integer> indexes = new HashMap<>();
    for (int i = 0; i < typePaths().size(); i++) {
      indexes.putIfAbsent(typePaths().get(i), i);
    }
    return indexes;
  }

  public @Nullable Problem problem() {
    return parts.problem();
  }

  public @Nullable ModuleFacts module() {
    return parts.module();
  }

  public Header header() {
    return header.get();
  }

  /** Enclosing types come before those inside them. */
  public List<TypeDeclaration> types() {
    return types.get().all();
  }

  /** Decodes anew on each call, because this is the largest part and is needed only briefly. */
  public Uses uses() {
    return Codec.decode(Uses.class, parts.uses());
  }

  public boolean lacksOutline() {
    return !parts.outline().hasRemaining();
  }

  public Outline outline() {
    return new Outline(new ByteReader(parts.outline()).text(parts.outline().remaining()));
  }
}
