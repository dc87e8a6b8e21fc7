package dev.javaimports.project;

import dev.javaimports.project.options.OptionFiles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.TreeSet;

/** Reads an import order from Eclipse's .importorder or IntelliJ's .editorconfig file. */
public final class OrderFile {
  private static final String LAYOUT_KEY = "ij_java_imports_layout";
  private static final String PACKAGE = "[\\p{L}\\p{N}_$.]*";

  private OrderFile() {}

  /** Whether a value of the option {@code order} is a path. */
  public static boolean isNamedBy(String value) {
    return value.endsWith(".importorder")
        || value.endsWith(".editorconfig")
        || value.contains("/")
        || value.contains("\\");
  }

  static ImportOrder read(String name, List<Path> bases) {
    Path file = locate(name, bases);
    try {
      String text =
          new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
      return name.endsWith(".editorconfig") || text.contains(LAYOUT_KEY)
          ? ofEditorConfig(file, text)
          : ofEclipse(file, text);
    } catch (IOException | IllegalArgumentException e) {
      throw invalid(file, "cannot be read (" + e + ")");
    }
  }

  /** A reactor keeps one such file at its top, and every module inherits its name. */
  public static Path locate(String name, List<Path> bases) {
    return OptionFiles.locate("order", name, bases);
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
    return new ImportOrder(ImportOrder.Style.CUSTOM, List.copyOf(groups.values()));
  }

  /**
   * In the layout, {@code |} is a blank line, {@code $} marks static and {@code @} module imports.
   */
  private static ImportOrder ofEditorConfig(Path file, String text) {
    Map<String, String> settings = javaSettings(text);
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

  /** From the sections that apply to every Java file. A later one wins. */
  private static Map<String, String> javaSettings(String text) {
    Map<String, String> settings = new HashMap<>();
    boolean applies = false;
    for (String line : text.lines().map(String::strip).toList()) {
      int equals = line.indexOf('=');
      if (line.startsWith("[")) {
        applies =
            line.matches(
                "\\[(\\*\\*/)?(\\*+|\\*+\\.java|\\*+\\.\\{(.*,)? *java(,.*)?}|\\{(.*,)? *\\*\\.java(,.*)?})]");
      } else if (applies && equals > 0) {
        settings.put(
            line.substring(0, equals).strip().toLowerCase(Locale.ROOT),
            line.substring(equals + 1).strip());
      }
    }
    return settings;
  }

  private static UsageException invalid(Path file, String fault) {
    return new UsageException(
        file + ": " + fault + ". Correct the file, or set the option order to another value.");
  }
}
