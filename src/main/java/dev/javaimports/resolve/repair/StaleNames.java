package dev.javaimports.resolve.repair;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.parser.Occurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells which of a file's uses are of names that are gone, and where repair takes them. */
record StaleNames(Moves moves, FileScope scope) {
  @Nullable Relocation of(Import imported) {
    return Relocation.found(imported.name(), moves.of(imported, scope.file));
  }

  @Nullable Relocation of(Reference use) {
    Import supplier = use.supplier();
    if (use.via() == Reference.Via.UNKNOWN || use.via() == Reference.Via.SWITCH) {
      return null;
    }
    Relocation constant = use.kind() == Member.Kind.TYPE ? ofConstant(use) : null;
    if (constant != null) {
      return constant;
    } else if (supplier != null) {
      Destination destination = moves.of(supplier, scope.file);
      return destination.newName() == null
          ? null
          : Relocation.found(
              use.target(), supplier.isSingle() ? destination : destination.plus("." + use.head()));
    } else if (use.via() != Reference.Via.NOTHING) {
      return null;
    }
    // Javadoc often names classes that are not on the class path, so only credible moves count.
    if (use.isDocumented()) {
      return ofText(use.name()).orElse(null);
    }
    int at = use.at().use().scope();
    boolean isPackage =
        scope.at(at, Member.Kind.FIELD, use.head()).isMissing()
            && scope.typeAt(at, use.head()).isMissing();
    return isPackage ? staleTypeIn(use.name()).orElse(null) : null;
  }

  /** The credible move of a class that a comment or a string names in full. */
  Optional<Relocation> ofText(String name) {
    return staleTypeIn(name).filter(this::isCredible);
  }

  /** A constant that is used through its class, which no longer has it. */
  private @Nullable Relocation ofConstant(Reference use) {
    List<String> names = use.at().names();
    boolean endsInMethod =
        use.at().form() == Occurrence.Form.CALL
            || use.at().form() == Occurrence.Form.METHOD_REFERENCE;
    String owner = use.target();
    for (int i = 1; i < names.size() - (endsInMethod ? 1 : 0); owner += "." + names.get(i++)) {
      boolean isClass =
          scope.findQualified(owner) != null || (i == 1 && use.via() == Reference.Via.IMPORT);
      Destination destination =
          isClass
                  && (use.isDocumented() || use.at().use().role() != NameUse.Role.TYPE)
                  && scope.findQualified(owner + "." + names.get(i)) == null
              ? moves.ofConstant(owner, names.get(i), scope.file)
              : Destination.UNMOVED;
      if (destination.newName() != null) {
        return Relocation.found(owner + "." + names.get(i), destination);
      }
    }
    return null;
  }

  /**
   * Finds the leading part of a dotted name that stood for a class, by what the index has now. The
   * first segment must be no variable and no type in view.
   */
  private Optional<Relocation> staleTypeIn(String chain) {
    List<String> prefixes = new ArrayList<>();
    for (String prefix = chain; prefix.contains("."); prefix = Names.parent(prefix)) {
      if (scope.index.find(prefix) != null) {
        return Optional.empty();
      }
      prefixes.add(0, prefix);
    }
    prefixes.removeIf(prefix -> !moves.mayHaveBeenType(prefix));
    for (String prefix : prefixes) {
      Relocation stale = new Relocation(prefix, moves.ofTypeNamed(prefix, scope.file), "");
      // In a parser's sym.URL, the qualifier may be a generated class and not a package.
      String qualifier = Names.parent(prefix);
      if (!stale.destination().isStale()
          || (!qualifier.contains(".")
              && moves.mayBeUnseen(scope.packageName, qualifier, scope.file))) {
        return Optional.empty();
      }
      String moved = stale.destination().newName();
      TypeInfo type = moved == null ? null : scope.findQualified(moved);
      boolean explainsRest =
          type != null
              && (prefix.equals(chain)
                  ? prefixes.size() == 1
                  : scope.hierarchy.mayHave(
                      type, Names.first(chain.substring(prefix.length() + 1))));
      if (explainsRest || isCredible(stale)) {
        return Optional.of(stale);
      }
    }
    return prefixes.stream().findFirst().map(name -> new Relocation(name, Destination.LOST, ""));
  }

  private boolean isCredible(Relocation stale) {
    return !stale.isLost() && moves.isCredible(stale.from(), stale.to());
  }
}
