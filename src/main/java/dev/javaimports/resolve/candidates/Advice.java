package dev.javaimports.resolve.candidates;

import dev.javaimports.index.Origin;
import dev.javaimports.index.OutOfReach;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.options.Options;
import dev.javaimports.resolve.scope.Binding;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Says why a name has no candidate, and what to do about it. */
public final class Advice {
  public static final String UNWRITTEN_METHOD = "it may be a method that is not written yet";

  private static final int MOST_NAMED = 3;

  /**
   * A shorter name gets no suggestion, because nearly every one is a letter away from some class.
   */
  private static final int SHORTEST_MISSPELLING = 4;

  /** The most names in one file that get a suggestion, since each search reads all class names. */
  private static final int MOST_SPELLINGS = 200;

  private final FileScope scope;
  private final Options options;

  private int spellingsSought;

  /** What stands between the code and a namesake. The remedy is empty if none is known. */
  private record Obstacle(String fact, String remedy) {}

  public Advice(FileScope scope, Options options) {
    this.scope = scope;
    this.options = options;
  }

  public String about(UnresolvedName name) {
    boolean isType = name.kind == Member.Kind.TYPE;
    List<Obstacle> obstacles = new ArrayList<>(isType ? outOfReach(name) : List.of());
    name.rejected.forEach(
        (label, rejection) -> {
          if (isType || rejection.isBan()) {
            obstacles.add(obstacleTo(label, rejection));
          }
        });
    obstacles.sort(Comparator.comparing(obstacle -> obstacle.remedy().isEmpty()));
    String remedy = obstacles.isEmpty() ? "" : obstacles.get(0).remedy();
    if (remedy.isEmpty() && isType) {
      remedy = spelling(name);
    }
    if (obstacles.isEmpty()) {
      return remedy.isEmpty() ? likeliestCause(name) : remedy;
    }
    String facts = Words.list(obstacles.stream().map(Obstacle::fact).toList());
    return remedy.isEmpty() ? facts : facts + "; " + remedy;
  }

  /** Most classes come from elsewhere, but most methods and variables are the file's own. */
  private static String likeliestCause(UnresolvedName name) {
    boolean isOnlyQualifier =
        name.uses.stream().allMatch(use -> use.role() == NameUse.Role.QUALIFIER);
    if (name.kind == Member.Kind.METHOD) {
      return UNWRITTEN_METHOD + ": write it, or check the spelling";
    } else if (name.kind == Member.Kind.FIELD
        || (isOnlyQualifier && Names.isConstantCase(name.name))) {
      return "it may be a "
          + (Names.isCapitalized(name.name) ? "constant" : "variable")
          + " that is not declared yet: declare it, or check the spelling";
    }
    return "check the spelling, or add the dependency that has it";
  }

  /** The warning that a choice had rivals. */
  public static String onTie(String name, String choice, String rivals) {
    return name
        + " is ambiguous: chose "
        + choice
        + " over "
        + rivals
        + " (set <prefer> to decide)";
  }

  private Obstacle obstacleTo(String label, Rejection rejection) {
    boolean isHidden = rejection.equals(Rejection.NOT_ACCESSIBLE);
    TypeInfo type = isHidden ? scope.findQualified(label) : null;
    if (type == null) {
      return new Obstacle(
          label + " " + rejection.text(),
          rejection.equals(Rejection.DENIED) ? "use another class, or take it out of <deny>" : "");
    }
    Origin origin = scope.index.originOf(type);
    boolean isOwn = origin == Origin.MODULE || origin == Origin.PROJECT;
    String fact = type.is(Flags.PUBLIC) ? " is in a class that is not public" : " is not public";
    return new Obstacle(label + fact, isOwn ? "make it public" : "");
  }

  private List<Obstacle> outOfReach(UnresolvedName name) {
    List<Obstacle> obstacles = new ArrayList<>();
    for (OutOfReach.Namesake nearby : scope.index.outOfReach().typesNamed(name.name)) {
      TypeInfo type = nearby.type();
      if (type.isImportableFrom(scope.packageName) && !options.bars(type.qualifiedName())) {
        obstacles.add(obstacleTo(nearby));
      }
    }
    return obstacles;
  }

  private Obstacle obstacleTo(OutOfReach.Namesake nearby) {
    String type = nearby.type().qualifiedName();
    String home = nearby.home();
    return switch (nearby.place()) {
      case NEWER_JAVA ->
          new Obstacle(
              type + " is newer than Java " + scope.index.level().feature(),
              "raise the Java level to use it");
      case OWN_TESTS ->
          new Obstacle(type + " is in the test sources", "move it to the main sources");
      case TEST_SCOPE ->
          new Obstacle(
              type + " is in " + home + ", which has test scope",
              "give that dependency compile scope");
      case OTHER_MODULE ->
          new Obstacle(
              type + " is in a module that this one does not depend on",
              "add the dependency " + home);
      case OTHER_TESTS ->
          new Obstacle(
              type + " is in the test sources of " + home, "depend on that module's test-jar");
      case UNREAD_MODULE -> new Obstacle(type + " is in another module", "");
    };
  }

  /**
   * Suggests a near name: first one that differs only in case, else one that the file can already
   * use.
   */
  private String spelling(UnresolvedName name) {
    if (name.name.length() < SHORTEST_MISSPELLING || spellingsSought++ >= MOST_SPELLINGS) {
      return "";
    }
    List<String> fitting =
        scope.index.namesNear(name.name).stream()
            .filter(
                near -> scope.index.typesNamed(near).stream().anyMatch(type -> fits(type, name)))
            .toList();
    int at = name.uses.get(0).scope();
    List<String> inScope =
        fitting.stream().filter(near -> scope.typeAt(at, near).isFound()).toList();
    List<String> sameLetters = fitting.stream().filter(name.name::equalsIgnoreCase).toList();
    List<String> likeliest =
        Stream.of(sameLetters, inScope).filter(some -> !some.isEmpty()).findFirst().orElse(fitting);
    return likeliest.isEmpty()
        ? ""
        : "did you mean "
            + String.join(" or ", likeliest.stream().limit(MOST_NAMED).toList())
            + "?";
  }

  private boolean fits(TypeInfo type, UnresolvedName name) {
    Fit fit = new Fit(scope);
    Binding present = scope.typeAt(name.uses.get(0).scope(), Names.last(type.qualifiedName()));
    boolean isUsable =
        present.isFound()
            ? type.equals(present.type())
            : fit.obstacleTo(type) == null && !options.bars(type.qualifiedName());
    return isUsable && fit.misfit(type, name.demands()) == null;
  }
}
