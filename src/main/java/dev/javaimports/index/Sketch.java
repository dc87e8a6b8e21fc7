package dev.javaimports.index;

import dev.javaimports.cache.ByteReader;
import dev.javaimports.cache.ByteWriter;
import dev.javaimports.source.facts.FileFacts;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Span;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What the lexer can tell of a file, at a small part of the cost of its {@link FileFacts}: enough
 * to index it, and to rule it out of a search. A sketch of only the file's start has the package
 * and the keys of the imports; a whole one also has the header, the types and the words of the
 * code.
 *
 * <p>Words are kept as keys, which two words may share. So a key says where to look, and no more.
 */
public final class Sketch {
  /** A kind of word. Only a whole sketch has the last three. */
  public enum Words {
    /** The simple name of each import, or {@link #WILDCARD}. */
    IMPORTED,
    /** The simple name of each type that other files can name. */
    TYPES,
    /** The members of those types that may be static. */
    STATICS,
    /** Every capitalized word. */
    MENTIONED
  }

  /** A type that other files can name, and the index of the one around it. */
  public record Type(String path, int parent) {}

  public static final String WILDCARD = "*";

  /** A key this long takes three bytes, and is rarely shared even in a large module. */
  private static final int KEY_MASK = (1 << 21) - 1;

  private static final List<Import.Kind> KINDS = List.of(Import.Kind.values());

  private final ByteBuffer encoded;
  private final String packageName;
  private final boolean isWhole;

  /** Wraps what {@link #encoded} returned. */
  public Sketch(ByteBuffer encoded) {
    ByteReader in = new ByteReader(encoded);
    this.encoded = encoded;
    this.packageName = in.text();
    this.isWhole = in.flag();
  }

  static Sketch ofStart(String packageName, Keys imported) {
    return new Sketch(ByteBuffer.wrap(start(packageName, false, imported).toBytes()));
  }

  static Sketch of(Header header, List<Type> types, Keys statics, Keys mentioned) {
    ByteWriter paths = new ByteWriter();
    Keys names = new Keys();
    paths.number(types.size());
    for (Type type : types) {
      paths.text(type.path());
      paths.number(type.parent() + 1);
      // A dollar sign may or may not mean nesting.
      int start = 0;
      do {
        names.add(type.path().substring(start).hashCode());
        start = type.path().indexOf('$', start) + 1;
      } while (start > 0);
    }
    ByteWriter out = start(header.packageName(), true, importKeys(header.imported()));
    out.block(names.encode());
    out.block(statics.encode());
    out.block(mentioned.encode());
    out.block(ByteBuffer.wrap(paths.toBytes()));
    write(header, out);
    return new Sketch(ByteBuffer.wrap(out.toBytes()));
  }

  private static ByteWriter start(String packageName, boolean isWhole, Keys imported) {
    ByteWriter out = new ByteWriter();
    out.text(packageName);
    out.flag(isWhole);
    out.block(imported.encode());
    return out;
  }

  private static Keys importKeys(List<Import> imports) {
    Keys keys = new Keys();
    for (Import each : imports) {
      keys.add((each.isSingle() ? each.simpleName() : WILDCARD).hashCode());
    }
    return keys;
  }

  /** The keys that a file with these imports has for {@link Words#IMPORTED}. */
  public static int[] keysOf(List<Import> imports) {
    return importKeys(imports).distinct();
  }

  public static int keyOf(String word) {
    return word.hashCode() & KEY_MASK;
  }

  public ByteBuffer encoded() {
    return encoded.duplicate();
  }

  public String packageName() {
    return packageName;
  }

  public boolean isWhole() {
    return isWhole;
  }

  public Header header() {
    ByteReader in = before(Words.values().length + 1);
    int packageEnd = in.number();
    ImportStatement[] imports = new ImportStatement[in.number()];
    for (int i = 0; i < imports.length; i++) {
      Import imported = new Import(KINDS.get(in.number()), in.text());
      imports[i] =
          new ImportStatement(imported, new Span(in.number(), in.number()), in.flag(), in.flag());
    }
    return new Header(packageName, packageEnd, List.of(imports));
  }

  /**
   * One save may decode the header of every file, which is too many for the reflection of a codec.
   */
  private static void write(Header header, ByteWriter out) {
    out.number(header.packageEnd());
    out.number(header.imports().size());
    for (ImportStatement statement : header.imports()) {
      out.number(KINDS.indexOf(statement.imported().kind()));
      out.text(statement.imported().name());
      out.number(statement.span().start());
      out.number(statement.span().end());
      out.flag(statement.isPinned());
      out.flag(statement.startsGroup());
    }
  }

  /** Whether both have the same package and the same keys of imports. */
  public boolean startsLike(Sketch other) {
    return packageName.equals(other.packageName)
        && before(0).block().equals(other.before(0).block());
  }

  /** The keys of one kind of word, sorted and without repeats. */
  @SuppressWarnings("EnumOrdinal") // A cache entry is only ever read by the build that wrote it.
  public int[] keys(Words words) {
    ByteReader in = part(words.ordinal());
    int[] keys = new int[in.number()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = in.number();
    }
    return keys;
  }

  /** Enclosing types come before those inside them. */
  public List<Type> types() {
    ByteReader in = part(Words.values().length);
    List<Type> types = new ArrayList<>();
    for (int left = in.number(); left > 0; left--) {
      types.add(new Type(in.text(), in.number() - 1));
    }
    return types;
  }

  private ByteReader part(int index) {
    ByteReader in = before(index);
    in.number(); // Skips the part's length.
    return in;
  }

  private ByteReader before(int index) {
    ByteReader in = new ByteReader(encoded);
    in.skipBlock();
    in.flag();
    for (int i = 0; i < index; i++) {
      in.skipBlock();
    }
    return in;
  }

  /** Collects the keys of one kind of word. */
  static final class Keys {
    private int[] keys = new int[32];
    private int count;

    /** Takes the {@link String#hashCode} of a word. */
    void add(int hash) {
      if (count == keys.length) {
        keys = Arrays.copyOf(keys, count * 2);
      }
      keys[count++] = hash & KEY_MASK;
    }

    private int[] distinct() {
      Arrays.sort(keys, 0, count);
      int distinct = 0;
      for (int i = 0; i < count; i++) {
        if (distinct == 0 || keys[i] != keys[distinct - 1]) {
          keys[distinct++] = keys[i];
        }
      }
      return Arrays.copyOf(keys, distinct);
    }

    private ByteBuffer encode() {
      int[] distinct = distinct();
      ByteWriter out = new ByteWriter();
      out.number(distinct.length);
      for (int key : distinct) {
        out.number(key);
      }
      return ByteBuffer.wrap(out.toBytes());
    }
  }
}
