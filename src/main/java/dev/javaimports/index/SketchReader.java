package dev.javaimports.index;

import dev.javaimports.source.facts.FileFacts;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.Lexer.Token;
import dev.javaimports.source.facts.TypeDeclaration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a file's {@link Sketch} from its tokens or, where those do not suffice, from its facts. */
public final class SketchReader {
  /** Lombok makes every member static in a class with this annotation. */
  private static final String UTILITY_CLASS = "UtilityClass";

  /** A type's name, while its body is still to come or is open. */
  private record OpenType(int index, String path, boolean hasImpliedStatics) {}

  private final Lexer lexer;
  private final List<Sketch.Type> types = new ArrayList<>();
  private final Sketch.Keys statics = new Sketch.Keys();
  private final Sketch.Keys mentioned = new Sketch.Keys();
  private final List<OpenType> bodies = new ArrayList<>();
  private @Nullable OpenType declared;

  /** The brackets that are open inside the innermost of {@link #bodies}. */
  private int depth;

  private boolean isStatic;
  private boolean isInInitializer;
  private boolean hasUtilityClass;

  private SketchReader(Lexer lexer) {
    this.lexer = lexer;
  }

  /**
   * Null if only the parser can tell what the file declares: its brackets do not match, it has code
   * but no type, or it has no package and so may be the body of an unnamed class.
   */
  public static @Nullable Sketch read(String text) {
    Lexer lexer = new Lexer(text);
    Header header = Header.read(text, lexer);
    SketchReader reader = new SketchReader(lexer);
    lexer.rewind();
    return !header.packageName().isEmpty() && reader.scan(header.end())
        ? Sketch.of(header, reader.types, reader.statics, reader.mentioned)
        : null;
  }

  public static Sketch of(FileFacts facts) {
    List<Sketch.Type> types = new ArrayList<>();
    List<String> paths = new ArrayList<>();
    Sketch.Keys statics = new Sketch.Keys();
    Sketch.Keys mentioned = new Sketch.Keys();
    for (TypeDeclaration type : facts.types()) {
      if (!type.path().isEmpty()) {
        boolean isTopLevel = type.parent() == TypeDeclaration.TOP_LEVEL;
        int parent =
            isTopLevel ? type.parent() : paths.lastIndexOf(facts.typePaths().get(type.parent()));
        types.add(new Sketch.Type(type.path(), parent));
        paths.add(type.path());
        type.members().forEach(member -> statics.add(member.name().hashCode()));
        type.supertypes().forEach(supertype -> mentioned.add(supertype.name().hashCode()));
      }
    }
    facts.uses().names().forEach(use -> mentioned.add(use.name().hashCode()));
    return Sketch.of(facts.header(), types, statics, mentioned);
  }

  private boolean scan(int headerEnd) {
    boolean hasCode = false;
    Token token = lexer.nextCode();
    while (token != Token.END && depth >= 0) {
      hasCode = hasCode || lexer.start() >= headerEnd;
      if (token == Token.WORD && depth == 0) {
        token = declarationWord();
      } else if (token == Token.SYMBOL) {
        token = symbol();
      } else {
        noteMention(token);
        token = lexer.nextCode();
      }
    }
    return depth == 0 && bodies.isEmpty() && declared == null && !(hasCode && types.isEmpty());
  }

  private void noteMention(Token token) {
    char first = lexer.first();
    if (token == Token.WORD && (first > '~' || (first >= 'A' && first <= 'Z'))) {
      mentioned.add(lexer.identifierHash());
    }
  }

  /** Handles a symbol, and returns the next token to look at. */
  private Token symbol() {
    char symbol = lexer.first();
    if (symbol == '{' && depth == 0 && declared != null) {
      bodies.add(declared);
      declared = null;
      endMember();
    } else if (symbol == '{' || symbol == '(') {
      depth++;
    } else if (symbol == '}' && depth == 0 && !bodies.isEmpty()) {
      bodies.remove(bodies.size() - 1);
      endMember();
    } else if (symbol == '}' || symbol == ')') {
      if (--depth == 0 && symbol == '}' && !isInInitializer) {
        endMember();
      }
    } else if (depth == 0 && symbol == ';') {
      endMember();
    } else if (depth == 0) {
      isInInitializer |= symbol == '=';
    }
    return lexer.nextCode();
  }

  private void endMember() {
    isStatic = false;
    isInInitializer = false;
  }

  /** Handles a word outside method bodies and brackets, and returns the next token to look at. */
  private Token declarationWord() {
    noteMention(Token.WORD);
    isStatic |= lexer.isWord("static");
    hasUtilityClass |= lexer.isWord(UTILITY_CLASS);
    boolean isRecord = lexer.isWord("record");
    boolean isEnum = lexer.isWord("enum");
    boolean isInterface = lexer.isWord("interface");
    boolean isKeyword = isRecord || isEnum || isInterface || lexer.isWord("class");
    int hash = lexer.identifierHash();
    Token next = lexer.nextCode();
    if (isKeyword && next == Token.WORD && !isInInitializer && !lexer.isWord("instanceof")) {
      String name = lexer.identifier();
      noteMention(next);
      next = lexer.nextCode();
      if (!isRecord || lexer.is("(") || lexer.is("<")) {
        declare(name, isEnum, isInterface);
        return next;
      }
      hash = name.hashCode();
    }
    if (next == Token.SYMBOL && mayNameStatic(lexer.first())) {
      statics.add(hash);
    }
    return next;
  }

  private void declare(String name, boolean isEnum, boolean isInterface) {
    OpenType outer = bodies.isEmpty() ? null : bodies.get(bodies.size() - 1);
    String path = outer == null ? name : outer.path() + "$" + name;
    declared = new OpenType(types.size(), path, isEnum || isInterface || hasUtilityClass);
    types.add(new Sketch.Type(path, outer == null ? TypeDeclaration.TOP_LEVEL : outer.index()));
    if (isEnum) {
      statics.add("values".hashCode());
      statics.add("valueOf".hashCode());
    }
  }

  /** Whether the word before this symbol may be the name of a static member. */
  private boolean mayNameStatic(char symbol) {
    return !bodies.isEmpty()
        && (isStatic || bodies.get(bodies.size() - 1).hasImpliedStatics())
        && (symbol == '(' ? !isInInitializer : "=,;[{}@".indexOf(symbol) >= 0);
  }
}
