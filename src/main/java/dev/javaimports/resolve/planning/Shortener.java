package dev.javaimports.resolve.planning;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.plan.Plan.Shortening;
import dev.javaimports.resolve.scope.Binding;
import dev.javaimports.resolve.scope.Bindings;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.unseen.Doubts;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.QualifiedName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the qualified names that can lose their package without any name changing its meaning.
 *
 * @param taken the simple names that the file uses, and those of imports that stay even if unused
 */
record Shortener(
    FileScope scope, Doubts doubts, Options options, Set<String> declared, Set<String> taken) {

  static List<Shortening> of(Bindings bindings, Doubts doubts, Options options) {
    Set<String> taken = new HashSet<>(bindings.uses.documented());
    bindings.uses.names().forEach(use -> taken.add(use.name()));
    for (ImportStatement statement : bindings.scope.header().imports()) {
      if (statement.imported().isSingle()
          && (statement.isPinned() || !options.get(Option.REMOVE_UNUSED))) {
        taken.add(statement.imported().simpleName());
      }
    }
    Set<String> declared = new HashSet<>(bindings.uses.declared());
    return new Shortener(bindings.scope, doubts, options, declared, taken)
        .shorten(bindings.uses.qualified());
  }

  private List<Shortening> shorten(List<QualifiedName> qualified) {
    List<Shortening> shortenings = new ArrayList<>();
    List<QualifiedName> names = new ArrayList<>(qualified);
    names.sort(Comparator.comparingInt(QualifiedName::offset));
    Map<String, TypeInfo> claimed = new HashMap<>();
    for (QualifiedName name : names) {
      TypeInfo type = typeAtStartOf(name);
      String simpleName = type == null ? "" : Names.last(type.binaryName());
      if (type != null
          && isFreeFor(type, simpleName, name.scope())
          && type.equals(claimed.computeIfAbsent(simpleName, key -> type))) {
        shortenings.add(new Shortening(type.binaryName(), name.offset()));
      }
    }
    return shortenings;
  }

  /** The top-level type after the package, if the first segment is certain to be a package. */
  private @Nullable TypeInfo typeAtStartOf(QualifiedName name) {
    String head = Names.first(name.name());
    if (!scope.at(name.scope(), Member.Kind.FIELD, head).isMissing()
        || !scope.typeAt(name.scope(), head).isMissing()) {
      return null;
    }
    TypeInfo type = scope.index.classAtStartOf(name.name());
    boolean isImportable =
        type != null
            && type.enclosing() == null
            && type.isImportableFrom(scope.packageName)
            && Names.isCapitalized(Names.last(type.binaryName()))
            && !options.bars(type.binaryName());
    return isImportable ? type : null;
  }

  /** Whether the simple name would mean this type here, and nothing else would change. */
  private boolean isFreeFor(TypeInfo type, String simpleName, int at) {
    if (declared.contains(simpleName)
        || !scope.at(at, Member.Kind.FIELD, simpleName).isMissing()
        || scope.membersAround(at, Member.Kind.TYPE, simpleName).mayExist()) {
      return false;
    }
    Binding existing = scope.topLevel(Member.Kind.TYPE, simpleName);
    if (type.equals(existing.type())) {
      return existing.imports().stream().anyMatch(Import::isSingle)
          || doubts.isCertainOnDemand(simpleName);
    }
    // Shadowing java.lang or a class of the package would be legal, but would mislead readers.
    boolean shadowsImplicit = existing.isFound() && existing.imports().isEmpty();
    return !taken.contains(simpleName) && !shadowsImplicit;
  }
}
