package dev.javaimports.resolve.lombok;

import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.facts.Annotation;
import dev.javaimports.source.facts.Declarator;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A class as Lombok reads it: its annotations, its settings, and its members with their own. */
record LombokClass(
    SourceType type, LombokAnnotations annotations, LombokConfig config, List<Part> parts) {
  private static final int ACCESS = Flags.PUBLIC | Flags.PROTECTED | Flags.PRIVATE;

  /** A member with the modifiers that Lombok gives it, or a parameter. */
  record Part(
      Member member, Declarator declarator, LombokAnnotations annotations, List<Part> parameters) {
    String name() {
      return declarator.name();
    }

    String type() {
      return declarator.type();
    }

    /** Lombok passes over static fields and those that start with a dollar sign. */
    boolean isProperty() {
      return member.kind() == Member.Kind.FIELD
          && !member.is(Flags.STATIC)
          && !name().startsWith("$");
    }

    boolean isConstant() {
      return member.is(Flags.FINAL)
          && declarator.isInitialized()
          && !annotations.has("Builder.Default");
    }
  }

  static LombokClass of(SourceType type, LombokConfig config, SymbolTable symbols) {
    LombokAnnotations own =
        LombokAnnotations.among(type.declaration().typeAnnotations(), type.file(), symbols);
    return new LombokClass(
        type, own, config, partsOf(type.declaration().declarators(), type, own, config, symbols));
  }

  private static List<Part> partsOf(
      List<Declarator> declarators,
      SourceType type,
      LombokAnnotations outer,
      LombokConfig config,
      SymbolTable symbols) {
    List<Part> parts = new ArrayList<>();
    for (Declarator each : declarators) {
      LombokAnnotations own = LombokAnnotations.among(each.annotations(), type.file(), symbols);
      Member member = modified(type.members().get(each.member()), own, outer, config);
      parts.add(
          new Part(member, each, own, partsOf(each.parameters(), type, outer, config, symbols)));
    }
    return parts;
  }

  /** Generated members use this as a raw type, because the facts do not name type parameters. */
  String name() {
    return type.declaration().name();
  }

  boolean hasSuperclass() {
    return type.declaration().supertypes().stream().anyMatch(each -> !each.isInterface());
  }

  /** Whether the author has written a constructor that Lombok is not told to tolerate. */
  boolean hasOwnConstructor() {
    long tolerated =
        parts.stream()
            .filter(
                it ->
                    it.member().kind() == Member.Kind.CONSTRUCTOR
                        && it.annotations().has("Tolerate"))
            .count();
    List<Member> all = type.membersNamed(Member.CONSTRUCTOR_NAME);
    return all.stream().filter(each -> !each.is(Flags.IMPLICIT)).count() != tolerated;
  }

  List<Part> properties() {
    return parts.stream().filter(Part::isProperty).toList();
  }

  /** Whether the author has written this field or method, so that Lombok does not. */
  boolean declares(GeneratedMember generated) {
    for (Member member : type.membersNamed(generated.name())) {
      boolean isTolerated =
          parts.stream()
              .anyMatch(part -> part.member().equals(member) && part.annotations().has("Tolerate"));
      if (member.kind() == generated.kind()
          && member.kind() != Member.Kind.CONSTRUCTOR
          && member.parameters().length() == generated.parameterTypes().size()
          && !isTolerated) {
        return true;
      }
    }
    return false;
  }

  /** One of the members in its source, with the modifiers that Lombok gives it. */
  Member modified(Member member) {
    for (Part part : parts) {
      if (type.members().get(part.declarator().member()).equals(member)) {
        return part.member();
      }
    }
    return modified(member, new LombokAnnotations(Map.of()), annotations, config);
  }

  private static Member modified(
      Member member, LombokAnnotations own, LombokAnnotations outer, LombokConfig config) {
    if (member.is(Flags.STATIC) || member.kind() == Member.Kind.CONSTRUCTOR) {
      return member;
    }
    int flags = member.flags() | (outer.has("UtilityClass") ? Flags.STATIC | Flags.GENERATED : 0);
    if (member.kind() != Member.Kind.FIELD || member.name().startsWith("$")) {
      return member.withFlags(flags);
    }
    Annotation defaults = outer.get("FieldDefaults");
    boolean isPrivate =
        outer.has("Value") || config.flag("lombok.fieldDefaults.defaultPrivate", false);
    boolean isFinal = outer.has("Value") || config.flag("lombok.fieldDefaults.defaultFinal", false);
    if (!member.is(ACCESS) && !own.has("PackagePrivate")) {
      flags |=
          LombokAnnotations.access(defaults, "level", isPrivate ? "PRIVATE" : "NONE").orElse(0);
    }
    if (defaults.flag("makeFinal", isFinal) && !own.has("NonFinal")) {
      flags |= Flags.FINAL;
    }
    return member.withFlags(flags);
  }

  /** An element of {@code Accessors}: from the field, the classes around it, or else nothing. */
  Optional<List<String>> accessorsOption(Part field, String element) {
    List<Annotation> all = new ArrayList<>(List.of(field.annotations().get("Accessors")));
    for (TypeInfo each = type; each instanceof SourceType source; each = each.enclosing()) {
      source.declaration().typeAnnotations().stream()
          .filter(found -> Names.last(found.name()).equals("Accessors"))
          .forEach(all::add);
    }
    return all.stream()
        .filter(found -> found.arguments().containsKey(element))
        .findFirst()
        .map(found -> found.values(element));
  }

  boolean accessorsFlag(Part field, String element, boolean fallback) {
    return accessorsOption(field, element)
        .map(values -> values.contains("true"))
        .orElse(config.flag("lombok.accessors." + element, fallback));
  }

  /** A field's name without its prefix, or nothing if it has none of those that are required. */
  Optional<String> baseName(Part field) {
    String name = field.name();
    List<String> prefixes =
        accessorsOption(field, "prefix").orElse(config.list("lombok.accessors.prefix"));
    for (String prefix : prefixes.isEmpty() ? List.of("") : prefixes) {
      if (prefix.isEmpty()) {
        return Optional.of(name);
      } else if (name.startsWith(prefix) && name.length() > prefix.length()) {
        char first = name.charAt(prefix.length());
        if (!Character.isLetter(prefix.charAt(prefix.length() - 1))
            || !Character.isLowerCase(first)) {
          return Optional.of(Character.toLowerCase(first) + name.substring(prefix.length() + 1));
        }
      }
    }
    return Optional.empty();
  }

  /** Joins a verb such as {@code get} to a name. */
  String prefixed(String verb, String name) {
    if (verb.isEmpty() || name.isEmpty()) {
      return verb + name;
    }
    boolean keepsCase =
        name.length() > 1
            && Character.isUpperCase(name.charAt(1))
            && config.text("lombok.accessors.capitalization", "basic").equalsIgnoreCase("beanspec");
    return verb + (keepsCase ? name : Names.capitalized(name));
  }
}
