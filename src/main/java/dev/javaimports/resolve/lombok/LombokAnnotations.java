package dev.javaimports.resolve.lombok;

import dev.javaimports.index.SourceFile;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.facts.Annotation;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Lombok's annotations on one declaration, by simple name. They are recognized by name, so that
 * this also works while Lombok's jar or the import is missing.
 */
public record LombokAnnotations(Map<String, Annotation> byName) {
  static final Set<String> LOGGERS =
      Set.of(
          "Log",
          "Slf4j",
          "XSlf4j",
          "Log4j",
          "Log4j2",
          "CommonsLog",
          "JBossLog",
          "Flogger",
          "CustomLog");
  private static final Set<String> OTHERS =
      Set.of(
          "Data",
          "Value",
          "Getter",
          "Setter",
          "With",
          "Wither",
          "WithBy",
          "Accessors",
          "Builder",
          "SuperBuilder",
          "Singular",
          "Default",
          "AllArgsConstructor",
          "NoArgsConstructor",
          "RequiredArgsConstructor",
          "StandardException",
          "EqualsAndHashCode",
          "ToString",
          "FieldNameConstants",
          "Include",
          "Exclude",
          "Delegate",
          "UtilityClass",
          "FieldDefaults",
          "NonFinal",
          "PackagePrivate",
          "Helper",
          "ExtensionMethod",
          "Synchronized",
          "Locked",
          "Read",
          "Write",
          "Tolerate");
  private static final Annotation ABSENT = new Annotation("", Map.of());

  /** A nested annotation is listed as written, such as {@code Builder.Default}. */
  public static LombokAnnotations among(
      List<Annotation> annotations, SourceFile file, SymbolTable symbols) {
    Map<String, Annotation> byName = new HashMap<>();
    for (Annotation annotation : annotations) {
      if (isKnown(Names.last(annotation.name()))) {
        String name = qualify(annotation.name(), file, symbols);
        String home = Names.presumedPackage(name);
        String inPackage = home.isEmpty() ? name : name.substring(home.length() + 1);
        if ((home.isEmpty() || Names.isWithin(home, "lombok")) && isKnown(Names.first(inPackage))) {
          byName.put(inPackage, annotation);
        }
      }
    }
    return new LombokAnnotations(byName);
  }

  private static boolean isKnown(String name) {
    return LOGGERS.contains(name) || OTHERS.contains(name);
  }

  private static String qualify(String written, SourceFile file, SymbolTable symbols) {
    String head = Names.first(written);
    List<Import> imports = symbols.scopeOf(file).singlesNamed(head);
    if (!imports.isEmpty()) {
      return imports.get(0).name() + written.substring(head.length());
    }
    String packageName = file.facts().packageName();
    return symbols.index.find(Names.join(packageName, head)) == null
        ? written
        : Names.join(packageName, written);
  }

  boolean has(String... names) {
    return Arrays.stream(names).anyMatch(byName::containsKey);
  }

  /** The first of these that is present, or else one without arguments. */
  Annotation get(String... names) {
    return Arrays.stream(names)
        .filter(byName::containsKey)
        .findFirst()
        .map(byName::get)
        .orElse(ABSENT);
  }

  /** The flags for an element of type {@code AccessLevel}, or nothing for {@code NONE}. */
  static OptionalInt access(Annotation annotation, String element, String fallback) {
    return switch (Names.last(annotation.value(element, fallback))) {
      case "NONE" -> OptionalInt.empty();
      case "PRIVATE" -> OptionalInt.of(Flags.PRIVATE);
      case "PROTECTED" -> OptionalInt.of(Flags.PROTECTED);
      case "PACKAGE", "MODULE" -> OptionalInt.of(0);
      default -> OptionalInt.of(Flags.PUBLIC);
    };
  }
}
