package dev.javaimports.project;

import java.nio.file.Path;
import java.util.List;

/**
 * Something that the compiler will see and this tool cannot. A compilation's view is complete only
 * if it has no gap, so whoever reads a build records one for each part that it does not understand.
 *
 * @param unseen what is out of view and why, as a phrase: {@code the output of antlr4:antlr4, which
 *     has not run}
 * @param remedy a sentence that says what would bring it into view
 * @param clues where to learn which classes a gap among the sources may hide
 */
public record Gap(Extent extent, String unseen, String remedy, Clues clues) {
  /** A gap about whose content the build says nothing. */
  public Gap(Extent extent, String unseen, String remedy) {
    this(extent, unseen, remedy, new Clues("", List.of(), true));
  }

  /**
   * What a build says about a step that may write sources. It holds no conclusions, because the
   * files that it points to are looked at only when a name is unresolved.
   *
   * @param configuration the step's settings
   * @param inputs the files that it reads, and folders such as {@code src/main} that may hold more
   * @param fillsRoot whether it plainly writes sources, even if no input can be found
   * @param lastRun what an earlier run has written. If that is newer than every input, the step
   *     hides nothing
   */
  public record Clues(
      String configuration, List<Path> inputs, boolean fillsRoot, List<Path> lastRun) {
    /** For a step that has not run. */
    public Clues(String configuration, List<Path> inputs, boolean fillsRoot) {
      this(configuration, inputs, fillsRoot, List.of());
    }
  }

  /** Stands for missing and unreadable jars, each of which has had a warning of its own. */
  public static final Gap MISSING_DEPENDENCY =
      new Gap(Extent.LIBRARIES, "a missing dependency", "Fetch or build it.");

  public static Gap ofNewerJdk(int needed, int running) {
    return new Gap(
        Extent.JDK,
        "the API of Java " + needed + ", which is newer than the running JDK " + running,
        "Set JAVA_HOME to JDK " + needed + " or later.");
  }

  /** Where the unseen classes may be. */
  public enum Extent {
    /** In the JDK, as further classes and further members of known classes. */
    JDK,
    /** In libraries, which have packages of their own. */
    LIBRARIES,
    /** Among the project's own classes, and so in any package, even the file's own. */
    SOURCES
  }
}
