package dev.javaimports.maven.model;

import java.util.ArrayList;
import java.util.List;

/** The resolved dependencies of a module, for its main and its test code, in class path order. */
public record ModuleClassPath(List<Entry> entries, List<Missing> missing) {
  public enum Kind {
    /** The location is the path of a jar or of a folder of classes. */
    BINARY,
    /** The location is the id of a module of the reactor. */
    SIBLING,
    /** The location is the id of a module of the reactor whose test-jar is meant. */
    SIBLING_TESTS
  }

  public record Entry(Kind kind, String location, boolean direct, boolean testOnly) {}

  /**
   * A dependency of which something could not be found.
   *
   * @param name coordinates in the form that {@code dependency:get} takes
   * @param problem what is wrong, to follow the name in a sentence
   */
  public record Missing(String name, String problem, boolean testOnly) {
    private static final int MOST_NAMED = 5;

    /** One warning for several, which names the first few. */
    public static String warning(List<Missing> all, String remedy) {
      List<String> named = new ArrayList<>();
      for (Missing one : all.subList(0, Math.min(all.size(), MOST_NAMED))) {
        named.add(one.name + " " + one.problem);
      }
      if (all.size() > MOST_NAMED) {
        named.add("and " + (all.size() - MOST_NAMED) + " more");
      }
      return all.size()
          + " dependencies are missing: "
          + String.join("; ", named)
          + ". Their classes are imported only where other files show how. "
          + remedy;
    }

    public String warning(String remedy) {
      String effect = "Its classes are imported only where other files show how.";
      return "Dependency " + name + " " + problem + ". " + effect + " " + remedy;
    }
  }
}
