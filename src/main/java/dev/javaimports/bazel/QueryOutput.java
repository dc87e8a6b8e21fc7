package dev.javaimports.bazel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.MXParser;
import org.codehaus.plexus.util.xml.pull.XmlPullParser;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/**
 * Reads the answer of {@code bazel query --output=xml}.
 *
 * <p>Under Bzlmod a label may show a repository's apparent name while its folder has the canonical
 * one, in a spelling that differs between versions. So folders come from each target's location.
 */
record QueryOutput(Path workspace) {
  /** Marks the BUILD file of a package that did not load. */
  static final String BROKEN = "package_contains_errors";

  private static final Set<String> ATTRIBUTES =
      Set.of(
          "srcs",
          "src",
          "deps",
          "exports",
          "associates",
          "actual",
          "target",
          "jars",
          "jar",
          "aar",
          "plugins",
          "outs",
          "exported_plugins",
          "javacopts");

  /** Attributes with labels that add nothing to what the compiler sees. */
  private static final Set<String> IRRELEVANT =
      Set.of(
          "visibility",
          "data",
          "resources",
          "runtime_deps",
          "srcjar",
          "deploy_env",
          "compatible_with",
          "restricted_to",
          "target_compatible_with",
          "exec_compatible_with",
          "applicable_licenses",
          "package_metadata",
          "toolchains");

  /** A private attribute, such as {@code $java_toolchain}, holds only the rule's own tools. */
  private static final String PRIVATE_ATTRIBUTE = "[$:_].*";

  private static final Pattern EXTERNAL_FOLDER = Pattern.compile(".*/external/([^/]+)");

  /** The targets by label. */
  static Map<String, Node> read(byte[] xml, Path workspace) throws IOException {
    Map<String, Node> nodes = new TreeMap<>();
    // Skips what a wrapper script may print first, and the XML declaration: it claims XML 1.1,
    // which forbids characters that Bazel prints in names beyond ASCII.
    int start = Math.max(0, new String(xml, ISO_8859_1).indexOf("<query"));
    try {
      XmlPullParser parser = new MXParser();
      parser.setInput(new ByteArrayInputStream(xml, start, xml.length - start), "UTF-8");
      parser.nextTag();
      // An answer can be huge, so only one target at a time is held as a tree.
      while (parser.nextTag() == XmlPullParser.START_TAG) {
        new QueryOutput(workspace).addTarget(Xpp3DomBuilder.build(parser), nodes);
      }
    } catch (IOException | XmlPullParserException | IllegalArgumentException e) {
      throw new IOException("its answer cannot be read: " + e.getMessage(), e);
    }
    return nodes;
  }

  private static void addAttributes(Xpp3Dom rule, Map<String, List<String>> attributes) {
    List<String> otherInputs = new ArrayList<>();
    for (Xpp3Dom attribute : rule.getChildren()) {
      String name = text(attribute, "name");
      if (ATTRIBUTES.contains(name)) {
        attributes.put(name, values(attribute, false).toList());
      } else if (!IRRELEVANT.contains(name) && !name.matches(PRIVATE_ATTRIBUTE)) {
        values(attribute, true).forEach(otherInputs::add);
      }
    }
    attributes.put(Node.OTHER_INPUTS, otherInputs);
  }

  /**
   * The values of an element and of those inside it, so every branch of a {@code select()} counts.
   */
  private static Stream<String> values(Xpp3Dom element, boolean onlyLabels) {
    String own = onlyLabels && !element.getName().equals("label") ? "" : text(element, "value");
    return Stream.concat(
        own.isEmpty() ? Stream.empty() : Stream.of(labelOf(own)),
        Stream.of(element.getChildren()).flatMap(child -> values(child, onlyLabels)));
  }

  /**
   * Under {@code --consistent_labels}, a label of the main repository starts with {@code @@} or
   * {@code @}.
   */
  private static String labelOf(String text) {
    return text.startsWith("@@//") || text.startsWith("@//")
        ? text.substring(text.indexOf('/'))
        : text;
  }

  private void addTarget(Xpp3Dom xml, Map<String, Node> nodes) {
    String element = xml.getName();
    String name = labelOf(text(xml, "name"));
    Label label = Label.parse(name);
    TargetKind kind = TargetKind.of(element);
    String location = text(xml, "location").replaceFirst("(:\\d+){1,2}$", "").replace('\\', '/');
    // Bazel 4 locates a source file at its BUILD file, and later versions at the file itself.
    boolean isOwnLocation = kind == TargetKind.SOURCE_FILE && location.endsWith("/" + label.path());
    int end =
        isOwnLocation ? location.length() - label.name().length() - 1 : location.lastIndexOf('/');
    Path folder =
        workspace.resolve(
            label.isExternal() ? location.substring(0, Math.max(0, end)) : label.packagePath());
    Map<String, List<String>> attributes = new HashMap<>();
    if (element.equals("rule")) {
      Path jar =
          outputOf(
              new Label(label.repository(), label.packagePath(), label.name() + ".jar"), folder);
      attributes.put(
          Node.CLASS_JARS,
          List.of(jar.resolveSibling("lib" + jar.getFileName()).toString(), jar.toString()));
      addAttributes(xml, attributes);
      nodes.put(name, new Node(name, text(xml, "class"), folder.toString(), attributes));
    } else if (kind == TargetKind.SOURCE_FILE) {
      if (text(xml, BROKEN).equals("true")) {
        attributes.put(BROKEN, List.of());
      }
      nodes.put(name, new Node(name, element, folder.resolve(label.name()).toString(), attributes));
    } else if (kind == TargetKind.GENERATED_FILE) {
      attributes.put(Node.GENERATOR, List.of(labelOf(text(xml, Node.GENERATOR))));
      nodes.put(name, new Node(name, element, outputOf(label, folder).toString(), attributes));
    }
  }

  private Path outputOf(Label label, Path packageFolder) {
    Path outputs = workspace.resolve(Outputs.USUAL_LINK);
    if (label.isExternal()) {
      String folder = packageFolder.toString().replace('\\', '/');
      int end = folder.length() - label.packagePath().length();
      Matcher canonical =
          EXTERNAL_FOLDER.matcher(folder.substring(0, Math.max(0, end)).replaceFirst("/$", ""));
      outputs = outputs.resolve("external");
      outputs = outputs.resolve(canonical.matches() ? canonical.group(1) : label.repository());
    }
    return outputs.resolve(label.path());
  }

  /**
   * Restores UTF-8 text, which some versions of Bazel print as one Latin-1 letter for each byte.
   */
  private static String text(Xpp3Dom xml, String attribute) {
    String value = Objects.requireNonNullElse(xml.getAttribute(attribute), "");
    String decoded = new String(value.getBytes(ISO_8859_1), UTF_8);
    return new String(decoded.getBytes(UTF_8), ISO_8859_1).equals(value) ? decoded : value;
  }
}
