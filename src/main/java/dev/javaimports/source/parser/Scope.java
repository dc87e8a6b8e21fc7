package dev.javaimports.source.parser;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.TypeDeclaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/** The declarations of a file that are in scope at the point being scanned. */
final class Scope {
  /**
   * A declared name.
   *
   * @param type a variable's type, if that is a free name, so that its uses count as evidence
   * @param typeTree a variable's declared type
   * @param typeIndex the index among the file's declarations of a local class, or of the type in
   *     which a variable is declared; else -1
   * @param isDoubtful whether it may be out of scope here
   */
  record Symbol(
      Member.Kind kind,
      Name name,
      UseTable.@Nullable Entry type,
      @Nullable Tree typeTree,
      int typeIndex,
      boolean isDoubtful) {
    static Symbol of(Member.Kind kind, Name name) {
      return new Symbol(kind, name, null, null, -1, false);
    }

    static Symbol ofVariable(VariableTree variable, UseTable.@Nullable Entry type, int owner) {
      return new Symbol(
          Member.Kind.FIELD, variable.getName(), type, variable.getType(), owner, false);
    }

    Symbol doubtful() {
      return new Symbol(kind, name, type, typeTree, typeIndex, true);
    }
  }

  /** The index of the innermost enclosing type declaration. */
  int enclosingType = TypeDeclaration.TOP_LEVEL;

  /** The fields of that type, for {@code this.field}. */
  Map<Name, Symbol> fields = Map.of();

  private final Map<Name, Symbol> variables = new HashMap<>();
  private final Map<Name, Symbol> methods = new HashMap<>();
  private final Map<Name, Symbol> types = new HashMap<>();
  private final List<Symbol> declared = new ArrayList<>();
  private final List<@Nullable Symbol> hidden = new ArrayList<>();
  private final Set<Name> everDeclared = new HashSet<>();

  void declare(Symbol symbol) {
    Symbol outer = namespace(symbol.kind()).get(symbol.name());
    // A symbol that may be out of scope must not hide one that is known to be in scope.
    boolean keepsOuter = symbol.isDoubtful() && outer != null;
    namespace(symbol.kind()).put(symbol.name(), keepsOuter ? outer : symbol);
    declared.add(symbol);
    hidden.add(outer);
    if (symbol.kind() != Member.Kind.METHOD) {
      everDeclared.add(symbol.name());
    }
  }

  void declareAll(List<Symbol> symbols) {
    for (Symbol symbol : symbols) {
      declare(symbol);
    }
  }

  @Nullable Symbol find(Member.Kind kind, Name name) {
    return namespace(kind).get(name);
  }

  /** Opens a block, to be closed by {@link #close}. */
  int open() {
    return declared.size();
  }

  /** The symbols declared since a block was opened. */
  List<Symbol> since(int block) {
    return new ArrayList<>(declared.subList(block, declared.size()));
  }

  void close(int block) {
    for (int i = declared.size() - 1; i >= block; i--) {
      Symbol symbol = declared.remove(i);
      Symbol outer = hidden.remove(i);
      if (outer == null) {
        namespace(symbol.kind()).remove(symbol.name());
      } else {
        namespace(symbol.kind()).put(symbol.name(), outer);
      }
    }
  }

  /** The capitalized names of every variable and type declared anywhere so far. */
  List<String> capitalizedNames() {
    Set<String> names = new TreeSet<>();
    for (Name name : everDeclared) {
      String text = name.toString();
      if (Names.isCapitalized(text)) {
        names.add(text);
      }
    }
    return List.copyOf(names);
  }

  private Map<Name, Symbol> namespace(Member.Kind kind) {
    return switch (kind) {
      case FIELD -> variables;
      case TYPE -> types;
      case METHOD, CONSTRUCTOR -> methods;
    };
  }
}
