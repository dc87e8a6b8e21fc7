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
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads the answer of {@code bazel query --output=xml}.
 *
 * <p>Under Bzlmod a label may show a repository's apparent name while its folder has the canonical
 * one, in a spelling that differs between versions. So folders come from each target's location.
 */
final class QueryOutput extends DefaultHandler {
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
  private static final Set<String> INERT =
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

  private static final Pattern EXTERNAL_FOLDER = Pattern.compile(".*/external/([^/]+)");

  private final Path workspace;
  private final Map<String, Node> nodes = new TreeMap<>();
  private int depth;
  private String attribute = "";
  private @Nullable Node rule;
  private @Nullable List<String> list;

  private QueryOutput(Path workspace) {
    this.workspace = workspace;
  }

  /** The targets by label. */
  static Map<String, Node> read(byte[] xml, Path workspace) throws IOException {
    QueryOutput output = new QueryOutput(workspace);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      // Skips what a wrapper script may print first, and the XML declaration: it claims XML 1.1,
      // which forbids characters that Bazel prints in names beyond ASCII.
      int start = Math.max(0, new String(xml, ISO_8859_1).indexOf("<query"));
      factory
          .newSAXParser()
          .parse(new ByteArrayInputStream(xml, start, xml.length - start), output);
    } catch (SAXException | ParserConfigurationException | IllegalArgumentException e) {
      throw new IOException("its answer cannot be read: " + e.getMessage(), e);
    }
    return output.nodes;
  }

  @Override
  public void startElement(String uri, String localName, String element, Attributes xml) {
    String name = labelOf(text(xml, "name"));
    depth++;
    attribute = depth == 3 ? name : attribute;
    if (depth == 2) {
      readTarget(element, name, xml);
    } else if (depth == 3 && rule != null && ATTRIBUTES.contains(name)) {
      list = new ArrayList<>();
      rule.attributes().put(name, list);
    }
    if (list != null && !text(xml, "value").isEmpty()) {
      list.add(labelOf(text(xml, "value")));
    } else if (rule != null && element.equals("label") && isUnknown(attribute)) {
      rule.attributes()
          .computeIfAbsent(Node.OTHER_INPUTS, key -> new ArrayList<>())
          .add(labelOf(text(xml, "value")));
    }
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

  /**
   * An attribute whose name starts with a sign is private to the rule, and holds only its tools.
   */
  private static boolean isUnknown(String attribute) {
    return !ATTRIBUTES.contains(attribute)
        && !INERT.contains(attribute)
        && !attribute.matches("[$:_].*");
  }

  @Override
  public void endElement(String uri, String localName, String element) {
    depth--;
    list = depth < 3 ? null : list;
    rule = depth < 2 ? null : rule;
  }

  private void readTarget(String element, String name, Attributes xml) {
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
      rule = new Node(name, text(xml, "class"), folder.toString(), attributes);
      nodes.put(name, rule);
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
  private static String text(Attributes xml, String attribute) {
    String value = Objects.requireNonNullElse(xml.getValue(attribute), "");
    String decoded = new String(value.getBytes(ISO_8859_1), UTF_8);
    return new String(decoded.getBytes(UTF_8), ISO_8859_1).equals(value) ? decoded : value;
  }
}
