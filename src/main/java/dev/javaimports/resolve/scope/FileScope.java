package dev.javaimports.resolve.scope;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.TypeDeclaration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives names their meaning in one file: through enclosing types, imports and the package (JLS
 * 6.4).
 */
public final class FileScope {
  private static final Import JAVA_LANG = new Import(Import.Kind.TYPE_WILDCARD, "java.lang");

  public final SymbolTable symbols;
  public final SymbolIndex index;
  public final Hierarchy hierarchy;
  public final GeneratedMembers generated;
  public final SourceFile file;
  public final String packageName;
  public final List<Import> imports;

  private final ImportTable table;

  FileScope(SymbolTable symbols, SourceFile file, ImportTable table) {
    this.symbols = symbols;
    this.index = symbols.index;
    this.hierarchy = symbols.hierarchy;
    this.generated = symbols.generated;
    this.file = file;
    this.packageName = file.facts().packageName();
    this.imports = table.all();
    this.table = table;
  }

  /** This file with further imports that leave its supertypes as they are. */
  public FileScope with(List<Import> added) {
    return withOnly(importsWith(added));
  }

  /** This file with further imports, its supertypes looked up anew. That is much slower. */
  public FileScope withSupertypesFrom(List<Import> added) {
    List<Import> all = importsWith(added);
    return symbols
        .withImports(it -> it.equals(file) ? all : symbols.importsOf.apply(it))
        .scopeOf(file);
  }

  /** This file with quite other imports that leave its supertypes as they are. */
  public FileScope withOnly(List<Import> others) {
    return new FileScope(symbols, file, ImportTable.of(file, others));
  }

  private List<Import> importsWith(List<Import> added) {
    List<Import> all = new ArrayList<>(symbols.importsOf.apply(file));
    all.addAll(added);
    return all;
  }

  /** The header as it is written, whatever imports this scope has. */
  public Header header() {
    return file.facts().header();
  }

  public @Nullable TypeInfo findQualified(String name) {
    return symbols.findQualified(name);
  }

  /** Those classes in view of which some qualified names are members. */
  public Set<TypeInfo> parentsOf(Set<String> members) {
    Set<TypeInfo> owners = new LinkedHashSet<>();
    for (String member : members) {
      Optional.ofNullable(findQualified(Names.parent(member))).ifPresent(owners::add);
    }
    return owners;
  }

  public List<Import> singlesNamed(String name) {
    return table.singles().getOrDefault(name, List.of());
  }

  public List<Import> wildcards() {
    return table.wildcards().all;
  }

  /** The meaning of a use, without regard to packages. */
  Binding bind(NameUse use) {
    Binding first = at(use.scope(), use.role().namespace(), use.name());
    // In X.y(), a static import that is only presumed to be a field leaves room for a type X.
    boolean isFinal =
        use.role() != NameUse.Role.QUALIFIER
            || (first.isFound() && (first.imports().isEmpty() || isKnownStatic(first)));
    return isFinal ? first : first.orElse(typeAt(use.scope(), use.name()));
  }

  private boolean isKnownStatic(Binding field) {
    Import first = field.imports().get(0);
    return !first.isSingle()
        || !staticMembers(first, Member.Kind.FIELD, first.simpleName()).isEmpty();
  }

  /** The type that a simple or dotted name stands for in the type declaration at {@code scope}. */
  public @Nullable TypeInfo typeNamed(int scope, String name) {
    String head = Names.first(name);
    TypeInfo type = name.isEmpty() ? null : typeAt(scope, head).type();
    if (type == null) {
      return findQualified(name);
    }
    return head.equals(name) ? type : hierarchy.descend(type, name.substring(head.length() + 1));
  }

  public Binding typeAt(int scope, String name) {
    return at(scope, Member.Kind.TYPE, name);
  }

  /** The meaning of a name in the body of the type declaration at {@code scope}. */
  public Binding at(int scope, Member.Kind kind, String name) {
    Members members = membersAround(scope, kind, name);
    if (members.isEmpty()) {
      return topLevel(kind, name).behind(members.unseen());
    }
    List<Import> fallback = members.unseen().isEmpty() ? List.of() : topLevel(kind, name).imports();
    return Binding.found(members.type(), fallback);
  }

  /**
   * The members of the innermost type around {@code scope} that has any, or else where some may be.
   */
  public Members membersAround(int scope, Member.Kind kind, String name) {
    List<Unseen> unseen = List.of();
    for (int each = scope; each != TypeDeclaration.TOP_LEVEL; ) {
      Members members = hierarchy.members(file.type(each), kind, name);
      if (!members.isEmpty()) {
        return members;
      }
      unseen = Unseen.both(unseen, members.unseen());
      each = file.type(each).declaration().parent();
    }
    return new Members(List.of(), unseen);
  }

