package dev.javaimports.resolve.repair;

import dev.javaimports.index.Library;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.resolve.scope.PackageLikeness;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Guesses the new name of a class or member that is gone, as a line for the user to try in {@code
 * moves}.
 */
record Renames(SymbolTable symbols, Importers importers) {
  private static final double LEAST_LIKENESS = 0.4;
  private static final double CLEAR_LEAD = 0.05;
  private static final int MOST_NAMED = 2;

  /** The likeliest lines, or none. */
  List<String> movesFor(Import lost) {
    String old =
        lost.kind() == Import.Kind.STATIC && symbols.findQualified(lost.container()) == null
            ? lost.container()
            : lost.name();
    TypeInfo owner = symbols.findQualified(Names.parent(old));
    Map<String, Double> points = owner != null ? membersLike(old, owner) : classesLike(old);
    double best = points.values().stream().max(Double::compare).orElse(0.0);
    return points.entrySet().stream()
        .filter(it -> it.getValue() > best - CLEAR_LEAD)
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(MOST_NAMED)
        .map(it -> old + "=" + it.getKey())
        .toList();
  }

  private static Map<String, Double> membersLike(String old, TypeInfo owner) {
    Map<String, Double> points = new TreeMap<>();
    for (Member member : owner.members()) {
      double likeness = likeness(Names.last(old), member.name());
      if (member.is(Flags.STATIC) && !member.is(Flags.PRIVATE) && likeness >= LEAST_LIKENESS) {
        points.put(owner.qualifiedName() + "." + member.name(), likeness);
      }
    }
    return points;
  }

  /** The classes of related packages that have a like name, and can do what the code asks. */
  private Map<String, Double> classesLike(String old) {
    String name = Names.last(old);
    List<String> words = Names.segments(wordsOf(name));
    Set<String> asked = importers.membersAskedOf(old);
    Map<String, Double> points = new TreeMap<>();
    for (Library library :
        Names.isCapitalized(name) ? symbols.index.libraries() : List.<Library>of()) {
      for (String other : library.simpleNames()) {
        String lower = other.toLowerCase(Locale.ROOT);
        double likeness =
            !other.equals(name) && words.stream().anyMatch(lower::contains)
                ? likeness(name, other)
                : 0;
        for (String binaryName :
            likeness >= LEAST_LIKENESS ? library.typesNamed(other) : List.<String>of()) {
          String home = Names.parent(binaryName);
          TypeInfo type =
              PackageLikeness.isRelated(home, Names.parent(old)) && !PackageKinds.isInternal(home)
                  ? library.find(binaryName)
                  : null;
          if (type != null
              && type.enclosing() == null
              && type.is(Flags.PUBLIC)
              && serves(type, old, asked)) {
            points.put(binaryName, likeness + PackageLikeness.of(home, Names.parent(old)));
          }
        }
      }
    }
    return points;
  }

  private boolean serves(TypeInfo type, String old, Set<String> asked) {
    List<SourceFile> users = importers.ofType(old);
    // A library's class does not become one of the project's, least of all one that uses it.
    if (type instanceof SourceType own
        && (users.contains(own.file())
            || !PackageKinds.organizationOf(old)
                .equals(PackageKinds.organizationOf(type.packageName())))) {
      return false;
    }
    return 2 * asked.stream().filter(member -> symbols.hierarchy.mayHave(type, member)).count()
            >= asked.size()
        && (users.isEmpty()
            || users.stream()
                .anyMatch(user -> importers.misfit(type, Names.last(old), user) == null));
  }

  private static double likeness(String one, String other) {
    return PackageLikeness.of(wordsOf(one), wordsOf(other));
  }

  /** The words of a name in camel or constant case, with dots between them. */
  private static String wordsOf(String name) {
    return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", ".").toLowerCase(Locale.ROOT);
  }
}
