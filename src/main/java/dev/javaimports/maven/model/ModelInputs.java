package dev.javaimports.maven.model;

import dev.javaimports.buildtool.AnswerInputs;
import dev.javaimports.files.BuildFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Everything outside this process that a cached model came from. */
public final class ModelInputs extends AnswerInputs {
  private final Set<Path> poms = new HashSet<>();

  /**
   * Records a POM, a settings file or a file of arguments, and the environment variables that it
   * mentions.
   */
  public synchronized void pom(Path file) {
    if (poms.add(file)) {
      content(file);
      // Maven also looks in the environment for a property that it finds nowhere else. A name may
      // stand in white space or CDATA, and one mention too many does no harm.
      Matcher mention =
          Pattern.compile("\\benv\\.([\\w.()-]+)|\\$\\{(\\w+)}").matcher(BuildFiles.textOf(file));
      while (mention.find()) {
        variable(mention.group(mention.group(1) != null ? 1 : 2));
      }
    }
  }

  /** Records only whether a file exists, and says whether it does. */
  public boolean exists(String file) {
    return !record(Kind.PRESENCE, file).isEmpty();
  }

  /** Records that nothing has been added to a folder or taken from it. */
  void listing(Path folder) {
    record(Kind.STAMP, folder.toString());
  }

  /** Records and returns the names of a folder's own folders that have a POM, sorted. */
  List<String> subprojects(Path folder) {
    record(Kind.FOLDER, folder.toString());
    return foldersWithPom(folder.toFile());
  }

  @Override
  protected String summarize(File folder, boolean atAnyDepth) {
    return String.join("/", foldersWithPom(folder));
  }

  private static List<String> foldersWithPom(File folder) {
    return BuildFiles.childrenOf(folder).stream()
        .filter(child -> new File(child, "pom.xml").isFile())
        .map(File::getName)
        .toList();
  }

  /** The value of an environment variable, or the empty text. */
  public String variable(String name) {
    return record(Kind.VARIABLE, name);
  }

  /** The value of a system property, or the empty text. */
  public String property(String name) {
    return record(Kind.PROPERTY, name);
  }

  /** The folder of the Maven that {@code mvn} would start, or the empty text. */
  public String mavenHome() {
    String script = record(Kind.PROGRAM, "mvn");
    return script.isEmpty()
        ? variable("MAVEN_HOME")
        : Path.of(script, "../..").normalize().toString();
  }
}
