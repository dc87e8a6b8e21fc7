package dev.javaimports.edit.javadoc;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/**
 * Reads the width from {@code <module name="LineLength">} in a Checkstyle configuration.
 * Suppressions are not read.
 *
 * @param origin names the configuration for users
 */
record CheckstyleRules(String origin, Consumer<String> warnings) {
  private static final String DEFAULT_MAX = "80";
  private static final int DEFAULT_TAB = 8;

  /** The parser does not fetch the document type that such a file names. */
  Optional<Width> widthIn(byte[] xml) {
    try {
      return widthIn(Xpp3DomBuilder.build(new ByteArrayInputStream(xml), null), Map.of());
    } catch (IOException | XmlPullParserException | PatternSyntaxException e) {
      warnings.accept(WrittenWidths.unreadable(origin, e));
      return Optional.empty();
    }
  }

  /** A line has to satisfy every rule, so the narrowest counts. */
  private Optional<Width> widthIn(Xpp3Dom module, Map<String, String> inherited) {
    Map<String, String> properties = new HashMap<>(inherited);
    for (Xpp3Dom property : module.getChildren("property")) {
      properties.put(property.getAttribute("name"), valueOf(property));
    }
    String name = String.valueOf(module.getAttribute("name"));
    if (name.endsWith("LineLength") || name.endsWith("LineLengthCheck")) {
      return widthOf(properties);
    }
    Optional<Width> narrowest = Optional.empty();
    for (Xpp3Dom child : module.getChildren("module")) {
      Width width = widthIn(child, properties).orElse(null);
      if (width != null && (narrowest.isEmpty() || width.columns() < narrowest.get().columns())) {
        narrowest = Optional.of(width);
      }
    }
    return narrowest;
  }

  /** As in <code>value="${max}" default="120"</code>, where only the build knows the value. */
  private static String valueOf(Xpp3Dom property) {
    String value = String.valueOf(property.getAttribute("value"));
    String fallback = property.getAttribute("default");
    return value.contains("${") && fallback != null ? fallback : value;
  }

  private Optional<Width> widthOf(Map<String, String> properties) {
    String max = properties.getOrDefault("max", DEFAULT_MAX).strip();
    String extensions = properties.getOrDefault("fileExtensions", "java").replace('.', ' ');
    if ("ignore".equalsIgnoreCase(properties.get("severity"))
        || !List.of(extensions.replace(',', ' ').split(" ", -1)).contains("java")
        || max.contains("${")) {
      return Optional.empty();
    }
    int tab = WrittenWidths.number(properties.getOrDefault("tabWidth", "").strip(), DEFAULT_TAB);
    String ignored = properties.get("ignorePattern");
    Pattern exempt = ignored == null ? null : Pattern.compile(ignored);
    return WrittenWidths.isWidth(max, origin + ": the max of LineLength", warnings)
        ? Optional.of(new Width(Integer.parseInt(max), tab, exempt, origin))
        : Optional.empty();
  }
}
