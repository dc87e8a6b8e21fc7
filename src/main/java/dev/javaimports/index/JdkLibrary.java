package dev.javaimports.index;

import dev.javaimports.source.facts.ModuleFacts;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The JDK at a project's level. Only that level's API is offered for import. With {@code -source},
 * the compiler still sees the running JDK's newer classes, so existing names resolve against those.
 */
final class JdkLibrary implements Library {
  final JdkModules modules;
  private final BinaryLibrary running;

  /** The level's own API, if it is not the running JDK's. It may hold classes since removed. */
  final @Nullable BinaryLibrary past;

  private final boolean isRelease;

  JdkLibrary(
      JdkModules modules, BinaryLibrary running, @Nullable BinaryLibrary past, boolean isRelease) {
    this.modules = modules;
    this.running = running;
    this.past = past;
    this.isRelease = isRelease;
  }

  @Override
  public @Nullable TypeInfo find(String binaryName) {
    return (past != null && isRelease) ? past.find(binaryName) : running.find(binaryName);
  }

  /** Whether a type exists only because the running JDK is newer than the project's level. */
  boolean isNewerThanLevel(String binaryName) {
    return past != null
        && !isRelease
        && isStandard(binaryName)
        && past.entryOf(binaryName) == null
        && running.find(binaryName) != null;
  }

  /** Old releases are recorded without classes such as {@code sun.misc.Unsafe}, which they had. */
  private boolean isStandard(String binaryName) {
    return !binaryName.startsWith("sun.") && !modules.opens(Names.parent(binaryName));
  }

  @Override
  public boolean hasPackage(String name) {
    return (past != null && isRelease) ? past.hasPackage(name) : modules.hasPackage(name);
  }

  @Override
  public List<String> typesNamed(String simpleName) {
    Set<String> names = atLevel(library -> library.typesNamed(simpleName));
    for (String packageName : List.of("sun.misc", "sun.reflect")) {
      if (past != null
          && !isRelease
          && !modules.hides(packageName)
          && running.find(packageName + "." + simpleName) != null) {
        names.add(packageName + "." + simpleName);
      }
    }
    return List.copyOf(names);
  }

  /** The types of the running JDK's API that the project's level lacks. */
  List<TypeInfo> newerTypesNamed(String simpleName) {
    List<TypeInfo> types = new ArrayList<>();
    for (String name : running.typesNamed(simpleName)) {
      boolean isNewer = past != null && isStandard(name) && past.entryOf(name) == null;
      TypeInfo type = isNewer ? running.find(name) : null;
      if (type != null && !modules.hides(type.packageName())) {
        types.add(type);
      }
    }
    return types;
  }

  @Override
  public Collection<String> simpleNames() {
    return (past == null ? running : past).simpleNames();
  }

  @Override
  public List<String> ownersOfStatic(String memberName) {
    return List.copyOf(atLevel(library -> library.ownersOfStatic(memberName)));
  }

  /**
   * The record of an old release has no internals, so the opened ones come from the running JDK.
   */
  private Set<String> atLevel(Function<Library, List<String>> query) {
    Set<String> names = new TreeSet<>(query.apply(past == null ? running : past));
    if (past != null && !isRelease && modules.opensAny()) {
      query.apply(running).stream()
          .filter(it -> modules.opens(Names.parent(it)))
          .forEach(names::add);
    }
    return names;
  }

  @Override
  public @Nullable ModuleFacts moduleOf(String packageName) {
    return modules.moduleOf(packageName);
  }
}
