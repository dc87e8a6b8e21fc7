package dev.javaimports.resolve.scope;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.NameUse.Role;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.Uses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Binds every free name of a file, to learn which imports are used and which are missing. */
public final class Bindings {
  public final FileScope scope;
  public final Uses uses;

  /** For each import in use, the first use of each name that it supplies or may supply. */
  public final Map<Import, List<Supply>> supplies = new HashMap<>();

  /** Uses that nothing in view explains. */
  public final List<NameUse> missing = new ArrayList<>();

  /** For those of the missing uses that have any, the places out of view that may explain them. */
  public final IdentityHashMap<NameUse, List<Unseen>> unseen = new IdentityHashMap<>();

  /** Uses that resolve to a top-level type without a single import, which could have hidden it. */
  public final IdentityHashMap<NameUse, TypeInfo> implicit = new IdentityHashMap<>();

  /**
   * The calls that resolve through a static import. Another class may have the overload they need.
   */
  public final List<NameUse> importedCalls = new ArrayList<>();

  /** The wildcards that clash over a missing name. */
  public final Map<String, List<Import>> clashes = new HashMap<>();

  /** Names that resolve as a type or package in an expression, where a field would obscure them. */
  public final Set<String> obscurable = new HashSet<>();

  /** A name that an import supplies; {@code binding} is its meaning there. */
  public record Supply(String name, int offset, Binding binding) {}

  private Bindings(FileScope scope, Uses uses) {
    this.scope = scope;
    this.uses = uses;
  }

  public static Bindings of(FileScope scope, Uses uses) {
    Bindings bindings = new Bindings(scope, uses);
    for (NameUse use : uses.names()) {
      bindings.visit(use);
    }
    for (String name : uses.documented()) {
      // Javadoc can name a constant too, and an import of the name is kept in any case.
      Binding binding = scope.topLevel(Member.Kind.TYPE, name);
      List<Import> singles = scope.singlesNamed(name);
      if (!singles.isEmpty() || binding.isFound() || Names.isCapitalized(name)) {
        bindings.record(
            singles.isEmpty() ? binding.imports() : singles, new Supply(name, 0, binding));
      }
    }
    return bindings;
  }

  private void visit(NameUse use) {
    if (use.isDoubtful() && !mayKeepAnImport(use)) {
      return;
    }
    Binding binding = scope.bind(use);
    Supply supply = new Supply(use.name(), use.offset(), binding);
    if (use.role() == Role.CASE_LABEL && isEnumLabel(use, binding)) {
      return;
    } else if (!binding.isFound() && startsWithPackage(use)) {
      obscurable.add(use.name());
      record(scope.singlesNamed(use.name()), supply);
      // In config.Mode, an unseen class could still supply a field named config.
      if (use.role() == Role.QUALIFIER && scope.index.classAtStartOf(use.chain()) == null) {
        List<Import> statics = new ArrayList<>(binding.imports());
        statics.removeIf(imported -> !imported.isStatic());
        record(statics, supply);
      }
      return;
    }
    record(binding.imports(), supply);
    if (binding.isFound()) {
      visitFound(use, binding);
    } else if (!use.isDoubtful()) {
      missing.add(use);
      if (!binding.unseen().isEmpty()) {
        unseen.put(use, binding.unseen());
      }
      if (binding.state() == Binding.State.CLASHING) {
        clashes.put(use.name(), binding.imports());
      }
    }
  }

  /**
   * A doubtful use never adds an import, and matters only if some import could supply it. Among
   * wildcards, only Lombok's can supply {@code var}, which was a type of Lombok's before Java 10.
   */
  private boolean mayKeepAnImport(NameUse use) {
    if (!scope.singlesNamed(use.name()).isEmpty()) {
      return true;
    }
    for (Import wildcard : scope.wildcards()) {
      if (!use.name().equals("var") || Names.isWithin(wildcard.name(), "lombok")) {
        return true;
      }
    }
    return false;
  }

  private void visitFound(NameUse use, Binding binding) {
    TypeInfo type = binding.type();
    if (type != null && use.role() == Role.QUALIFIER) {
      obscurable.add(use.name());
    }
    if (type != null && type.enclosing() == null && scope.singlesNamed(use.name()).isEmpty()) {
      implicit.put(use, type);
    }
    if (use.role() == Role.METHOD
        && !binding.imports().isEmpty()
        && binding.imports().get(0).isSingle()
        && lacksOverload(use, binding)) {
      // Some compilers go on to the wildcards when no overload of a single import applies.
      Binding wildcard = scope.byStaticWildcard(Member.Kind.METHOD, use.name());
      record(wildcard.imports(), new Supply(use.name(), use.offset(), Binding.MISSING));
      if (wildcard.isMissing()
          && !scope.membersAround(use.scope(), Member.Kind.METHOD, use.name()).mayExist()) {
        missing.add(use);
      }
    } else if (use.role() == Role.METHOD && !binding.imports().isEmpty() && !use.isDoubtful()) {
      importedCalls.add(use);
    }
  }

  private boolean lacksOverload(NameUse use, Binding binding) {
    List<Demand> calls = use.demands();
    for (Import imported : binding.imports()) {
      Members methods = scope.staticMembers(imported, Member.Kind.METHOD, use.name());
      calls = methods.unseen().isEmpty() ? methods.unmetCalls(calls) : List.of();
    }
    return !calls.isEmpty();
  }

  /** Whether a case label names a constant of the enum switched on, whatever is imported. */
  private boolean isEnumLabel(NameUse use, Binding binding) {
    if (use.demands(Demand.Kind.CONSTANT_LABEL)) {
      return false;
    }
    boolean onEnums = true;
    for (Demand demand : use.demands()) {
      TypeInfo selector = scope.typeNamed(use.scope(), demand.member());
      onEnums &= selector != null && selector.is(Flags.ENUM);
    }
    // Since Java 21 a switch on an interface takes enum constants too, and those must be in scope.
    return onEnums || (scope.index.level().feature() < 21 && suppliesEnumConstant(use, binding));
  }

  private boolean suppliesEnumConstant(NameUse use, Binding binding) {
    for (Import imported : binding.imports()) {
      Members fields = scope.staticMembers(imported, Member.Kind.FIELD, use.name());
      if (fields.isEmpty() || !fields.found().get(0).member().is(Flags.ENUM)) {
        return false;
      }
    }
    return !binding.imports().isEmpty();
  }

  private boolean startsWithPackage(NameUse use) {
    String chain = use.chain();
    boolean looksQualified =
        !Names.isCapitalized(chain) && !Names.presumedPackage(chain).equals(chain);
    return chain.length() > use.name().length()
        && (looksQualified || scope.index.classAtStartOf(chain) != null);
  }

  private void record(List<Import> imports, Supply supply) {
    for (Import imported : imports) {
      supplies.computeIfAbsent(imported, key -> new ArrayList<>()).add(supply);
    }
  }
}
