package dev.javaimports.index;

import dev.javaimports.cache.ByteReader;
import dev.javaimports.cache.ByteWriter;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * A hash table from a name to a list of names that is searched in its encoded form. Taking it from
 * the cache therefore costs one read, however many classes a jar has.
 */
record NameTable(ByteBuffer bytes) {
  /** The layout is the number of buckets, the offset of each, and then the buckets. */
  static byte[] encode(Map<String, List<String>> entries) {
    int buckets = entries.size() / 2 + 1;
    List<List<String>> keys = new ArrayList<>();
    for (int i = 0; i < buckets; i++) {
      keys.add(new ArrayList<>(2));
    }
    for (String key : entries.keySet()) {
      keys.get(Math.floorMod(key.hashCode(), buckets)).add(key);
    }
    ByteBuffer offsets = ByteBuffer.allocate(Integer.BYTES * (buckets + 1)).putInt(buckets);
    ByteWriter body = new ByteWriter();
    for (List<String> bucket : keys) {
      offsets.putInt(offsets.capacity() + body.size());
      body.number(bucket.size());
      for (String key : bucket) {
        body.text(key);
        List<String> values = entries.getOrDefault(key, List.of());
        body.texts(values.size() < 2 ? values : new TreeSet<>(values));
      }
    }
    return ByteBuffer.allocate(offsets.capacity() + body.size())
        .put(offsets.flip())
        .put(body.toBytes())
        .array();
  }

  List<String> get(String key) {
    int buckets = bytes.getInt(0);
    int offset = bytes.getInt(Integer.BYTES * (1 + Math.floorMod(key.hashCode(), buckets)));
    ByteReader in = new ByteReader(bytes.duplicate().position(offset));
    for (int remaining = in.number(); remaining > 0; remaining--) {
      if (in.text().equals(key)) {
        return in.texts();
      }
      for (int values = in.number(); values > 0; values--) {
        in.block();
      }
    }
    return List.of();
  }

  List<String> keys() {
    int buckets = bytes.getInt(0);
    List<String> keys = new ArrayList<>();
    ByteReader in = new ByteReader(bytes.duplicate().position(Integer.BYTES * (1 + buckets)));
    for (int bucket = 0; bucket < buckets; bucket++) {
      for (int remaining = in.number(); remaining > 0; remaining--) {
        keys.add(in.text());
        for (int values = in.number(); values > 0; values--) {
          in.block();
        }
      }
    }
    return keys;
  }

  /** Files a type under each simple name it may have: a dollar sign may or may not mean nesting. */
  static void addType(Map<String, List<String>> entries, String binaryName) {
    String name = Names.last(binaryName);
    while (!name.isEmpty()) {
      entries.computeIfAbsent(name, key -> new ArrayList<>(1)).add(binaryName);
      name = name.indexOf('$') < 0 ? "" : name.substring(name.indexOf('$') + 1);
    }
  }

  /** Whether a member is a field or method that a static import could bring in. */
  static boolean isOffered(Member member) {
    return member.is(Flags.STATIC)
        && !member.is(Flags.PRIVATE)
        && member.kind() != Member.Kind.TYPE;
  }
}
