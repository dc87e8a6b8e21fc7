package dev.javaimports.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The Java version that code is compiled for.
 *
 * @param feature 8, 11, 17 and so on
 * @param isRelease true for {@code --release}, which hides newer API from the compiler; false for
 *     {@code -source}, which does not
 * @param jdkHome the JDK that compiles the code, if the build names one, as with a toolchain
 * @param opened what the compiler's arguments add to the view: a module's name for {@code
 *     --add-modules}, and {@code module/package} for {@code --add-exports}
 */
public record JavaLevel(
    int feature, boolean isRelease, @Nullable Path jdkHome, List<String> opened) {

  public JavaLevel(int feature, boolean isRelease) {
    this(feature, isRelease, null, List.of());
  }

  public JavaLevel compiledBy(@Nullable Path home) {
    return new JavaLevel(feature, isRelease, home, opened);
  }

  public JavaLevel opening(List<String> modulesAndPackages) {
    return new JavaLevel(feature, isRelease, jdkHome, List.copyOf(modulesAndPackages));
  }

  /** Whether {@code --add-exports} names a package. */
  public boolean addsExportOf(String packageName) {
    for (String name : opened) {
      if (name.endsWith("/" + packageName)) {
        return true;
      }
    }
    return false;
  }

  /** The Java version of the JDK in a folder, from its release file. Empty if it is no JDK. */
  public static OptionalInt featureOf(Path home) {
    try {
      String release = Files.readString(home.resolve("release"));
      Matcher found = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d{1,3})").matcher(release);
      return found.find() ? OptionalInt.of(Integer.parseInt(found.group(1))) : OptionalInt.empty();
    } catch (IOException e) {
      return OptionalInt.empty();
    }
  }

  public static JavaLevel running() {
    return new JavaLevel(Runtime.version().feature(), false);
  }

  /** Reads {@code 1.8} or {@code 17}. Empty for any other text. */
  public static Optional<JavaLevel> parse(String version, boolean isRelease) {
    Matcher number = Pattern.compile("(?:1\\.)?(\\d{1,3})(?:\\.0)?").matcher(version.strip());
    return number.matches()
        ? Optional.of(new JavaLevel(Integer.parseInt(number.group(1)), isRelease))
        : Optional.empty();
  }
}