  /** The meaning of a name outside every type. */
  public Binding topLevel(Member.Kind kind, String name) {
    Binding single = bySingleImport(kind, name);
    if (single.isFound()) {
      return single;
    }
    Binding other =
        kind == Member.Kind.TYPE ? typeWithoutSingleImport(name) : byStaticWildcard(kind, name);
    return single.imports().isEmpty() ? other : single.orElse(other);
  }

  private Binding bySingleImport(Member.Kind kind, String name) {
    List<Import> named = singlesNamed(name);
    if (named.isEmpty()) {
      return Binding.MISSING;
    }
    List<Import> suppliers = new ArrayList<>();
    TypeInfo type = null;
    boolean isFound = false;
    for (Import imported : named) {
      if (!imported.isStatic() && kind == Member.Kind.TYPE) {
        suppliers.add(imported);
        type = symbols.findQualified(imported.name());
        isFound = true;
      } else if (imported.isStatic()) {
        Members members = staticMembers(imported, kind, name);
        if (members.mayExist() || suppliesNothing(imported)) {
          suppliers.add(imported);
          type = type == null && kind == Member.Kind.TYPE ? members.type() : type;
          isFound |= !members.isEmpty();
        }
      }
    }
    if (isFound || suppliers.isEmpty()) {
      return isFound ? Binding.found(type, suppliers) : Binding.MISSING;
    }
    return Binding.notFound(suppliers, List.of(new Unseen(Unseen.Kind.ANNOUNCED, name)));
  }

