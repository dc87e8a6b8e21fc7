package dev.javaimports.buildtool;

import dev.javaimports.files.BuildFiles;
import dev.javaimports.files.Folders;
import dev.javaimports.project.Gap;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What can be told about code whose build is not read: how far its project reaches, and what the
 * build may add to it.
 *
 * @param top the project's outermost folder, or null if the code is in no project
 * @param scripts the build scripts around the code, the nearest first
 */
public record UnreadBuild(@Nullable Path top, List<Path> scripts) {
  public static final UnreadBuild NONE = new UnreadBuild(null, List.of());
  private static final List<String> OTHER_SCRIPTS =
      List.of(
          "build.xml",
          "build.sbt",
          "build.mill",
          "build.sc",
          "Android.bp",
          "BUCK",
          "pom.xml",
          ".classpath");
  private static final String REMEDY = "Give the build's view with --class-path and --source-path.";

  private static final String FORMATTER =
      "(google|palantir)JavaFormat|io\\.spring\\.javaformat|google-java-format|com\\.palantir\\.java-format|\\b(eclipse|prettier|clangFormat)(?=\\()";

  /** The path in Checkstyle's settings, without a folder such as {@code $rootDir} before it. */
  private static final String CHECKSTYLE_FILE =
      "(?i)checkstyle[^{\\n]{0,80}\\{(?:[^{}]|\\$\\{[\\w.]+}){0,400}?\\bconfig(?:File)?\\b[^\"'\\n]{0,80}[\"'](?:\\$\\{?[\\w.]+}?/)?([\\w./-]+\\.xml)[\"']";

  private static final String ANDROID = "com\\.android\\.|\\bandroid\\s*\\{";

  /** Looks at the folders from a source root up to the top of its clone. */
  public static UnreadBuild around(Path root) {
    Path top = null;
    List<Path> scripts = new ArrayList<>();
    for (Path folder : Folders.upToProject(root)) {
      for (List<String> names :
          List.of(BuildFiles.GRADLE_SCRIPTS, BuildFiles.GRADLE_SETTINGS, OTHER_SCRIPTS)) {
        for (String name : names) {
          if (new File(folder.toFile(), name).isFile()) {
            scripts.add(folder.resolve(name));
            top = folder;
          }
        }
      }
      top = Folders.isClone(folder) ? folder : top;
    }
    return new UnreadBuild(top, scripts);
  }

  /** The Java formatter that a build script names. */
  public Optional<String> formatter() {
    for (Path script : scripts) {
      Matcher name = Pattern.compile(FORMATTER).matcher(withoutComments(script));
      if (name.find()) {
        return Optional.of(name.group() + " in " + script.getFileName());
      }
    }
    return Optional.empty();
  }

  /**
   * The Checkstyle configuration that a Gradle script names, or else the one in Gradle's usual
   * place.
   */
  public Optional<String> checkstyle() {
    List<Path> folders = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Path script : scripts) {
      if (!OTHER_SCRIPTS.contains(script.getFileName().toString())) {
        folders.add(script.resolveSibling(""));
        Matcher named = Pattern.compile(CHECKSTYLE_FILE).matcher(withoutComments(script));
        names.addAll(named.find() ? List.of(named.group(1)) : List.of());
      }
    }
    names.add("config/checkstyle/checkstyle.xml");
    for (String name : names) {
      for (Path folder : folders) {
        if (new File(folder.toFile(), name).isFile()) {
          return Optional.of(folder.resolve(name).toString());
        }
      }
    }
    return Optional.empty();
  }

  private static String withoutComments(Path script) {
    return BuildFiles.textOf(script).replaceAll("(?m)^\\s*//.*", "");
  }

  public List<Gap> gaps() {
    if (scripts.isEmpty()) {
      return List.of();
    }
    Path nearest = scripts.get(0);
    List<Gap> gaps = new ArrayList<>();
    String unread = "the dependencies in " + nearest + ", which was not read";
    gaps.add(new Gap(Gap.Extent.LIBRARIES, unread, REMEDY));
    // After a build, generated sources are on disk, where the search of the project finds them.
    List<Path> lastRun = List.of(nearest.resolveSibling("build/classes"));
    for (Path script : scripts) {
      String text = withoutComments(script);
      Path home = script.resolveSibling("");
      Gap.Clues clues =
          new Gap.Clues(
              Pattern.compile(ANDROID).matcher(text).find() ? withAndroidClasses(text, home) : text,
              List.of(home.resolve("src/main"), home.resolve("src/test")),
              false,
              lastRun);
      String remedy = "Build the project first, or give --source-path.";
      gaps.add(
          new Gap(Gap.Extent.SOURCES, "sources that " + script + " may generate", remedy, clues));
    }
    return gaps;
  }

  /**
   * Replaces the namespace in an Android script by the few classes that Android generates there.
   * Otherwise that whole package, which holds most of an app, would count as generated.
   */
  private static String withAndroidClasses(String script, Path home) {
    Pattern setting = Pattern.compile("\\b(?:namespace|package)[\\s=(]+[\"']([\\w.]+)");
    Matcher namespace =
        setting.matcher(script + BuildFiles.textOf(home.resolve("src/main/AndroidManifest.xml")));
    String prefix = namespace.find() ? namespace.group(1) + "." : "";
    return setting.matcher(script).replaceAll("\"")
        + Stream.of("R", "BuildConfig", "BR")
            .map(name -> "\nclass " + prefix + name)
            .collect(Collectors.joining());
  }
}
