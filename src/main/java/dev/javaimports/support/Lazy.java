package dev.javaimports.support;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed once, by the first thread that needs it. */
public final class Lazy<T> {
  private final Supplier<T> supplier;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> supplier) {
    this.supplier = supplier;
  }

  public T get() {
    T known = value;
    if (known == null) {
      synchronized (this) {
        known = value;
        if (known == null) {
          known = supplier.get();
          value = known;
        }
      }
    }
    return known;
  }
}
