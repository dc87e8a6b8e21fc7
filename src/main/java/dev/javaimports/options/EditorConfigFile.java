package dev.javaimports.options;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.ec4j.core.EditorConfigLoader;
import org.ec4j.core.PropertyTypeRegistry;
import org.ec4j.core.Resource;
import org.ec4j.core.model.Ec4jPath;
import org.ec4j.core.model.EditorConfig;
import org.ec4j.core.model.Property;
import org.ec4j.core.model.Section;
import org.ec4j.core.model.Version;
import org.ec4j.core.parser.ErrorHandler;

/** One {@code .editorconfig} file. */
public record EditorConfigFile(EditorConfig config) {
  public static EditorConfigFile parse(String text) throws IOException {
    try {
      return new EditorConfigFile(
          EditorConfigLoader.of(
                  Version.CURRENT,
                  PropertyTypeRegistry.builder().build(),
                  ErrorHandler.THROW_SYNTAX_ERRORS_IGNORE_OTHERS)
              .load(Resource.Resources.ofString(".editorconfig", text.replace('\r', '\n'))));
    } catch (RuntimeException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Whether the files in the folders above do not count. */
  public boolean isRoot() {
    return config.isRoot();
  }

  /** The values for a file, by their keys in lower case. Takes its path from this file's folder. */
  public Map<String, String> settingsOf(String path) {
    Map<String, String> settings = new HashMap<>();
    for (Section section : config.getSections()) {
      if (section.match(Ec4jPath.Ec4jPaths.of(path.replace(File.separatorChar, '/')))) {
        for (Property property : section.getProperties().values()) {
          settings.put(
              property.getName().toLowerCase(Locale.ROOT),
              String.valueOf(property.getSourceValue()));
        }
      }
    }
    return settings;
  }
}
