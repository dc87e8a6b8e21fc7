package dev.javaimports.options;

import dev.javaimports.support.UsageException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.TreeSet;

/** Reads an import order from Eclipse's .importorder or IntelliJ's .editorconfig file. */
final class OrderFile {
  private static final String LAYOUT_KEY = "ij_java_imports_layout";
  private static final String PACKAGE = "[\\p{L}\\p{N}_$.]*";

  private OrderFile() {}

  static ImportOrder read(RuleFiles.Named named) {
    String text = String.join("\n", named.lines());
    try {
      return named.file().toString().endsWith(".editorconfig") || text.contains(LAYOUT_KEY)
          ? ofEditorConfig(named.file(), text)
          : ofEclipse(named.file(), text);
    } catch (IOException | IllegalArgumentException e) {
      throw invalid(named.file(), "cannot be read (" + e + ")");
    }
  }

  /** Lines are {@code NUMBER=PREFIX}. An empty prefix takes the rest; {@code #} means static. */
  private static ImportOrder ofEclipse(Path file, String text) throws IOException {
    Properties lines = new Properties();
    lines.load(new StringReader(text));
    Map<Integer, List<String>> groups = new TreeMap<>();
    for (String number : new TreeSet<>(lines.stringPropertyNames())) {
      String value = lines.getProperty(number, "");
      List<String> group = new ArrayList<>();
      for (String entry : value.split("\\|", -1)) {
        String prefix = entry.strip().replaceAll("^#|\\.?\\*?$", "");
        if (!number.matches("[0-9]{1,9}") || !prefix.matches(PACKAGE)) {
          throw invalid(
              file, "has the line '" + number + "=" + value + "', not one such as 0=java");
        }
        String mark = entry.strip().startsWith("#") ? "static " : "";
        group.add(mark + (prefix.isEmpty() ? "*" : prefix));
      }
      groups.put(Integer.parseInt(number), List.copyOf(group));
    }
    if (groups.isEmpty()) {
      throw invalid(file, "has no line such as 0=java");
    }
    return new ImportOrder(ImportOrder.Style.CUSTOM, List.copyOf(groups.values()), false);
  }

  /**
   * In the layout, {@code |} is a blank line, {@code $} marks static and {@code @} module imports.
   */
  private static ImportOrder ofEditorConfig(Path file, String text) throws IOException {
    Map<String, String> settings = EditorConfigFile.parse(text).settingsOf("src/Any.java");
    String layout = settings.getOrDefault(LAYOUT_KEY, "");
    List<List<String>> groups = new ArrayList<>();
    for (String written : layout.split("\\|", -1)) {
      List<String> group = new ArrayList<>();
      for (String entry : written.replaceAll("\\s", "").split(",", -1)) {
        String prefix = entry.replaceAll("^\\$|\\.\\*\\*$", "").replace("**", "*");
        if (entry.isEmpty() || entry.startsWith("@")) {
          continue;
        }
        if (!prefix.matches(PACKAGE + "\\*?")) {
          throw invalid(
              file, "has '" + entry + "' in " + LAYOUT_KEY + ", not a pattern such as java.**");
        }
        group.add((entry.startsWith("$") ? "static " : "") + prefix);
      }
      if (!group.isEmpty()) {
        groups.add(List.copyOf(group));
      }
    }
    if (groups.isEmpty()) {
      throw invalid(file, "does not set " + LAYOUT_KEY + " for Java files");
    }
    boolean mixesStatic =
        !layout.contains("$")
            || "false".equalsIgnoreCase(settings.get("ij_java_layout_static_imports_separately"));
    return new ImportOrder(ImportOrder.Style.CUSTOM, List.copyOf(groups), mixesStatic);
  }

  private static UsageException invalid(Path file, String fault) {
    return new UsageException(
        file + ": " + fault + ". Correct the file, or set the option order to another value.");
  }
}
