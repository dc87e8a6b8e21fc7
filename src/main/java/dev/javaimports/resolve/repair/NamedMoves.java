package dev.javaimports.resolve.repair;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.options.NamePatterns;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.resolve.unseen.UnseenCode;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Memo;
import dev.javaimports.support.UsageException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Applies the option {@code moves} to the names of one compilation. Any thread may ask. */
record NamedMoves(
    SymbolTable symbols,
    UnseenCode unseen,
    NamePatterns forbid,
    Memo<String, Boolean> holdsPackages) {
  /** Whether some line of the option changes a name, even to one that does not exist. */
  boolean covers(String name) {
    return !symbols.newNameOf(name).equals(name);
  }

  /**
   * The import that takes an import's place in a neighbour, if its target exists and nothing else
   * has to change.
   */
  Optional<Import> inNeighbour(Import imported) {
    Import moved = new Import(imported.kind(), symbols.newNameOf(imported.name()));
    if (moved.equals(imported) || !symbols.existsOrIsPackage(moved.name())) {
      return Optional.of(imported);
    }
    return Optional.of(moved)
        .filter(it -> it.isWildcard() || it.simpleName().equals(imported.simpleName()));
  }

  @Nullable Relocation of(Import imported, FileScope scope) {
    if (imported.isSingle()) {
      return of(imported.name(), imported.name(), !imported.isStatic(), scope);
    }
    String moved = symbols.newNameOf(imported.name());
    boolean exists =
        imported.isWildcard()
            && covers(imported.name())
            && (symbols.exists(moved) || (!imported.isStatic() && symbols.index.hasPackage(moved)));
    return exists && !forbid.matches(moved)
        ? new Relocation(imported.name(), Destination.at(moved), symbols.oldNameIn(imported.name()))
        : null;
  }

  @Nullable Relocation of(Reference use, FileScope scope) {
    String name = use.name();
    if (use.via() == Reference.Via.UNKNOWN || !covers(name)) {
      return null;
    }
    boolean isMemberOnly =
        use.via() == Reference.Via.INHERITANCE || use.via() == Reference.Via.SWITCH;
    if (isMemberOnly && symbols.oldNameIn(name).length() <= use.home().length()) {
      return null;
    }
    String least = use.via() == Reference.Via.NOTHING ? classIn(name) : use.target();
    boolean isType =
        use.kind() == Member.Kind.TYPE && use.supplier() != null && !use.supplier().isStatic();
    return least.isEmpty() ? null : of(name, least, isType, scope);
  }

  /** The part of a name that ends with its top-level class. Empty if it has none. */
  private String classIn(String name) {
    String prefix = "";
    for (String segment : Names.segments(name)) {
      prefix = Names.join(prefix, segment);
      if (symbols.findQualified(prefix) != null) {
        return prefix;
      }
    }
    int length = Names.presumedPackage(name).length();
    return length == name.length()
        ? ""
        : name.substring(0, length + 1) + Names.first(name.substring(length + 1));
  }

  /**
   * The move of a name.
   *
   * @param least the shortest part of it that must have a counterpart at the new place
   * @param isType whether that part can only be a type
   * @throws UsageException if the move leads to nothing
   */
  private @Nullable Relocation of(String name, String least, boolean isType, FileScope scope) {
    if (!covers(name)) {
      return null;
    }
    String rule = symbols.oldNameIn(name);
    String from = name;
    String to = symbols.newNameOf(name);
    while (from.length() > Math.max(rule.length(), least.length())
        && Names.last(from).equals(Names.last(to))) {
      from = Names.parent(from);
      to = Names.parent(to);
    }
    if (isDeclaredIn(scope.file, from)) {
      return null;
    }
    boolean exists =
        symbols.exists(to) && (!isType || !from.equals(least) || symbols.findQualified(to) != null);
    if (exists || mayBeUnseen(to, scope)) {
      return new Relocation(
          from, exists && !forbid.matches(to) ? Destination.at(to) : Destination.LOST, rule);
    }
    boolean isOfOtherLibrary = isOfOtherLibrary(from, rule);
    String target = symbols.newNameOf(rule);
    if (!(isOfOtherLibrary && symbols.index.isJdkPackage(Names.presumedPackage(from)))
        && (from.equals(rule) || !isPlace(target))) {
      String sought = from.equals(rule) ? "class or static member " : "package or class ";
      throw new UsageException(
          (scope.file.path() + ": the move " + rule + "=" + target + " leads to nothing,")
              + (" because this code sees no " + sought + target)
              + ". Correct the move, or add the dependency that has it.");
    }
    return isOfOtherLibrary ? null : new Relocation(from, Destination.LOST, rule);
  }

  /** Why a name that a move covers has stayed. */
  String whyLost(Relocation lost, FileScope scope) {
    String to = symbols.newNameOf(lost.from());
    String remedy = " (replace it by hand, or give it a move of its own)";
    if (symbols.exists(to) && forbid.matches(to)) {
      return lost.from() + " is left: " + to + " is forbidden" + remedy;
    }
    return lost.from()
        + " is left: "
        + to
        + (mayBeUnseen(to, scope)
            ? " is out of view (fetch or build what has it)"
            : " does not exist" + remedy);
  }

  private boolean isDeclaredIn(SourceFile file, String name) {
    TypeInfo type = symbols.exists(name) ? symbols.findQualified(classIn(name)) : null;
    return type != null && file.declares(type) && type.qualifiedName().equals(classIn(name));
  }

  /** Whether a class merely lies below a moved package, as the JDK's do below {@code javax}. */
  private boolean isOfOtherLibrary(String name, String rule) {
    TypeInfo type = symbols.index.find(classIn(name));
    return type != null
        && type.packageName().length() > rule.length()
        && !symbols.index.hasPackage(symbols.newNameOf(type.packageName()))
        && !Objects.equals(symbols.index.homeOf(type.packageName()), symbols.index.homeOf(rule));
  }

  private boolean mayBeUnseen(String name, FileScope scope) {
    String type = classIn(name);
    return !type.isEmpty()
        && symbols.index.find(type) == null
        && unseen.in(scope).aboutImported(Names.parent(type), Names.last(type)).isPossible();
  }

  private boolean isPlace(String name) {
    return symbols.existsOrIsPackage(name) || holdsPackages.get(name, this::findsClassBelow);
  }

  /** This lists every class, so it is the last question before an error. */
  private boolean findsClassBelow(String name) {
    return symbols.index.libraries().stream()
        .anyMatch(
            library ->
                library.simpleNames().stream()
                    .flatMap(simple -> library.typesNamed(simple).stream())
                    .anyMatch(type -> Names.isWithin(type, name)));
  }

  /**
   * The new name for a dotted name in a string, if the class or package that it starts with has
   * moved.
   */
  Optional<String> ofText(String name) {
    String moved = symbols.newNameOf(name);
    int least =
        covers(name) ? symbols.newNameOf(symbols.oldNameIn(name)).length() : Integer.MAX_VALUE;
    for (String prefix = moved; prefix.length() >= least; prefix = Names.parent(prefix)) {
      if (symbols.existsOrIsPackage(prefix)) {
        return isOfOtherLibrary(name, symbols.oldNameIn(name)) && !symbols.exists(moved)
            ? Optional.empty()
            : Optional.of(moved);
      }
    }
    return Optional.empty();
  }
}
