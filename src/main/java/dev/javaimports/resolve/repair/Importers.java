package dev.javaimports.resolve.repair;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.candidates.Fit;
import dev.javaimports.resolve.candidates.Rejection;
import dev.javaimports.resolve.scope.Bindings;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Lazy;
import dev.javaimports.support.Memo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which files of a module have an import, and what they ask of it. Any thread may ask. */
final class Importers {
  private final SymbolTable symbols;
  private final Lazy<Map<Import, List<SourceFile>>> filesByImport = new Lazy<>(this::findFiles);
  private final Lazy<Map<String, List<Import>>> singlesByContainer = new Lazy<>(this::findSingles);
  private final Map<SourceFile, Map<String, List<Demand>>> demands = new ConcurrentHashMap<>();
  private final Memo<SourceFile, Map<Import, List<Bindings.Supply>>> supplies = new Memo<>();

  Importers(SymbolTable symbols) {
    this.symbols = symbols;
  }

  List<SourceFile> of(Import imported) {
    return filesByImport.get().getOrDefault(imported, List.of());
  }

  Set<Import> all() {
    return filesByImport.get().keySet();
  }

  List<SourceFile> ofType(String name) {
    return of(new Import(Import.Kind.TYPE, name));
  }

  /** The imports of single types or members from a package or class. */
  List<Import> singlesFrom(String container) {
    return singlesByContainer.get().getOrDefault(container, List.of());
  }

  /** What a file's code asks of the type with a simple name. */
  private List<Demand> demandsOn(String simpleName, SourceFile file) {
    return demands
        .computeIfAbsent(file, Importers::readDemands)
        .getOrDefault(simpleName, List.of());
  }

  /** Why a type cannot stand for a simple name in a file, or null if it can. */
  @Nullable String misfit(TypeInfo type, String simpleName, SourceFile user) {
    Fit fit = new Fit(symbols.scopeOf(user));
    Rejection obstacle = fit.obstacleTo(type);
    return obstacle != null ? obstacle.text() : fit.misfit(type, demandsOn(simpleName, user));
  }

  /**
   * Whether a type is the kind of thing that a file means by a name, whatever its members take.
   *
   * @param needsNames whether it must also have a member of each name that the file asks for
   */
  boolean differsOnlyInMembers(
      TypeInfo type, String simpleName, SourceFile user, boolean needsNames) {
    Fit fit = new Fit(symbols.scopeOf(user));
    for (Demand demand : demandsOn(simpleName, user)) {
      boolean isExcused =
          switch (demand.kind()) {
            case STATIC_METHOD, INSTANCE_METHOD, METHOD_REFERENCE, STATIC_NAME, INSTANCE_FIELD ->
                !needsNames || symbols.hierarchy.mayHave(type, demand.member());
            case CONSTRUCTOR, ANONYMOUS -> !needsNames;
            case ANNOTATION -> !needsNames && type.is(Flags.ANNOTATION);
            default -> false;
          };
      if (!isExcused && fit.misfit(type, List.of(demand)) != null) {
        return false;
      }
    }
    return true;
  }

  /** The names that nothing but a wildcard can explain in some files. */
  Set<String> namesNeededFrom(Import wildcard, List<SourceFile> files) {
    Set<String> names = new TreeSet<>();
    for (SourceFile file : files) {
      Map<Import, List<Bindings.Supply>> supplied =
          supplies.get(
              file, key -> Bindings.of(symbols.scopeOf(file), file.facts().uses()).supplies);
      supplied.getOrDefault(wildcard, List.of()).forEach(supply -> names.add(supply.name()));
    }
    return names;
  }

  /** The static members of a class that the module imports or calls. */
  Set<String> membersAskedOf(String className) {
    Import wildcard = new Import(Import.Kind.STATIC_WILDCARD, className);
    Set<String> members = namesNeededFrom(wildcard, of(wildcard));
    singlesFrom(className).stream()
        .filter(Import::isStatic)
        .forEach(imported -> members.add(imported.simpleName()));
    for (SourceFile file : ofType(className)) {
      demandsOn(Names.last(className), file).stream()
          .filter(demand -> demand.kind() == Demand.Kind.STATIC_METHOD)
          .forEach(demand -> members.add(demand.member()));
    }
    return members;
  }

  private static Map<String, List<Demand>> readDemands(SourceFile file) {
    Map<String, List<Demand>> byName = new HashMap<>();
    for (NameUse use : file.facts().uses().names()) {
      if (use.role() == NameUse.Role.TYPE || use.role() == NameUse.Role.QUALIFIER) {
        byName.computeIfAbsent(use.name(), key -> new ArrayList<>()).addAll(use.demands());
      }
    }
    return byName;
  }

  private Map<Import, List<SourceFile>> findFiles() {
    Map<Import, List<SourceFile>> byImport = new HashMap<>();
    for (SourceLibrary library : symbols.index.moduleSources()) {
      for (SourceFile file : library.files()) {
        for (Import imported : file.imports()) {
          byImport.computeIfAbsent(imported, key -> new ArrayList<>()).add(file);
        }
      }
    }
    return byImport;
  }

  private Map<String, List<Import>> findSingles() {
    return filesByImport.get().keySet().stream()
        .filter(Import::isSingle)
        .collect(Collectors.groupingBy(Import::container));
  }
}
