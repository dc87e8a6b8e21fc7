package dev.javaimports.resolve.lombok;

import static dev.javaimports.resolve.lombok.GeneratedMember.constructor;
import static dev.javaimports.resolve.lombok.GeneratedMember.field;
import static dev.javaimports.resolve.lombok.GeneratedMember.method;

import dev.javaimports.resolve.lombok.LombokClass.Part;
import dev.javaimports.source.facts.Annotation;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Works out what {@code Builder} and {@code SuperBuilder} add to a class. */
record LombokBuilders(LombokClass owner, LombokChanges changes) {
  /** Endings of a plural and of its singular, the more specific first. */
  private static final List<String> PLURALS =
      List.of(
          "children:child",
          "men:man",
          "mice:mouse",
          "lice:louse",
          "feet:foot",
          "teeth:tooth",
          "people:person",
          "oxen:ox",
          "indices:index",
          "vertices:vertex",
          "matrices:matrix",
          "statuses:status",
          "aliases:alias",
          "buses:bus",
          "movies:movie",
          "zzes:z",
          "yses:ysis",
          "sses:ss",
          "ches:ch",
          "shes:sh",
          "xes:x",
          "ies:y",
          "lves:lf",
          "s:",
          "es:",
          "es:is",
          "ves:f",
          "ves:fe",
          "i:us",
          "a:um",
          "a:on");

  void addAll() {
    List<Part> fields = owner.properties().stream().filter(field -> !field.isConstant()).toList();
    if (owner.annotations().has("Builder")) {
      addBuilder(owner.annotations().get("Builder"), owner.name(), Flags.STATIC, fields);
    } else if (owner.annotations().has("SuperBuilder")) {
      addSuperBuilder(owner.annotations().get("SuperBuilder"), fields);
    }
    for (Part part : owner.parts()) {
      if (part.annotations().has("Builder")) {
        boolean isConstructor = part.member().kind() == Member.Kind.CONSTRUCTOR;
        String product = isConstructor ? owner.name() : part.type();
        int isStatic = isConstructor ? Flags.STATIC : part.member().flags() & Flags.STATIC;
        addBuilder(part.annotations().get("Builder"), product, isStatic, part.parameters());
      }
    }
  }

  private void addBuilder(Annotation annotation, String product, int isStatic, List<Part> inputs) {
    String name = nameOf(annotation, product);
    int access = LombokAnnotations.access(annotation, "access", "PUBLIC").orElse(Flags.PUBLIC);
    // The builder of a generic method takes that method's type parameters, which are not known.
    int isGeneric = product.contains("<") ? Flags.INCOMPLETE : 0;
    int typeParameters = product.equals(owner.name()) ? owner.type().typeParameterCount() : 0;
    LombokChanges builder = changes.nest(name, access | isStatic | isGeneric, typeParameters);
    builder.add(constructor(0, List.of()));
    changes.add(method(annotation.value("builderMethodName", "builder"), access | isStatic, name));
    int ofMethods = access == Flags.PROTECTED ? Flags.PUBLIC : access;
    fill(builder, name, annotation, ofMethods, product, inputs);
  }

  private void addSuperBuilder(Annotation annotation, List<Part> fields) {
    String name = nameOf(annotation, owner.name());
    int typeParameters = owner.type().typeParameterCount();
    // The builder extends that of the superclass, whose members are not worked out here.
    int inherits = owner.hasSuperclass() ? Flags.INCOMPLETE : 0;
    LombokChanges builder =
        changes.nest(
            name, Flags.PUBLIC | Flags.STATIC | Flags.ABSTRACT | inherits, typeParameters + 2);
    builder.add(constructor(Flags.PUBLIC, List.of()));
    builder.add(method("self", Flags.PROTECTED, ""));
    if (annotation.flag("toBuilder", false)) {
      builder.add(method("$fillValuesFrom", Flags.PROTECTED, "", ""));
    }
    fill(builder, name, annotation, Flags.PUBLIC, owner.name(), fields);
    changes.add(constructor(Flags.PROTECTED, List.of(name)));
    if (!owner.type().is(Flags.ABSTRACT)) {
      String factory = annotation.value("builderMethodName", "builder");
      changes.add(method(factory, Flags.PUBLIC | Flags.STATIC, name));
      int flags = Flags.PRIVATE | Flags.STATIC | Flags.FINAL | Flags.INCOMPLETE;
      LombokChanges concrete = changes.nest(name + "Impl", flags, typeParameters);
      concrete.add(constructor(Flags.PRIVATE, List.of()));
      concrete.add(method("self", Flags.PROTECTED, name + "Impl"));
      concrete.add(
          method(annotation.value("buildMethodName", "build"), Flags.PUBLIC, owner.name()));
    }
  }

