package dev.javaimports.source.facts;

import dev.javaimports.source.facts.Lexer.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The package and import declarations of a file.
 *
 * @param packageEnd the offset after the package declaration, or 0 if there is none
 */
public record Header(String packageName, int packageEnd, List<ImportStatement> imports) {
  public List<Import> imported() {
    List<Import> all = new ArrayList<>(imports.size());
    for (ImportStatement statement : imports) {
      all.add(statement.imported());
    }
    return all;
  }

  /** The imports that stay whatever happens, as {@link ImportStatement#isPinned} tells. */
  public Set<Import> pinned() {
    Set<Import> pinned = new HashSet<>();
    for (ImportStatement statement : imports) {
      if (statement.isPinned()) {
        pinned.add(statement.imported());
      }
    }
    return pinned;
  }

  /** The offset after the last declaration. */
  public int end() {
    return imports.isEmpty() ? packageEnd : imports.get(imports.size() - 1).span().end();
  }

  /** Reads as much of a header as is well-formed. */
  public static Header read(String text) {
    return read(text, new Lexer(text));
  }

  /** Leaves the lexer on the first brace after the header, if there is one. */
  public static Header read(String text, Lexer lexer) {
    String packageName = "";
    int packageEnd = 0;
    List<ImportStatement> imports = new ArrayList<>();
    OffRegions off = OffRegions.of(text);
    int parentheses = 0;
    int previousEnd = 0;
    boolean afterBlankLine = false;
    for (Token token = lexer.next(); token != Token.END; token = lexer.next()) {
      int breaks = lineBreaks(text, previousEnd, lexer.start());
      afterBlankLine |= breaks > 1;
      parentheses += Lexer.depthChange(lexer.first(), '(', ')');
      if (lexer.is("{") && parentheses <= 0) {
        break;
      } else if (token.isComment() && breaks == 0 && lexer.value().contains("javaimports:keep")) {
        pinLast(imports, text, lexer.start());
      } else if (lexer.isWord("package") && packageEnd == 0) {
        lexer.nextCode();
        packageName = dottedName(lexer);
        packageEnd = lexer.is(";") ? lexer.end() : lexer.start();
      }
      while (lexer.isWord("import")) {
        int start = lexer.start();
        Import imported = importAfterKeyword(lexer);
        if (lexer.is(";") && !imported.name().isEmpty()) {
          boolean startsGroup = afterBlankLine && !imports.isEmpty();
          imports.add(
              new ImportStatement(
                  imported, new Span(start, lexer.end()), off.contains(start), startsGroup));
          afterBlankLine = false;
        }
      }
      previousEnd = lexer.end();
    }
    return new Header(packageName, packageEnd, List.copyOf(imports));
  }

  private static void pinLast(List<ImportStatement> imports, String text, int comment) {
    int index = imports.size() - 1;
    if (index >= 0 && lineBreaks(text, imports.get(index).span().end(), comment) == 0) {
      ImportStatement last = imports.get(index);
      imports.set(
          index, new ImportStatement(last.imported(), last.span(), true, last.startsGroup()));
    }
  }

  private static Import importAfterKeyword(Lexer lexer) {
    lexer.nextCode();
    boolean isStatic = lexer.isWord("static");
    if (isStatic) {
      lexer.nextCode();
    }
    String name = dottedName(lexer);
    if (name.equals("module") && Character.isJavaIdentifierStart(lexer.first())) {
      return new Import(Import.Kind.MODULE, dottedName(lexer));
    } else if (lexer.is("*")) {
      lexer.nextCode();
      return new Import(isStatic ? Import.Kind.STATIC_WILDCARD : Import.Kind.TYPE_WILDCARD, name);
    }
    return new Import(isStatic ? Import.Kind.STATIC : Import.Kind.TYPE, name);
  }

  /** Reads a name from the current token on, and stops at the first token after it. */
  private static String dottedName(Lexer lexer) {
    StringJoiner name = new StringJoiner(".");
    while (!lexer.isWord("import")
        && (Character.isJavaIdentifierStart(lexer.first())
            || Character.isSurrogate(lexer.first()))) {
      name.add(lexer.identifier());
      lexer.nextCode();
      if (!lexer.is(".")) {
        break;
      }
      lexer.nextCode();
    }
    return name.toString();
  }

  private static int lineBreaks(String text, int from, int to) {
    int breaks = 0;
    for (int i = from; i < to; i++) {
      if (Lines.isBreak(text.charAt(i)) && !text.startsWith("\r\n", i)) {
        breaks++;
      }
    }
    return breaks;
  }
}
