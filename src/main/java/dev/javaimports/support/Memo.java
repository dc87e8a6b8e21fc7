package dev.javaimports.support;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers the results of a function. It holds no lock, so the function may ask for further
 * results and may take long. Threads that ask at once may each compute a result, and all get the
 * first.
 */
public final class Memo<K, V> {
  private final Map<K, V> known = new ConcurrentHashMap<>();

  public V get(K key, Function<K, V> function) {
    V value = known.get(key);
    if (value != null) {
      return value;
    }
    V fresh = function.apply(key);
    return Objects.requireNonNullElse(known.putIfAbsent(key, fresh), fresh);
  }
}
