package dev.javaimports.index;

import dev.javaimports.source.facts.ModuleFacts;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A jar, a class folder, a source root or the JDK. Any thread may ask, and work is done lazily. */
public interface Library {
  @Nullable TypeInfo find(String binaryName);

  boolean hasPackage(String name);

  /** The binary names of the types that may have this simple name, sorted. */
  List<String> typesNamed(String simpleName);

  /** Every name that {@link #typesNamed} knows, and possibly others, in no order. */
  Collection<String> simpleNames();

  /** The binary names of the types that declare a static field or method of this name, sorted. */
  List<String> ownersOfStatic(String memberName);

  /** The module that a package of this library is in, if it is known. */
  @Nullable ModuleFacts moduleOf(String packageName);
}
