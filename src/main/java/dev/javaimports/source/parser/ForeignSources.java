package dev.javaimports.source.parser;

import dev.javaimports.source.facts.FileFacts;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.TypeDeclaration;
import dev.javaimports.source.facts.Uses;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the names of the Java-visible types that Kotlin, Groovy, Scala and protobuf files declare.
 * Knowing that a name exists is enough to keep a look-alike from being imported in its place.
 */
public final class ForeignSources {
  private static final Set<String> JVM_KEYWORDS =
      Set.of("class", "interface", "object", "trait", "enum", "record");
  private static final Set<String> PROTO_KEYWORDS = Set.of("message", "enum", "service");

  private ForeignSources() {}

  public static boolean accepts(String fileName) {
    return fileName.endsWith(".kt")
        || fileName.endsWith(".groovy")
        || fileName.endsWith(".scala")
        || fileName.endsWith(".proto");
  }

  public static FileFacts read(String fileName, String text) {
    String baseName = fileName.substring(0, fileName.lastIndexOf('.'));
    return fileName.endsWith(".proto")
        ? proto(baseName, text)
        : jvm(baseName, fileName.endsWith(".kt"), text);
  }

  private static FileFacts jvm(String baseName, boolean isKotlin, String text) {
    Set<String> names = topLevelNames(text, JVM_KEYWORDS);
    if (isKotlin) {
      // Top-level functions and properties live in a class named for the file.
      names.add(
          find("@file:\\s*JvmName\\(\\s*\"(\\w+)\"", text)
              .orElse(Names.capitalized(baseName) + "Kt"));
    }
    return facts(find("(?m)^\\s*package\\s+([\\w.`]+)", text).orElse("").replace("`", ""), names);
  }

  private static FileFacts proto(String baseName, String text) {
    String packageName =
        option("java_package", text)
            .or(() -> find("(?m)^\\s*package\\s+([\\w.]+)", text))
            .orElse("");
    Set<String> declared = topLevelNames(text, PROTO_KEYWORDS);
    StringBuilder camelCase = new StringBuilder();
    for (String word : baseName.split("[^A-Za-z0-9]|(?<=\\d)", -1)) {
      camelCase.append(Names.capitalized(word));
    }
    String suffix = declared.contains(camelCase.toString()) ? "OuterClass" : "";
    String outer = option("java_outer_classname", text).orElse(camelCase + suffix);
    boolean separate = option("java_multiple_files", text).orElse("").equals("true");
    Set<String> names = new LinkedHashSet<>(List.of(outer));
    for (String name : declared) {
      if (Pattern.compile("\\bservice\\s+" + Pattern.quote(name) + "\\b").matcher(text).find()) {
        names.add(name + "Grpc");
      } else if (separate) {
        names.addAll(List.of(name, name + "OrBuilder"));
      } else {
        names.addAll(List.of(outer + "$" + name, outer + "$" + name + "OrBuilder"));
      }
    }
    return facts(packageName, names);
  }

  private static Set<String> topLevelNames(String text, Set<String> keywords) {
    Set<String> names = new LinkedHashSet<>();
    for (DeclaredType found : DeclaredType.allIn(text, keywords)) {
      // Another language's strings can upset the depth, so an unindented line is top-level too.
      if (Names.isCapitalized(found.name()) && (found.depth() <= 0 || found.isUnindented())) {
        names.add(found.name());
      }
    }
    return names;
  }

  /** Each path is a top-level name, or {@code Outer$Inner} inside the first. */
  private static FileFacts facts(String packageName, Set<String> paths) {
    List<TypeDeclaration> types = new ArrayList<>();
    for (String path : paths) {
      boolean isTopLevel = path.indexOf('$') < 0 || types.isEmpty();
      types.add(TypeDeclaration.opaque(path, isTopLevel ? TypeDeclaration.TOP_LEVEL : 0));
    }
    return FileFacts.of(null, new Header(packageName, 0, List.of()), null, types, Uses.NONE, "");
  }

  private static Optional<String> option(String name, String text) {
    return find("(?m)^\\s*option\\s+" + name + "\\s*=\\s*[\"']?([\\w.]+)", text);
  }

  private static Optional<String> find(String regex, String text) {
    Matcher matcher = Pattern.compile(regex).matcher(text);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