  private String nameOf(Annotation annotation, String product) {
    String given = annotation.value("builderClassName", "");
    String pattern =
        given.isEmpty() ? owner.config().text("lombok.builder.className", "*Builder") : given;
    return pattern.replace("*", Names.capitalized(Names.last(erasure(product))));
  }

  private void fill(
      LombokChanges builder,
      String name,
      Annotation annotation,
      int access,
      String product,
      List<Part> inputs) {
    if (annotation.flag("toBuilder", false)) {
      changes.add(method("toBuilder", access, name));
    }
    builder.add(method(annotation.value("buildMethodName", "build"), access, product));
    builder.add(method("toString", Flags.PUBLIC, "java.lang.String"));
    String verb = annotation.value("setterPrefix", "");
    for (Part input : inputs) {
      String base = input.isProperty() ? owner.baseName(input).orElse(input.name()) : input.name();
      boolean isSingular = input.annotations().has("Singular");
      builder.add(method(owner.prefixed(verb, base), access, name, isSingular ? "" : input.type()));
      if (input.annotations().has("Builder.Default")) {
        builder.add(field(base + "$value", Flags.PRIVATE, input.type()));
        builder.add(field(base + "$set", Flags.PRIVATE, "boolean"));
        changes.add(method("$default$" + base, Flags.PRIVATE | Flags.STATIC, input.type()));
      } else if (isSingular) {
        addSingular(builder, method(base, access, name), verb, input);
      } else {
        builder.add(field(base, Flags.PRIVATE, input.type()));
      }
    }
  }

  /** Adds what goes with the method that takes a whole collection. */
  private void addSingular(LombokChanges builder, GeneratedMember plural, String verb, Part input) {
    String collection = erasure(input.type());
    int arity = 1;
    if (collection.endsWith("Map")) {
      arity = 2;
      builder.add(field(plural.name() + "$key", Flags.PRIVATE, ""));
      builder.add(field(plural.name() + "$value", Flags.PRIVATE, ""));
      builder.possible.add(plural.name()); // Guava's maps have one field.
    } else {
      arity = collection.endsWith("Table") ? 3 : arity;
      builder.add(field(plural.name(), Flags.PRIVATE, ""));
    }
    builder.add(method(owner.prefixed("clear", plural.name()), plural.flags(), plural.type()));
    String given = input.annotations().get("Singular").value("value", "");
    List<String> singulars =
        (given.isEmpty() ? singularsOf(plural.name()) : List.of(given))
            .stream().map(each -> owner.prefixed(verb, each)).toList();
    builder.possible.addAll(singulars);
    if (!singulars.isEmpty()) {
      String[] parameters = Collections.nCopies(arity, "").toArray(String[]::new);
      builder.add(method(singulars.get(0), plural.flags(), plural.type(), parameters));
    }
  }

  /** The possible singulars of an English plural, the likeliest first. */
  private static List<String> singularsOf(String plural) {
    List<String> singulars = new ArrayList<>();
    for (String rule : PLURALS) {
      String ending = rule.substring(0, rule.indexOf(':'));
      String replacement = rule.substring(ending.length() + 1);
      int stem = plural.length() - ending.length();
      if (plural.regionMatches(true, stem, ending, 0, ending.length())) {
        boolean keepsInitial = replacement.startsWith(ending.substring(0, 1));
        singulars.add(
            keepsInitial
                ? plural.substring(0, stem + 1) + replacement.substring(1)
                : plural.substring(0, stem) + replacement);
      }
    }
    return singulars;
  }

  static String erasure(String type) {
    return type.replaceFirst("(?s)<.*", "").strip();
  }
}
