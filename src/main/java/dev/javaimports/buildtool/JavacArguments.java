package dev.javaimports.buildtool;

import dev.javaimports.files.BuildFiles;
import dev.javaimports.project.Gap;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.project.SourceRoot;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * What the arguments that a build passes to javac say about the code's view.
 *
 * <p>As in javac, the last value of a repeated option counts, except that {@code --add-modules} and
 * {@code --add-exports} add up. Maven and Gradle pass a user's arguments after their own settings,
 * so a caller puts those settings first.
 *
 * @param level the running JDK's, unless an argument names one
 * @param encoding the name of the sources' charset, which Java may not know
 * @param sourcePath the folders, as written, in which javac looks for sources that it is not handed
 * @param unseen the arguments that show javac classes of which the build tool knows nothing
 */
public record JavacArguments(
    JavaLevel level,
    String encoding,
    List<String> sourcePath,
    boolean namesProcessors,
    boolean disablesProcessors,
    Map<String, Gap.Extent> unseen) {
  /**
   * Reads a list of words. A value is the next word, or follows its option after {@code =} or a
   * space. javac itself takes {@code =} only after two dashes and never takes the space, so the
   * wider reading changes nothing for a build that works.
   */
  public static JavacArguments of(List<String> words) {
    JavaLevel release = null;
    JavaLevel source = JavaLevel.running();
    Set<String> opened = new TreeSet<>();
    String encoding = "UTF-8";
    String sourcePath = "";
    boolean namesProcessors = false;
    boolean disablesProcessors = false;
    Map<String, Gap.Extent> unseen = new TreeMap<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i).strip();
      String[] parts = word.split("[=\\s]+", 2);
      String next = i + 1 < words.size() ? words.get(i + 1).strip() : "";
      String value = parts.length > 1 ? parts[1] : next;
      switch (parts[0]) {
        case "--release" -> release = JavaLevel.parse(value, true).orElse(release);
        case "-source", "--source" -> source = JavaLevel.parse(value, false).orElse(source);
        case "--add-modules", "--add-exports" ->
            opened.addAll(List.of(value.split("=", 2)[0].split(",", -1)));
        // Only a running build could expand a variable.
        case "-encoding" -> encoding = value.isEmpty() || value.contains("$") ? encoding : value;
        case "-sourcepath", "--source-path" -> sourcePath = value;
        case "-processor", "-processorpath", "--processor-path", "--processor-module-path" ->
            namesProcessors = true;
        case "-proc:none", "-proc:only", "-proc:full" -> disablesProcessors = word.endsWith("none");
        case "-cp",
            "-classpath",
            "--class-path",
            "-p",
            "--module-path",
            "--upgrade-module-path",
            "--system",
            "-bootclasspath",
            "--boot-class-path",
            "-extdirs",
            "-endorseddirs" ->
            unseen.put(parts[0], Gap.Extent.LIBRARIES);
        case "--patch-module", "--module-source-path" -> unseen.put(parts[0], Gap.Extent.SOURCES);
        default -> {
          // An argument file may hold any option. Error Prone and SemanticDB only read the code.
          if (word.matches("(?s)@.+|-Xplugin:(?!ErrorProne|semanticdb).*")) {
            unseen.put(word, Gap.Extent.SOURCES);
          } else if (word.startsWith("-Xbootclasspath")) {
            unseen.put(word, Gap.Extent.LIBRARIES);
          }
        }
      }
    }
    List<String> folders = new ArrayList<>(List.of(sourcePath.split(File.pathSeparator, -1)));
    folders.removeAll(List.of(""));
    // javac refuses the two together, so build tools leave out -source when there is a release.
    JavaLevel level = release != null ? release : source;
    return new JavacArguments(
        level.opening(List.copyOf(opened)),
        encoding,
        List.copyOf(folders),
        namesProcessors,
        disablesProcessors,
        Collections.unmodifiableMap(unseen));
  }

  /** The sources' charset. An unknown one counts as UTF-8, since the build itself reports it. */
  public Charset charset() {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      return StandardCharsets.UTF_8;
    }
  }

  /** Whether javac runs processors that are named here or, if {@code areDeclared}, by the build. */
  public boolean runsProcessors(boolean areDeclared) {
    return (areDeclared || namesProcessors) && !disablesProcessors;
  }

  /** The source path as roots that are only read, without those that overlap {@code ownRoots}. */
  public List<SourceRoot> furtherRoots(
      Path workingDirectory, List<Path> ownRoots, Charset charset) {
    List<SourceRoot> roots = new ArrayList<>();
    for (String entry : sourcePath) {
      SourceRoot root = SourceRoot.generated(workingDirectory.resolve(entry), charset);
      if (!BuildFiles.overlapsAny(root.directory(), ownRoots)) {
        roots.add(root);
      }
    }
    return roots;
  }

  /** One gap for each unseen argument. The clues say where a compiler plugin finds its inputs. */
  public List<Gap> gaps(String remedy, Supplier<Gap.Clues> clues) {
    List<Gap> gaps = new ArrayList<>();
    for (Map.Entry<String, Gap.Extent> argument : unseen.entrySet()) {
      String what = "what the compiler argument " + argument.getKey() + " adds";
      gaps.add(new Gap(argument.getValue(), what, remedy, clues.get()));
    }
    return gaps;
  }
}
