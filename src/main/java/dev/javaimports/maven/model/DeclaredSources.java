package dev.javaimports.maven.model;

import dev.javaimports.project.FilePatterns;
import dev.javaimports.project.JavaLevel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** The Java entries in the {@code <sources>} of a module and its parents. */
final class DeclaredSources {
  /** Folders that are compiled alike, as far as their entries say. */
  record RootGroup(Optional<JavaLevel> target, FilePatterns patterns, List<String> directories) {
    static RootGroup plain(List<String> directories) {
      return new RootGroup(Optional.empty(), FilePatterns.ALL, directories);
    }

    /** The entries' patterns together with those of the compiler plugin. */
    FilePatterns within(FilePatterns compiler) {
      return new FilePatterns(
          patterns.includes().isEmpty() ? compiler.includes() : patterns.includes(),
          Stream.concat(compiler.excludes().stream(), patterns.excludes().stream()).toList());
    }
  }

  private final Expressions expressions;
  private final List<Xpp3Dom> entries;

  DeclaredSources(Expressions expressions) {
    this.expressions = expressions;
    this.entries =
        expressions.lineage().stream()
            .filter(pom -> NewerPom.isNewer(pom.model()))
            .flatMap(pom -> new NewerPom(pom.file().toPath()).sources().stream())
            .filter(entry -> value(entry, "lang", "java").equals("java"))
            .toList();
  }

  /**
   * The groups of the main or the test code, at least one. The base comes first, then the later
   * releases that overlay it.
   */
  List<RootGroup> groups(boolean tests, String usualDirectory) {
    String scope = tests ? "test" : "main";
    List<Xpp3Dom> inScope = entries.stream().filter(it -> scope(it).equals(scope)).toList();
    Map<List<Object>, RootGroup> groups = new LinkedHashMap<>();
    for (Xpp3Dom entry : inScope) {
      if (!value(entry, "enabled", "true").equals("false")) {
        RootGroup own =
            new RootGroup(
                target(entry), patterns(entry).orElse(FilePatterns.ALL), new ArrayList<>());
        groups
            .computeIfAbsent(List.of(own.target(), own.patterns()), key -> own)
            .directories()
            .add(directory(entry));
      }
    }
    if (groups.isEmpty()) {
      return List.of(RootGroup.plain(inScope.isEmpty() ? List.of(usualDirectory) : List.of()));
    }
    return groups.values().stream()
        .sorted(Comparator.comparing(it -> it.target().map(JavaLevel::feature).orElse(0)))
        .toList();
  }

  /** False for several Java modules in one project, or for a value that cannot be worked out. */
  boolean areUnderstood() {
    return entries.stream().map(it -> value(it, "module", "")).distinct().count() <= 1
        && entries.stream().allMatch(this::isUnderstood);
  }

  private boolean isUnderstood(Xpp3Dom entry) {
    return List.of("main", "test").contains(scope(entry))
        && !Expressions.isUnknown(directory(entry))
        && (value(entry, "targetVersion", "").isEmpty() || target(entry).isPresent())
        && patterns(entry).isPresent();
  }

  private Optional<JavaLevel> target(Xpp3Dom entry) {
    return JavaLevel.parse(value(entry, "targetVersion", ""), true);
  }

  /** The entry's includes and excludes. Empty if a pattern has a syntax other than Ant's. */
  private Optional<FilePatterns> patterns(Xpp3Dom entry) {
    List<String> includes = values(entry, "includes");
    List<String> excludes = values(entry, "excludes");
    boolean isAnt =
        Stream.concat(includes.stream(), excludes.stream())
            .noneMatch(it -> it.matches("(glob|regex):.*") || Expressions.isUnknown(it));
    return isAnt ? Optional.of(new FilePatterns(includes, excludes)) : Optional.empty();
  }

  private String directory(Xpp3Dom entry) {
    return value(
        entry, "directory", "src/" + value(entry, "module", ".") + "/" + scope(entry) + "/java");
  }

  private String scope(Xpp3Dom entry) {
    return value(entry, "scope", "main");
  }

  private List<String> values(Xpp3Dom entry, String list) {
    return Xml.texts(entry, list).stream().map(expressions::evaluate).toList();
  }

  private String value(Xpp3Dom entry, String name, String byDefault) {
    String text = expressions.evaluate(Xml.text(entry, name));
    return text.isEmpty() ? byDefault : text;
  }
}
