package dev.javaimports.index;

import dev.javaimports.source.facts.ModuleFacts;
import dev.javaimports.support.Lazy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which modules a compilation reads. Where a module is unknown, it assumes the most. */
public final class ModuleGraph {
  /** What an automatic module requires. */
  static final String AUTOMATIC = "*";

  private final @Nullable ModuleFacts own;
  private final @Nullable ModuleFacts host;
  private final JdkModules jdk;
  private final List<Library> libraries;
  private final Lazy<Map<String, ModuleFacts>> dependencies = new Lazy<>(this::dependencyModules);
  private final Lazy<Set<String>> readable = new Lazy<>(this::readableModules);

  /**
   * Tests have no {@code own} module, but are compiled as a part of the main code's, their {@code
   * host}.
   */
  ModuleGraph(
      @Nullable ModuleFacts own,
      @Nullable ModuleFacts host,
      JdkModules jdk,
      List<Library> libraries) {
    this.own = own;
    this.host = host;
    this.jdk = jdk;
    this.libraries = libraries;
  }

  boolean canRead(Library library, String packageName) {
    ModuleFacts module = own == null ? null : library.moduleOf(packageName);
    if (module == null) {
      return true;
    }
    boolean mayBeRead = false;
    for (String name : readable.get()) {
      ModuleFacts read = module(name);
      // Reading one automatic module means reading them all, and an unknown one may lead anywhere.
      mayBeRead |=
          read == null || name.equals(module.name()) || (isAutomatic(read) && isAutomatic(module));
    }
    return mayBeRead && exportsOf(module).contains(packageName);
  }

  /** The packages that {@code import module} brings in; empty if the module is unknown. */
  public Optional<Set<String>> exportedBy(String moduleName) {
    Set<String> packages = new TreeSet<>();
    for (String name : withImplied(List.of(moduleName))) {
      ModuleFacts module = module(name);
      if (module == null) {
        return Optional.empty();
      }
      packages.addAll(exportsOf(module));
    }
    return Optional.of(packages);
  }

  /**
   * An automatic module passes on every other one, as far as the build puts it on the module path.
   */
  public Set<String> passedOnBy(String moduleName) {
    Set<String> packages = new TreeSet<>();
    if (withImplied(List.of(moduleName)).stream()
        .map(this::module)
        .anyMatch(it -> it != null && isAutomatic(it))) {
      dependencies.get().values().stream()
          .filter(ModuleGraph::isAutomatic)
          .forEach(other -> packages.addAll(exportsOf(other)));
    }
    return packages;
  }

  private Set<String> exportsOf(ModuleFacts module) {
    Set<String> packages = new HashSet<>();
    for (String export : module.exports()) {
      int slash = export.indexOf('/');
      if (slash < 0 || (host != null && export.substring(slash + 1).equals(host.name()))) {
        packages.add(slash < 0 ? export : export.substring(0, slash));
      }
    }
    return packages;
  }

  private Set<String> readableModules() {
    List<String> required = new ArrayList<>(own == null ? List.of() : own.requires());
    required.add("java.base");
    return withImplied(required);
  }

  private Set<String> withImplied(List<String> names) {
    Set<String> all = new HashSet<>();
    for (Deque<String> pending = new ArrayDeque<>(names); !pending.isEmpty(); ) {
      String name = pending.remove();
      ModuleFacts module = all.add(name) ? module(name) : null;
      if (module != null) {
        pending.addAll(module.requiresTransitive());
      }
    }
    return all;
  }

  private @Nullable ModuleFacts module(String name) {
    ModuleFacts module = jdk.module(name);
    return module != null ? module : dependencies.get().get(name);
  }

  private Map<String, ModuleFacts> dependencyModules() {
    Map<String, ModuleFacts> modules = new HashMap<>();
    for (Library library : libraries) {
      ModuleFacts module = library.moduleOf("");
      if (module != null) {
        modules.putIfAbsent(module.name(), module);
      }
    }
    return modules;
  }

  private static boolean isAutomatic(ModuleFacts module) {
    return module.requires().contains(AUTOMATIC);
  }
}
