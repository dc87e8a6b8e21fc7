package dev.javaimports.edit.style;

import dev.javaimports.edit.comment.Width;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
import org.ec4j.core.EditorConfigLoader;
import org.ec4j.core.PropertyTypeRegistry;
import org.ec4j.core.Resource;
import org.ec4j.core.model.Ec4jPath;
import org.ec4j.core.model.EditorConfig;
import org.ec4j.core.model.Property;
import org.ec4j.core.model.Section;
import org.ec4j.core.model.Version;
import org.ec4j.core.parser.ErrorHandler;

/** Reads a file's width from the {@code .editorconfig} files in the folders above it. */
final class EditorConfigs {
  private static final String NAME = ".editorconfig";
  private static final String LENGTH = "max_line_length";

  private record Setting(String value, Path file) {}

  private final Function<Path, Optional<byte[]>> files;
  private final Consumer<String> warnings;
  private final Map<Path, Optional<EditorConfig>> parsed = new ConcurrentHashMap<>();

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

  private Map<String, Setting> settingsOf(Path source, List<Path> nearestFirst) {
    Map<String, Setting> settings = new HashMap<>();
    for (Path file : nearestFirst) {
      EditorConfig config = parsed.computeIfAbsent(file, this::parse).orElse(null);
      if (config == null) {
        continue;
      }
      String relative = file.resolveSibling("").relativize(source).toString();
      Ec4jPath path = Ec4jPath.Ec4jPaths.of(relative.replace(File.separatorChar, '/'));
      List<Section> sections = config.getSections();
      for (int i = sections.size() - 1; i >= 0; i--) {
        if (sections.get(i).match(path)) {
          for (Property property : sections.get(i).getProperties().values()) {
            settings.putIfAbsent(
                property.getName().toLowerCase(Locale.ROOT),
                new Setting(String.valueOf(property.getSourceValue()), file));
          }
        }
      }
      if (config.isRoot()) {
        break;
      }
    }
    return settings;
  }

  private Optional<Width> widthIn(Map<String, Setting> settings) {
    Setting length = settings.get(LENGTH);
    if (length == null || List.of("off", "unset", "none").contains(valueOf(length))) {
      return Optional.empty();
    }
    Setting tab = settings.getOrDefault("tab_width", settings.get("indent_size"));
    int tabWidth = WrittenWidths.number(tab == null ? "" : valueOf(tab), Width.USUAL_TAB);
    String origin = length.file().toString();
    return WrittenWidths.isWidth(valueOf(length), origin + ": " + LENGTH, warnings)
        ? Optional.of(new Width(Integer.parseInt(valueOf(length)), tabWidth, null, origin))
        : Optional.empty();
  }

  /** Older editors allow a comment after a value: {@code max_line_length = 120 # as in CI}. */
  private static String valueOf(Setting setting) {
    return setting.value().replaceFirst("\\s+[#;].*", "").strip().toLowerCase(Locale.ROOT);
  }

  private Optional<EditorConfig> parse(Path file) {
    try {
      return Optional.of(
          EditorConfigLoader.of(
                  Version.CURRENT,
                  PropertyTypeRegistry.builder().build(),
                  ErrorHandler.THROW_SYNTAX_ERRORS_IGNORE_OTHERS)
              .load(Resource.Resources.ofString(NAME, textOf(file))));
    } catch (IOException | RuntimeException e) {
      warnings.accept(WrittenWidths.unreadable(file.toString(), e));
      return Optional.empty();
    }
  }

  private String textOf(Path file) {
    String text = new String(files.apply(file).orElseThrow(), StandardCharsets.UTF_8);
    return text.replace("\uFEFF", "").replace('\r', '\n');
  }
}
