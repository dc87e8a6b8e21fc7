package dev.javaimports.maven.model;

import dev.javaimports.files.BuildFiles;
import dev.javaimports.project.SourceRoot;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a module keeps its code and how it compiles it.
 *
 * @param id {@code groupId:artifactId:version}
 * @param further the other executions of the compiler, as for a multi-release jar
 */
public record ModuleLayout(
    String id, Path pom, Path directory, SourceSet main, SourceSet test, List<SourceSet> further) {
  /**
   * The usual folders of other languages. Java code may use what their sources declare, whether or
   * not their compilers have run.
   */
  public static final List<String> OTHER_LANGUAGES =
      List.of("kotlin", "groovy", "scala", "proto", "protobuf");

  /** The main code, the tests, then the others. A file belongs to the first that compiles it. */
  List<SourceSet> sourceSets() {
    List<SourceSet> all = new ArrayList<>(List.of(main, test));
    all.addAll(further);
    return all;
  }

  /** The other source sets of this module whose classes the given one can use. */
  List<SourceSet> seenBy(SourceSet sources) {
    List<SourceSet> seen = new ArrayList<>();
    for (SourceSet usual : sources.isForTests() ? List.of(test, main) : List.of(main)) {
      for (SourceSet other : withAdditions(usual)) {
        if (other.isForTests() != sources.isForTests()
            || !other.written().equals(sources.written())) {
          seen.add(other);
        }
      }
    }
    return seen;
  }

  /**
   * The main code or the tests, followed by the executions that add classes to them. An execution
   * of a later level adds none, as it only overlays them in a multi-release jar.
   */
  List<SourceSet> withAdditions(SourceSet usual) {
    List<SourceSet> all = new ArrayList<>(List.of(usual));
    for (SourceSet other : further) {
      if (other.isForTests() == usual.isForTests()
          && !other.written().equals(usual.written())
          && other.level().feature() <= usual.level().feature()) {
        all.add(other);
      }
    }
    return all;
  }

  /** One warning for each unknown root, because a check must not pass over a root in silence. */
  public List<String> warnings() {
    Set<String> warnings = new LinkedHashSet<>();
    for (SourceSet sources : sourceSets()) {
      for (String root : sources.unknownRoots()) {
        warnings.add(
            pom
                + ": the source root "
                + root
                + " is not processed, because its expression is unknown. Define the property in the POM or in .mvn/maven.config.");
      }
    }
    return new ArrayList<>(warnings);
  }

  /** The written roots of every source set. */
  public List<SourceRoot> writtenRoots(@Nullable Charset encodingOverride) {
    List<SourceRoot> roots = new ArrayList<>();
    for (SourceSet sources : sourceSets()) {
      roots.addAll(writtenRoots(sources, encodingOverride));
    }
    return roots;
  }

  /** The roots that the POM names and people write. */
  List<SourceRoot> javaRoots(SourceSet sources, @Nullable Charset encodingOverride) {
    List<SourceRoot> roots = new ArrayList<>();
    for (Path folder : sources.written()) {
      roots.add(
          new SourceRoot(
              folder, encoding(sources, encodingOverride), false, List.of(), sources.compiled()));
    }
    return roots;
  }

  /** The Java roots, and the usual folders of other languages where they exist. */
  List<SourceRoot> writtenRoots(SourceSet sources, @Nullable Charset encodingOverride) {
    List<SourceRoot> roots = javaRoots(sources, encodingOverride);
    Path parent = sources.usualFolder(directory);
    String[] names = parent.toFile().list();
    List<String> present = names == null ? List.of() : List.of(names);
    for (String language : OTHER_LANGUAGES) {
      if (present.contains(language) && !overlapsRoot(parent.resolve(language))) {
        roots.add(SourceRoot.of(parent.resolve(language), encoding(sources, encodingOverride)));
      }
    }
    return roots;
  }

  List<SourceRoot> allRoots(SourceSet sources, @Nullable Charset encodingOverride) {
    List<SourceRoot> roots = writtenRoots(sources, encodingOverride);
    for (Path folder : sources.generated()) {
      roots.add(new SourceRoot(folder, encoding(sources, encodingOverride), true, List.of()));
    }
    return List.copyOf(roots);
  }

  private boolean overlapsRoot(Path folder) {
    return BuildFiles.overlapsAny(folder, main.written())
        || BuildFiles.overlapsAny(folder, main.generated())
        || BuildFiles.overlapsAny(folder, test.written())
        || BuildFiles.overlapsAny(folder, test.generated());
  }

  private Charset encoding(SourceSet sources, @Nullable Charset override) {
    try {
      return override != null ? override : Charset.forName(sources.encoding());
    } catch (IllegalArgumentException e) {
      throw new MavenModelException(
          pom
              + ": Java does not know the source encoding '"
              + sources.encoding()
              + "'. Name a charset such as UTF-8 in project.build.sourceEncoding or in the"
              + " compiler plugin's <encoding>.",
          e);
    }
  }
}
