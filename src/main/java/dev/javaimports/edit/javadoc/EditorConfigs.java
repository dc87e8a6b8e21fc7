package dev.javaimports.edit.javadoc;

import dev.javaimports.files.UserText;
import dev.javaimports.options.EditorConfigFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads a file's width from the {@code .editorconfig} files in the folders above it. */
final class EditorConfigs {
  private static final String NAME = ".editorconfig";
  private static final String LENGTH = "max_line_length";

  private record Assignment(String value, Path file) {}

  private final Function<Path, Optional<byte[]>> files;
  private final Consumer<String> warnings;
  private final Map<Path, Optional<EditorConfigFile>> parsed = new ConcurrentHashMap<>();

  EditorConfigs(Function<Path, Optional<byte[]>> files, Consumer<String> warnings) {
    this.files = files;
    this.warnings = warnings;
  }

  /** The {@code folders} are those above the source file, the nearest first. */
  Optional<Width> widthOf(Path source, List<Path> folders) {
    List<Path> present = new ArrayList<>();
    boolean namesLength = false;
    for (Path folder : folders) {
      Path file = folder.resolve(NAME);
      if (files.apply(file).isPresent()) {
        present.add(file);
        namesLength |= textOf(file).toLowerCase(Locale.ROOT).contains(LENGTH);
      }
    }
    // Most such files set no width, and a save is then spared the start of the parser.
    return namesLength ? widthIn(settingsOf(source, present)) : Optional.empty();
  }

  private Map<String, Assignment> settingsOf(Path source, List<Path> nearestFirst) {
    Map<String, Assignment> settings = new HashMap<>();
    for (Path file : nearestFirst) {
      EditorConfigFile config = parsed.computeIfAbsent(file, this::parse).orElse(null);
      if (config == null) {
        continue;
      }
      String relative = file.resolveSibling("").relativize(source).toString();
      config
          .settingsOf(relative)
          .forEach((key, value) -> settings.putIfAbsent(key, new Assignment(value, file)));
      if (config.isRoot()) {
        break;
      }
    }
    return settings;
  }

  private Optional<Width> widthIn(Map<String, Assignment> settings) {
    Assignment length = settings.get(LENGTH);
    if (length == null || List.of("off", "unset", "none").contains(valueOf(length))) {
      return Optional.empty();
    }
    Assignment tab = settings.getOrDefault("tab_width", settings.get("indent_size"));
    int tabWidth = WrittenWidths.number(tab == null ? "" : valueOf(tab), Width.USUAL_TAB);
    String origin = length.file().toString();
    return WrittenWidths.isWidth(valueOf(length), origin + ": " + LENGTH, warnings)
        ? Optional.of(new Width(Integer.parseInt(valueOf(length)), tabWidth, null, origin))
        : Optional.empty();
  }

  /** Older editors allow a comment after a value: {@code max_line_length = 120 # as in CI}. */
  private static String valueOf(Assignment setting) {
    return setting.value().replaceFirst("\\s+[#;].*", "").strip().toLowerCase(Locale.ROOT);
  }

  private Optional<EditorConfigFile> parse(Path file) {
    try {
      return Optional.of(EditorConfigFile.parse(textOf(file)));
    } catch (IOException e) {
      warnings.accept(WrittenWidths.unreadable(file.toString(), e));
      return Optional.empty();
    }
  }

  private String textOf(Path file) {
    return UserText.decode(files.apply(file).orElseThrow());
  }
}
