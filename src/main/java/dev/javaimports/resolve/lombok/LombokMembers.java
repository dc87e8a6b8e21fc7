package dev.javaimports.resolve.lombok;

import static dev.javaimports.resolve.lombok.GeneratedMember.constructor;
import static dev.javaimports.resolve.lombok.GeneratedMember.field;
import static dev.javaimports.resolve.lombok.GeneratedMember.method;
import static dev.javaimports.resolve.lombok.LombokAnnotations.access;

import dev.javaimports.resolve.lombok.LombokClass.Part;
import dev.javaimports.source.facts.Annotation;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** Works out the members that Lombok's annotations add to a class. */
record LombokMembers(
    LombokClass owner, LombokAnnotations annotations, LombokConfig config, LombokChanges changes) {
  static void addTo(LombokChanges changes, LombokClass owner) {
    LombokMembers members = new LombokMembers(owner, owner.annotations(), owner.config(), changes);
    for (Part part : owner.parts()) {
      if (part.member().kind() == Member.Kind.FIELD) {
        owner.baseName(part).ifPresent(base -> members.addAccessors(part, base));
      }
      members.addLock(part);
      members.addDelegates(part);
    }
    members.addLogger();
    members.addObjectMethods();
    members.addFieldNames();
    members.addConstructors();
    new LombokBuilders(owner, changes).addAll();
  }

  private void addAccessors(Part field, String base) {
    boolean isFluent = owner.accessorsFlag(field, "fluent", false);
    boolean usesIs =
        field.type().equals("boolean") && !config.flag("lombok.getter.noIsPrefix", false);
    boolean startsWithIs =
        base.length() > 2 && base.startsWith("is") && !Character.isLowerCase(base.charAt(2));
    String property = usesIs && startsWithIs ? base.substring(2) : base;
    int isStatic = field.member().flags() & Flags.STATIC;

    String getter = isFluent ? base : owner.prefixed(usesIs ? "is" : "get", property);
    accessOf(field, annotations.has("Data", "Value"), "Getter")
        .ifPresent(flags -> changes.add(method(getter, flags | isStatic, field.type())));
    if (!field.member().is(Flags.FINAL)) {
      String setter = isFluent ? base : owner.prefixed("set", property);
      String result =
          isStatic == 0 && owner.accessorsFlag(field, "chain", isFluent) ? owner.name() : "void";
      accessOf(field, annotations.has("Data"), "Setter")
          .ifPresent(flags -> changes.add(method(setter, flags | isStatic, result, field.type())));
    }
    if (field.isProperty() && !field.isConstant()) {
      String wither = owner.prefixed("with", property);
      accessOf(field, false, "With", "Wither")
          .ifPresent(flags -> changes.add(method(wither, flags, owner.name(), field.type())));
      accessOf(field, false, "WithBy")
          .ifPresent(flags -> changes.add(method(wither + "By", flags, owner.name(), "")));
    }
  }

  /** The field's own annotation wins over that of the class. */
  private OptionalInt accessOf(Part field, boolean isImplied, String... names) {
    if (field.annotations().has(names)) {
      return access(field.annotations().get(names), "value", "PUBLIC");
    }
    return field.isProperty() && (isImplied || annotations.has(names))
        ? access(annotations.get(names), "value", "PUBLIC")
        : OptionalInt.empty();
  }

  private void addLock(Part method) {
    String[] locks = {"Synchronized", "Locked", "Locked.Read", "Locked.Write"};
    if (method.annotations().has(locks)
        && method.annotations().get(locks).value("value", "").isEmpty()) {
      int isStatic = method.member().flags() & Flags.STATIC;
      changes.add(
          field(isStatic == 0 ? "$lock" : "$LOCK", Flags.PRIVATE | Flags.FINAL | isStatic, ""));
    }
  }

  private void addDelegates(Part part) {
    if (part.annotations().has("Delegate")) {
      List<String> types = part.annotations().get("Delegate").values("types");
      changes.delegates.addAll(
          types.isEmpty() ? List.of(LombokBuilders.erasure(part.type())) : types);
    }
  }

  private void addLogger() {
    if (!Collections.disjoint(annotations.byName().keySet(), LombokAnnotations.LOGGERS)) {
      int isStatic = config.flag("lombok.log.fieldIsStatic", true) ? Flags.STATIC : 0;
      String name = config.text("lombok.log.fieldName", "log");
      changes.add(field(name, Flags.PRIVATE | Flags.FINAL | isStatic, ""));
      if (isStatic == 0) {
        // Whether the logger gets a getter depends on the order of the annotations.
        changes.possible.addAll(List.of(name, owner.prefixed("get", name)));
      }
    }
  }

  private void addObjectMethods() {
    if (annotations.has("Data", "Value", "ToString")) {
      changes.add(method("toString", Flags.PUBLIC, "java.lang.String"));
    }
    if (annotations.has("Data", "Value", "EqualsAndHashCode")) {
      changes.add(method("equals", Flags.PUBLIC, "boolean", "java.lang.Object"));
      changes.add(method("hashCode", Flags.PUBLIC, "int"));
      boolean isFinal =
          owner.type().is(Flags.FINAL)
              || (annotations.has("Value") && !annotations.has("NonFinal"));
      if (!isFinal || owner.hasSuperclass()) {
        changes.add(method("canEqual", Flags.PROTECTED, "boolean", "java.lang.Object"));
      }
    }
    if (annotations.get("EqualsAndHashCode").value("cacheStrategy", "").endsWith("LAZY")) {
      changes.add(field("$hashCodeCache", Flags.PRIVATE, "int"));
    }
  }

  private void addFieldNames() {
    for (Part field : owner.properties()) {
      if (annotations.has("FieldNameConstants") || field.annotations().has("FieldNameConstants")) {
        changes.possible.add("FIELD_" + constantCase(field.name())); // Before Lombok 1.18.4.
      }
    }
    Annotation names = annotations.get("FieldNameConstants");
    OptionalInt level = access(names, "level", "PUBLIC");
    if (!annotations.has("FieldNameConstants") || level.isEmpty()) {
      return;
    }
    String given = names.value("innerTypeName", "");
    String name =
        given.isEmpty() ? config.text("lombok.fieldNameConstants.innerTypeName", "Fields") : given;
    int asEnum = names.flag("asEnum", false) ? Flags.ENUM : 0;
    LombokChanges fields =
        changes.nest(name, level.getAsInt() | Flags.STATIC | Flags.FINAL | asEnum, 0);
    boolean isUppercase = config.flag("lombok.fieldNameConstants.uppercase", false);
    for (Part field : owner.parts()) {
      boolean isByDefault = field.isProperty() && !names.flag("onlyExplicitlyIncluded", false);
      if (field.annotations().has("FieldNameConstants.Include")
          || (isByDefault && !field.annotations().has("FieldNameConstants.Exclude"))) {
        fields.add(
            field(
                isUppercase ? constantCase(field.name()) : field.name(),
                Flags.PUBLIC | Flags.STATIC | Flags.FINAL | asEnum,
                asEnum == 0 ? "java.lang.String" : name));
      }
    }
    if (asEnum != 0) {
      fields.add(method("values", Flags.PUBLIC | Flags.STATIC, name + "[]"));
      fields.add(method("valueOf", Flags.PUBLIC | Flags.STATIC, name, "java.lang.String"));
    }
  }

  private static String constantCase(String name) {
    return name.replaceAll("(?<=.)(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT);
  }

  private void addConstructors() {
    List<String> all = new ArrayList<>();
    List<String> required = new ArrayList<>();
    for (Part field : owner.properties()) {
      if (!field.isConstant()) {
        all.add(field.type());
      }
      if (!field.declarator().isInitialized()
          && (field.member().is(Flags.FINAL) || isNonNull(field))) {
        required.add(field.type());
      }
    }
    addConstructor("NoArgsConstructor", "staticName", List.of());
    addConstructor("RequiredArgsConstructor", "staticName", required);
    addConstructor("AllArgsConstructor", "staticName", all);
    boolean isUnconstructed =
        !annotations.has(
                "NoArgsConstructor",
                "RequiredArgsConstructor",
                "AllArgsConstructor",
                "SuperBuilder")
            && !owner.hasOwnConstructor();
    if (isUnconstructed && annotations.has("Builder")) {
      changes.add(constructor(0, all));
    } else if (isUnconstructed) {
      addConstructor("Data", "staticConstructor", required);
      addConstructor("Value", "staticConstructor", all);
    }
    boolean isExtra =
        annotations.has("Data", "Value")
            && config.flag("lombok.noArgsConstructor.extraPrivate", false)
            && !owner.hasSuperclass()
            && changes.added.stream()
                .noneMatch(
                    each ->
                        each.kind() == Member.Kind.CONSTRUCTOR && each.parameterTypes().isEmpty());
    if (annotations.has("UtilityClass") || isExtra) {
      changes.add(constructor(Flags.PRIVATE, List.of()));
    }
    if (annotations.has("StandardException")) {
      int flags =
          access(annotations.get("StandardException"), "access", "PUBLIC").orElse(Flags.PUBLIC);
      changes.add(constructor(flags, List.of()));
      changes.add(constructor(flags, List.of("java.lang.String")));
      changes.add(constructor(flags, List.of("java.lang.Throwable")));
      changes.add(constructor(flags, List.of("java.lang.String", "java.lang.Throwable")));
    }
  }

  /** Lombok knows the common nullness annotations, but leaves those of Bean Validation alone. */
  private boolean isNonNull(Part field) {
    List<Import> imports = owner.type().file().facts().header().imported();
    for (Annotation annotation : field.declarator().annotations()) {
      String name = Names.last(annotation.name());
      boolean isConstraint =
          annotation.name().contains(".validation.")
              || imports.stream()
                  .anyMatch(
                      each ->
                          each.name().endsWith(".validation.constraints")
                              || each.name().endsWith(".validation.constraints." + name));
      if (name.equalsIgnoreCase("NonNull") || (name.equals("NotNull") && !isConstraint)) {
        return true;
      }
    }
    return false;
  }

  private void addConstructor(String annotation, String factoryElement, List<String> parameters) {
    OptionalInt level = access(annotations.get(annotation), "access", "PUBLIC");
    if (annotations.has(annotation) && level.isPresent()) {
      String factory = annotations.get(annotation).value(factoryElement, "");
      int access = level.getAsInt();
      boolean isHidden = !factory.isEmpty() || owner.type().is(Flags.ENUM);
      changes.add(constructor(isHidden ? Flags.PRIVATE : access, parameters));
      changes.add(
          method(factory, access | Flags.STATIC, owner.name(), parameters.toArray(String[]::new)));
    }
  }
}
