package dev.javaimports.edit.javadoc;

import dev.javaimports.files.Folders;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.support.Lazy;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Finds the width that a project has written down for a file: in the option, else in an {@code
 * .editorconfig}, else in its Checkstyle configuration. A fault in one of those files is only a
 * warning, since other tools own them.
 */
public final class WrittenWidths {
  private static final int NARROWEST = 20;
  private static final String REMEDY = "Correct it, or set the option lineLength.";

  /** The configurations that come with Checkstyle. */
  private static final Map<String, Integer> BUILT_IN =
      Map.of("google_checks.xml", 100, "sun_checks.xml", 80);

  private final Compilation compilation;
  private final Options options;
  private final Function<Path, Optional<byte[]>> files;
  private final Consumer<String> warnings;
  private final EditorConfigs editorConfigs;
  private final Lazy<Optional<Width>> checkstyle = new Lazy<>(this::readCheckstyle);
  private final Map<Path, List<Path>> chains = new ConcurrentHashMap<>();

  public WrittenWidths(
      Compilation compilation,
      Options options,
      Function<Path, Optional<byte[]>> files,
      Consumer<String> warnings) {
    this.compilation = compilation;
    this.options = options;
    this.files = files;
    this.warnings = warnings;
    this.editorConfigs = new EditorConfigs(files, warnings);
  }

  public Optional<Width> of(Path source) {
    if (options.isSet(Option.LINE_LENGTH)) {
      return Optional.of(Width.of(options.lineLength(), "the option lineLength"));
    }
    Optional<Width> width = editorConfigs.widthOf(source, foldersAbove(source));
    Optional<Width> checked = checkstyle.get();
    // Where the two agree, Checkstyle also knows which lines may be longer.
    boolean isSame =
        width.isPresent()
            && checked.isPresent()
            && width.get().columns() == checked.get().columns();
    return width.isEmpty() || isSame ? checked : width;
  }

  /** The folders end at the top of the repository, so that all clones get the same width. */
  private List<Path> foldersAbove(Path path) {
    return chains.computeIfAbsent(path.resolveSibling(""), Folders::upToClone);
  }

  private Optional<Width> readCheckstyle() {
    String given = options.get(Option.CHECKSTYLE);
    if (given.isEmpty()) {
      return Optional.empty();
    } else if (given.startsWith("<")) {
      return new CheckstyleRules("checkstyleRules in the POM", warnings)
          .widthIn(given.getBytes(StandardCharsets.UTF_8));
    }
    for (Path file : placesOf(given.replaceFirst("^file:/*(?=/)", ""))) {
      Optional<byte[]> xml = files.apply(file);
      if (xml.isPresent()) {
        return new CheckstyleRules(file.toString(), warnings).widthIn(xml.get());
      }
    }
    return Optional.ofNullable(BUILT_IN.get(given.replaceFirst("^/", "")))
        .map(columns -> Width.of(columns, "Checkstyle's " + given));
  }

  /**
   * A build seeks the file from its module or its top, or among the resources of another module.
   */
  private List<Path> placesOf(String location) {
    List<Path> places = new ArrayList<>();
    try {
      for (Path folder : foldersAbove(compilation.roots().get(0).directory().resolve("file"))) {
        places.add(folder.resolve(location).normalize());
      }
      for (SourceRoot root : compilation.projectRoots()) {
        places.add(root.directory().resolveSibling("resources/" + location).normalize());
      }
    } catch (InvalidPathException e) {
      return List.of(); // The location is a URL, and nothing is ever fetched.
    }
    return places;
  }

  /** Warns of a value that is no width. The {@code setting} names its file and key. */
  static boolean isWidth(String value, String setting, Consumer<String> warnings) {
    if (number(value, 0) < NARROWEST) {
      String fault = " is '" + value + "', and not a width of 20 or more, so it is ignored. ";
      warnings.accept(setting + fault + REMEDY);
    }
    return number(value, 0) >= NARROWEST;
  }

  /** The positive number that a text is, or else the default. */
  static int number(String text, int byDefault) {
    try {
      int number = Integer.parseInt(text);
      return number > 0 ? number : byDefault;
    } catch (NumberFormatException e) {
      return byDefault;
    }
  }

  static String unreadable(String file, Exception cause) {
    Throwable first = cause.getCause() != null ? cause.getCause() : cause;
    String reason = String.valueOf(first.getMessage()).lines().findFirst().orElse("");
    return file + ": cannot read the width of Javadoc from it (" + reason + "). " + REMEDY;
  }
}
