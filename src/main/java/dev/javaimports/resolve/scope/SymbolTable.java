package dev.javaimports.resolve.scope;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.options.MoveTable;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.TypeDeclaration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One compilation's index with what has been worked out from it so far. Any thread may use it. */
public final class SymbolTable {
  /** Says what a supertype that lacks its import may be, likeliest first. */
  public interface PresumedSupertypes {
    List<TypeInfo> candidatesFor(SourceFile file, TypeDeclaration.Supertype written);
  }

  public final SymbolIndex index;
  public final Hierarchy hierarchy;
  public final GeneratedMembers generated;

  /** An old name that no longer exists stands for its new one, so code reads as it did before. */
  public final MoveTable moves;

  final PresumedSupertypes presumed;
  final Function<SourceFile, List<Import>> importsOf;
  private final Function<SymbolTable, GeneratedMembers> generator;
  private final Map<String, TypeInfo> qualified;
  private final Map<SourceFile, ImportTable> importTables;

  /**
   * The sources as they are written. The {@code generator} looks names up in this table in turn.
   */
  public static SymbolTable of(
      SymbolIndex index, MoveTable moves, Function<SymbolTable, GeneratedMembers> generator) {
    Function<SourceFile, List<Import>> written = file -> file.facts().header().imported();
    return new SymbolTable(index, moves, generator, (file, supertype) -> List.of(), written);
  }

  /** A table in which a supertype that lacks its import is taken to be the likeliest candidate. */
  public SymbolTable presuming(PresumedSupertypes supertypes) {
    return new SymbolTable(index, moves, generator, supertypes, importsOf);
  }

  /** A table in which files have other imports than those that are written. */
  public SymbolTable withImports(Function<SourceFile, List<Import>> others) {
    return new SymbolTable(index, moves, generator, presumed, others);
  }

  private SymbolTable(
      SymbolIndex index,
      MoveTable moves,
      Function<SymbolTable, GeneratedMembers> generator,
      PresumedSupertypes presumed,
      Function<SourceFile, List<Import>> importsOf) {
    this.index = index;
    this.moves = moves;
    this.generator = generator;
    this.presumed = presumed;
    this.importsOf = importsOf;
    this.qualified = new ConcurrentHashMap<>();
    this.importTables = new ConcurrentHashMap<>();
    this.hierarchy = new Hierarchy(this, null);
    this.generated = generator.apply(this);
  }

  /** The same table and the same answers, for the lookups that one set of supertypes needs. */
  SymbolTable(SymbolTable shared) {
    this.index = shared.index;
    this.moves = shared.moves;
    this.generator = shared.generator;
    this.presumed = shared.presumed;
    this.importsOf = shared.importsOf;
    this.qualified = shared.qualified;
    this.importTables = shared.importTables;
    this.hierarchy = new Hierarchy(this, shared.hierarchy);
    this.generated = shared.generated;
  }

  public FileScope scopeOf(SourceFile file) {
    ImportTable imports =
        importTables.computeIfAbsent(file, key -> ImportTable.of(file, importsOf.apply(file)));
    return new FileScope(this, file, imports);
  }

  /** The type with a qualified name, which may run through inherited member types. */
  public @Nullable TypeInfo findQualified(String name) {
    TypeInfo known = qualified.get(name);
    if (known != null) {
      return known;
    }
    TypeInfo found = orSuccessor(search(name), name);
    if (found != null) {
      qualified.put(name, found);
    }
    return found;
  }

  /**
   * The top-level type that a package offers under a simple name.
   *
   * @param guesses whether a moved package offers every class of its successor, though it may never
   *     have had them all
   */
  @Nullable TypeInfo findIn(String packageName, String name, boolean guesses) {
    String qualifiedName = Names.join(packageName, name);
    TypeInfo found = index.find(qualifiedName);
    return guesses || moves.newNames().containsKey(qualifiedName)
        ? orSuccessor(found, qualifiedName)
        : found;
  }

  /** Whether there is such a package, or one that it has moved to. */
  public boolean hasPackage(String name) {
    return index.hasPackage(name) || index.hasPackage(moves.newNameOf(name));
  }

  /**
   * Whether a type or member of just this name is in view, or may be inherited from out of view.
   */
  public boolean exists(String name) {
    TypeInfo owner = search(Names.parent(name));
    return search(name) != null || (owner != null && hierarchy.mayHave(owner, Names.last(name)));
  }

  public boolean existsOrIsPackage(String name) {
    return exists(name) || index.hasPackage(name);
  }

  /** The name after all moves, including that of a member which its class inherits. */
  public String newNameOf(String name) {
    return movesFor(name).newNameOf(name);
  }

  /** The part of a name that makes it move. Empty if no move applies. */
  public String oldNameIn(String name) {
    return movesFor(name).oldNameIn(name);
  }

  /**
   * The moves that hold for a name. Code may reach a static member through a class that inherits
   * it, and the member's own move holds for that spelling too.
   */
  private MoveTable movesFor(String name) {
    if (moves.newNames().isEmpty()) {
      return moves;
    }
    for (String part = name; part.contains("."); part = Names.parent(part)) {
      String member = Names.last(part);
      TypeInfo subtype = moves.simpleNames().contains(member) ? search(Names.parent(part)) : null;
      if (subtype == null) {
        continue;
      }
      for (TypeInfo ancestor : hierarchy.ancestors(subtype)) {
        String old = Names.join(ancestor.qualifiedName(), member);
        if (!old.equals(part)
            && moves.newNames().containsKey(old)
            && hierarchy.hasSameAs(ancestor, subtype, member)) {
          return moves.withAlias(part, old);
        }
      }
    }
    return moves;
  }

  private @Nullable TypeInfo orSuccessor(@Nullable TypeInfo found, String name) {
    return found != null || moves.oldNameIn(name).isEmpty() ? found : search(moves.newNameOf(name));
  }

  private @Nullable TypeInfo search(String name) {
    TypeInfo type = index.classAtStartOf(name);
    int rest = type == null ? 0 : type.binaryName().length() + 1;
    return type == null || rest > name.length()
        ? type
        : hierarchy.descend(type, name.substring(rest));
  }
}
