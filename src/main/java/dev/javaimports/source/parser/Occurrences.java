package dev.javaimports.source.parser;

import dev.javaimports.source.facts.DocReferences;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.Lexer.Token;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Span;
import dev.javaimports.source.facts.Uses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/**
 * Finds each place where a file has a free name. The file's facts hold only the first use of each,
 * which is all that adding and removing imports needs.
 */
public final class Occurrences {
  private static final String WORD = "\\p{javaJavaIdentifierPart}++";
  private static final Pattern IN_REFERENCE =
      Pattern.compile(WORD + "(?:\\." + WORD + ")*+(?:#" + WORD + ")?");
  private static final Pattern SEGMENT = Pattern.compile(WORD);

  private record Piece(String value, Span span, boolean isWord) {}

  private final String text;
  private final Header header;
  private final Uses uses;

  /** The tokens of the code, without the imports. */
  private final List<Piece> code = new ArrayList<>();

  public Occurrences(String text, Header header, Uses uses) {
    this.text = text;
    this.header = header;
    this.uses = uses;
    Lexer lexer = new Lexer(text);
    for (Token token = lexer.nextCode(); token != Token.END; token = lexer.nextCode()) {
      if (!isAmongImports(lexer.start())) {
        boolean isWord = token == Token.WORD;
        code.add(
            new Piece(
                isWord ? lexer.identifier() : lexer.value(),
                new Span(lexer.start(), lexer.end()),
                isWord));
      }
    }
  }

  private boolean isAmongImports(int offset) {
    return !header.imports().isEmpty()
        && offset >= header.imports().get(0).span().start()
        && offset < header.end();
  }

  /** The occurrences in code, in order. This parses the file again. */
  public List<Occurrence> inCode() {
    UseTable table = new UseTable(/* keepsPlaces= */ true);
    new TreeWalker(Parser.treeOf(text), table).scanFile();
    Map<Integer, NameUse> free = table.byOffset();
    List<Occurrence> found = new ArrayList<>();
    for (int i = 0; i < code.size(); i++) {
      NameUse use = free.get(code.get(i).span().start());
      if (use != null && use.name().equals(code.get(i).value())) {
        found.add(startingAt(i, use));
      }
    }
    return found;
  }

  /**
   * Each chain of names that {@link #inCode} has, once, and perhaps others: a local variable cannot
   * be told from a free name without parsing. It shows cheaply that a file has nothing of interest.
   */
  public List<Occurrence> suspected() {
    Map<String, List<NameUse>> byName =
        uses.names().stream().collect(Collectors.groupingBy(NameUse::name));
    Set<String> seen = new HashSet<>();
    List<Occurrence> found = new ArrayList<>();
    for (int i = 0; i < code.size(); i++) {
      List<NameUse> named =
          isHead(i) ? byName.getOrDefault(code.get(i).value(), List.of()) : List.of();
      Occurrence first = named.isEmpty() ? null : startingAt(i, named.get(0));
      if (first != null && seen.add(first.chain() + " " + first.form().name())) {
        named.forEach(
            use -> found.add(new Occurrence(use, first.names(), first.spans(), first.form())));
      }
    }
    return found;
  }

  /** By offset, every word of the code that follows no dot. A {@code (} is kept after its word. */
  public Map<Integer, String> words() {
    Map<Integer, String> words = new HashMap<>();
    for (int i = 0; i < code.size(); i++) {
      if (isHead(i)) {
        words.put(code.get(i).span().start(), code.get(i).value() + (is(i + 1, "(") ? "(" : ""));
      }
    }
    return words;
  }

  /** The string literals and text blocks. */
  public List<Span> strings() {
    return code.stream().filter(piece -> piece.value().startsWith("\"")).map(Piece::span).toList();
  }

  /** The occurrences in the references of documentation comments, in order. */
  public List<Occurrence> inJavadoc() {
    List<Occurrence> found = new ArrayList<>();
    for (int start : DocReferences.startsIn(text)) {
      Matcher chain = IN_REFERENCE.matcher(text).region(start, text.length());
      // A comment among the imports is part of a block that is edited as a whole.
      if (chain.lookingAt() && (start < header.packageEnd() || start >= header.end())) {
        List<MatchResult> parts =
            SEGMENT.matcher(text).region(start, chain.end()).results().toList();

        found.add(
            new Occurrence(
                NameUse.ofType(parts.get(0).group(), start, List.of()),
                parts.stream().map(MatchResult::group).toList(),
                parts.stream().map(part -> new Span(part.start(), part.end())).toList(),
                Occurrence.Form.DOCUMENTED));
      }
    }
    return found;
  }

  private boolean isHead(int index) {
    return code.get(index).isWord() && (!is(index - 1, ".") || is(index - 2, "."));
  }

  private Occurrence startingAt(int start, NameUse use) {
    List<Piece> chain = new ArrayList<>(List.of(code.get(start)));
    Occurrence.Form form = null;
    for (int i = start + 1; form == null; i++) {
      boolean isReference = is(i, ":") && is(i + 1, ":");
      int next =
          isReference || is(i, ".") ? afterDecoration(i + (isReference ? 2 : 1)) : code.size();
      if (next < code.size()
          && code.get(next).isWord()
          && !SourceVersion.isKeyword(code.get(next).value(), SourceVersion.RELEASE_8)) {
        chain.add(code.get(next));
        form = isReference ? Occurrence.Form.METHOD_REFERENCE : null;
        i = next;
      } else {
        form = is(i, "(") ? Occurrence.Form.CALL : Occurrence.Form.PLAIN;
      }
    }
    return new Occurrence(
        use,
        chain.stream().map(Piece::value).toList(),
        chain.stream().map(Piece::span).toList(),
        form);
  }

  /** Skips the type arguments in {@code List.<T>of} and the annotations in {@code util.@A List}. */
  private int afterDecoration(int start) {
    int i = afterBrackets(start, "<", ">");
    while (is(i, "@")) {
      do {
        i += 2;
      } while (is(i, "."));
      i = afterBrackets(i, "(", ")");
    }
    return i;
  }

  private int afterBrackets(int start, String opening, String closing) {
    int i = start;
    for (int depth = 0; i < code.size() && (depth > 0 || (i == start && is(i, opening))); i++) {
      depth += is(i, opening) ? 1 : 0;
      depth -= is(i, closing) ? 1 : 0;
    }
    return i;
  }

  private boolean is(int index, String symbol) {
    return index >= 0 && index < code.size() && code.get(index).value().equals(symbol);
  }
}
