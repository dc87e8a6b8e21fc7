package dev.javaimports.maven.model;

import dev.javaimports.files.BuildFiles;
import dev.javaimports.files.FileStore;
import dev.javaimports.project.JavaLevel;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The JDKs that the goal {@code select-jdk-toolchain} discovers. None of them is started. */
record InstalledJdks(Properties properties, ModelInputs inputs) {
  /** Where version managers and IDEs put JDKs, below the user's home. */
  private static final List<String> USER_FOLDERS =
      List.of(
          ".jdks",
          ".m2/jdks",
          ".sdkman/candidates/java",
          ".gradle/jdks",
          ".jenv/versions",
          ".jbang/cache/jdks",
          ".asdf/installs/java",
          ".jabba/jdk",
          ".local/share/mise/installs/java",
          "Library/Java/JavaVirtualMachines");

  private static final List<String> SYSTEM_FOLDERS =
      List.of(
          "/usr/jdk",
          "/usr/java",
          "/usr/local/java",
          "/opt/java",
          "/usr/lib/jvm",
          "/usr/lib64/jvm",
          "/Library/Java/JavaVirtualMachines",
          "C:/Program Files/Java",
          "C:/Program Files/Eclipse Adoptium",
          "C:/Program Files/Amazon Corretto",
          "C:/Program Files/BellSoft",
          "C:/Program Files/Zulu");

  /**
   * A JDK, with what it provides by the names of a toolchain's requirements.
   *
   * @param variables the environment variables that name it
   */
  record Jdk(Path home, int feature, Map<String, String> provides, Set<String> variables) {
    boolean hasLongSupport() {
      return feature == 8 || feature == 11 || (feature >= 17 && feature % 4 == 1);
    }
  }

  /**
   * In the goal's default order: long-term support first, then those that a variable names, then
   * the newest.
   */
  List<Jdk> find() {
    Map<Path, Set<String>> homes = new TreeMap<>();
    for (String name : properties.stringPropertyNames()) {
      File home = new File(properties.getProperty(name));
      if (name.matches("env\\.JAVA\\w*_HOME") && home.isAbsolute()) {
        String variable = name.substring("env.".length());
        inputs.variable(variable);
        homes
            .computeIfAbsent(FileStore.withoutLinks(home.toPath()), key -> new HashSet<>())
            .add(variable);
      }
    }
    List<File> folders = new ArrayList<>(SYSTEM_FOLDERS.stream().map(File::new).toList());
    USER_FOLDERS.forEach(
        name -> folders.add(new File(properties.getProperty("user.home", ""), name)));
    folders.removeIf(folder -> !folder.isAbsolute());
    for (File folder : folders) {
      inputs.listing(folder.toPath());
      for (File child : BuildFiles.childrenOf(folder)) {
        homes.putIfAbsent(FileStore.withoutLinks(child.toPath()), Set.of());
        homes.putIfAbsent(
            FileStore.withoutLinks(child.toPath().resolve("Contents/Home")), Set.of());
      }
    }
    return homes.entrySet().stream()
        .flatMap(home -> at(home.getKey(), home.getValue()).stream())
        .sorted(
            Comparator.comparing((Jdk jdk) -> !jdk.hasLongSupport())
                .thenComparing(jdk -> jdk.variables().isEmpty())
                .thenComparing(jdk -> -jdk.feature()))
        .toList();
  }

  static Optional<Jdk> at(Path home, Set<String> variables) {
    OptionalInt feature = JavaLevel.featureOf(home);
    if (feature.isEmpty()
        || !BuildFiles.holdsAny(home.resolve("bin"), List.of("javac", "javac.exe"))) {
      return Optional.empty();
    }
    String release = BuildFiles.textOf(home.resolve("release"));
    Map<String, String> provides =
        Map.of(
            "version", valueOf("JAVA_VERSION", release), "vendor", valueOf("IMPLEMENTOR", release));
    return Optional.of(new Jdk(home, feature.getAsInt(), provides, variables));
  }

  private static String valueOf(String key, String release) {
    Matcher line = Pattern.compile("(?m)^" + key + "=\"(.*)\"").matcher(release);
    return line.find() ? line.group(1) : "";
  }
}
