package dev.javaimports.index;

import dev.javaimports.files.FileStore;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.RestOfProject;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.source.facts.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Finds the types that exist near a compilation, but that are not on its class path. */
public final class OutOfReach {
  /** Why a type cannot be used. */
  public enum Place {
    NEWER_JAVA,
    OWN_TESTS,
    TEST_SCOPE,
    OTHER_MODULE,
    OTHER_TESTS,
    /** In another module of a build that was not read, so that the type may be usable after all. */
    UNREAD_MODULE
  }

  /**
   * A type that was found out of reach. {@code home} is the name of its jar or the coordinates of
   * its module, and is empty for other places.
   */
  public record Namesake(TypeInfo type, Place place, String home) {}

  private final Compilation compilation;
  private final Libraries libraries;
  private final FileStore store;
  private final Set<Path> inView;
  private final Function<SourceRoot, SourceLibrary> sources;

  OutOfReach(
      Compilation compilation,
      Libraries libraries,
      Function<SourceRoot, SourceLibrary> sources,
      FileStore store) {
    this.store = store;
    this.compilation = compilation;
    this.libraries = libraries;
    this.sources = sources;
    this.inView = directoriesOf(compilation.dependencies());
    compilation.roots().forEach(root -> inView.add(root.directory()));
  }

  /** The roots of an unread build's other projects that have a package. Only these are opened. */
  List<SourceLibrary> unreadWith(String packageName) {
    List<SourceLibrary> found = new ArrayList<>();
    for (RestOfProject.ModuleRoot part : compilation.restOfProject().moduleRoots()) {
      if (part.module().isEmpty()
          && !packageName.isEmpty()
          && !inView.contains(part.root().directory())
          && libraries.holdsPackage(part.root(), packageName, store)) {
        found.add(sources.apply(part.root()));
      }
    }
    found.removeIf(library -> !library.hasPackage(packageName));
    return found;
  }

  /**
   * The types of a simple name that are out of reach, the nearest first, and each qualified name
   * once.
   */
  public List<Namesake> typesNamed(String name) {
    List<Namesake> found = new ArrayList<>();
    for (TypeInfo type : libraries.jdk(compilation.level()).newerTypesNamed(name)) {
      found.add(new Namesake(type, Place.NEWER_JAVA, ""));
    }
    RestOfProject restOfProject = compilation.restOfProject();

    for (RestOfProject.ModuleRoot part : restOfProject.moduleRoots()) {
      // A root is parsed only if a file's name promises the type.
      if (!inView.contains(part.root().directory())
          && libraries.fileNamesIn(part.root(), store).contains(name + ".java")) {
        add(found, sources.apply(part.root()), name, placeOf(part), part.module());
      }
    }
    for (Dependency dependency : restOfProject.testOnly()) {
      if (dependency instanceof Dependency.Binary jar) {
        Library library = libraries.binary(jar.path(), compilation.level());
        add(found, library, name, Place.TEST_SCOPE, String.valueOf(jar.path().getFileName()));
      }
    }
    found.sort(Comparator.comparing(Namesake::place));
    Set<String> seen = new HashSet<>();
    found.removeIf(namesake -> !seen.add(namesake.type().qualifiedName()));
    return found;
  }

  private Place placeOf(RestOfProject.ModuleRoot part) {
    RestOfProject restOfProject = compilation.restOfProject();
    if (part.module().isEmpty()) {
      return Place.UNREAD_MODULE;
    } else if (restOfProject.compiledLater().contains(part.root())) {
      return Place.OWN_TESTS;
    } else if (part.isForTests()) {
      return Place.OTHER_TESTS;
    }
    return directoriesOf(restOfProject.testOnly()).contains(part.root().directory())
        ? Place.TEST_SCOPE
        : Place.OTHER_MODULE;
  }

  private static Set<Path> directoriesOf(List<Dependency> dependencies) {
    Set<Path> directories = new HashSet<>();
    for (Dependency dependency : dependencies) {
      if (dependency instanceof Dependency.Sources sibling) {
        directories.add(sibling.root().directory());
      }
    }
    return directories;
  }

  private static void add(
      List<Namesake> found, Library library, String name, Place place, String home) {
    for (String binaryName : library.typesNamed(name)) {
      TypeInfo type = library.find(binaryName);
      if (type != null && Names.last(type.qualifiedName()).equals(name)) {
        found.add(new Namesake(type, place, home));
      }
    }
  }
}