  /**
   * Whether a static import names no member at all. It is kept, as the member may be yet to be
   * written.
   */
  private boolean suppliesNothing(Import imported) {
    for (Member.Kind kind : Member.NAMED_KINDS) {
      if (!staticMembers(imported, kind, imported.simpleName()).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** What a static import brings in under a name. */
  public Members staticMembers(Import imported, Member.Kind kind, String name) {
    Members members = staticsOf(imported.container(), kind, name);
    if (!members.isEmpty() || symbols.moves.newNames().isEmpty()) {
      return members;
    }
    String moved = symbols.newNameOf(Names.join(imported.container(), name));
    Members successors = staticsOf(Names.parent(moved), kind, Names.last(moved));
    return successors.isEmpty() ? members : successors;
  }

  private Members staticsOf(String className, Member.Kind kind, String name) {
    TypeInfo owner = symbols.findQualified(className);
    return owner == null
        ? new Members(List.of(), List.of(new Unseen(Unseen.Kind.MEMBERS, className)))
        : staticsOf(owner, kind, name);
  }

  /** The static members that importing {@code owner.name} would bring in. */
  public Members staticsOf(TypeInfo owner, Member.Kind kind, String name) {
    return hierarchy.members(owner, kind, name).staticIn(packageName);
  }

  /**
   * The places out of view behind a wildcard. The unseen supertypes of its class are reported as
   * that class, since their members come through it.
   */
  private static List<Unseen> through(Import wildcard, Members members) {
    List<Unseen> unseen = new ArrayList<>();
    for (Unseen place : members.unseen()) {
      boolean isSpecific =
          place.kind() == Unseen.Kind.ANNOUNCED || place.kind() == Unseen.Kind.BROKEN_CLASS;
      unseen.add(isSpecific ? place : new Unseen(Unseen.Kind.MEMBERS, wildcard.name()));
    }
    return unseen;
  }

  Binding byStaticWildcard(Member.Kind kind, String name) {
    List<Import> suppliers = new ArrayList<>();
    List<Unseen> unseen = new ArrayList<>();
    boolean isFound = false;
    for (Import wildcard : table.wildcards().candidatesFor(name, symbols)) {
      Members members = wildcard.isStatic() ? staticMembers(wildcard, kind, name) : Members.NONE;
      if (members.mayExist()) {
        suppliers.add(wildcard);
        unseen.addAll(through(wildcard, members));
        isFound |= !members.isEmpty();
      }
    }
    // Two fields of one name would clash, so a known one excludes the unknown. Methods overload.
    if (isFound && kind == Member.Kind.FIELD) {
      suppliers.removeIf(wildcard -> staticMembers(wildcard, kind, name).isEmpty());
    }
    return isFound ? Binding.found(null, suppliers) : Binding.notFound(suppliers, unseen);
  }

  private Binding typeWithoutSingleImport(String name) {
    Binding plain = typeWithoutSingleImport(name, /* guesses= */ false);
    return plain.state() != Binding.State.NOT_FOUND || symbols.moves.newNames().isEmpty()
        ? plain
        : typeWithoutSingleImport(name, /* guesses= */ true);
  }

  private Binding typeWithoutSingleImport(String name, boolean guesses) {
    int own = file.facts().indexOfType(name);
    TypeInfo neighbour = own >= 0 ? file.type(own) : symbols.findIn(packageName, name, guesses);
    if (neighbour != null && (own >= 0 || !index.isOfUnreadBuild(neighbour) || isInUnreadBuild())) {
      return Binding.found(neighbour, List.of());
    }
    OnDemand supply = new OnDemand(name, guesses);
    supply.fromPackage(JAVA_LANG, JAVA_LANG.name());
    for (Import wildcard : table.wildcards().candidatesFor(name, symbols)) {
      supply.fromWildcard(wildcard);
    }
    // Module imports are shadowed by every other kind.
    for (Import module : supply.types.isEmpty() ? table.modules() : List.<Import>of()) {
      supply.fromModule(module);
    }
    // These count last, because a clash with one that is not on the module path would be none.
    for (Import module : supply.types.isEmpty() ? table.modules() : List.<Import>of()) {
      index.modules().passedOnBy(module.name()).forEach(from -> supply.fromPackage(module, from));
    }
    Binding onDemand = supply.binding();
    // Another project's class of this package may not be on the class path, so it hides nothing.
    return neighbour != null && onDemand.equals(Binding.MISSING)
        ? Binding.found(neighbour, List.of())
        : onDemand;
  }

  private boolean isInUnreadBuild() {
    return !file.namedTypes().isEmpty() && index.isOfUnreadBuild(file.namedTypes().get(0));
  }

  /** The types of one name that on-demand imports supply. */
  private final class OnDemand {
    private final String name;
    private final boolean guesses;
    private final List<TypeInfo> types = new ArrayList<>();
    private final List<Import> suppliers = new ArrayList<>();
    private final List<Import> possibleSuppliers = new ArrayList<>();
    private final List<Unseen> unseen = new ArrayList<>();

    OnDemand(String name, boolean guesses) {
      this.name = name;
      this.guesses = guesses;
    }

    void fromWildcard(Import wildcard) {
      TypeInfo owner = symbols.findQualified(wildcard.name());
      if (owner == null
          && !wildcard.isStatic()
          && (symbols.hasPackage(wildcard.name())
              || symbols.findIn(wildcard.name(), name, guesses) != null)) {
        fromPackage(wildcard, wildcard.name());
        return;
      }
      Members members =
          owner == null
              ? new Members(List.of(), List.of(outOfView(wildcard)))
              : hierarchy.members(owner, Member.Kind.TYPE, name);
      TypeInfo type =
          (wildcard.isStatic() ? staticMembers(wildcard, Member.Kind.TYPE, name) : members).type();
      if (type != null && type.allows(type.flags(), packageName)) {
        add(wildcard, type);
      } else if (!members.unseen().isEmpty()) {
        possibleSuppliers.add(wildcard);
        unseen.addAll(owner == null ? members.unseen() : through(wildcard, members));
      }
    }

    private static Unseen outOfView(Import onDemand) {
      boolean isClass = onDemand.isStatic() || Names.isCapitalized(Names.last(onDemand.name()));
      return new Unseen(isClass ? Unseen.Kind.MEMBERS : Unseen.Kind.PACKAGE, onDemand.name());
    }

    void fromModule(Import module) {
      Optional<Set<String>> packages = index.modules().exportedBy(module.name());
      if (packages.isEmpty()) {
        possibleSuppliers.add(module);
        unseen.add(outOfView(module));
      }
      for (String exported : packages.orElse(Set.of())) {
        fromPackage(module, exported);
      }
    }

    void fromPackage(Import supplier, String from) {
      TypeInfo type = symbols.findIn(from, name, guesses);
      if (type != null && type.allows(type.flags(), packageName)) {
        add(supplier, type);
      }
    }

    private void add(Import supplier, TypeInfo type) {
      if (!types.contains(type)) {
        types.add(type);
      }
      if (!supplier.equals(JAVA_LANG)) {
        suppliers.add(supplier);
      }
    }

    Binding binding() {
      if (types.size() > 1) {
        // The project's own compiler may be older than this JDK, and see no clash.
        List<TypeInfo> atLevel = new ArrayList<>(types);
        atLevel.removeIf(index::isNewerThanLevel);
        return atLevel.size() == 1
            ? Binding.found(atLevel.get(0), suppliers)
            : new Binding(Binding.State.CLASHING, null, suppliers, List.of());
      } else if (types.size() == 1) {
        if (!unseen.isEmpty() && index.isNewerThanLevel(types.get(0))) {
          suppliers.addAll(possibleSuppliers);
        }
        return Binding.found(types.get(0), suppliers);
      }
      return Binding.notFound(possibleSuppliers, unseen);
    }
  }
}
