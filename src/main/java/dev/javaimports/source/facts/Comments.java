package dev.javaimports.source.facts;

import dev.javaimports.source.facts.Lexer.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What one pass of the lexer finds in a file.
 *
 * @param all every comment
 * @param docCandidates each last {@code /**} comment before a token, by the token's offset
 * @param documented names that documentation comments refer to
 * @param tooDeepAt where brackets pass the nesting limit, or -1
 */
public record Comments(
    List<Span> all, Map<Integer, Span> docCandidates, List<String> documented, int tooDeepAt) {
  public static Comments read(String text) {
    List<Span> all = new ArrayList<>();
    Map<Integer, Span> candidates = new LinkedHashMap<>();
    DocReferences references = new DocReferences();
    StringBuilder markdown = new StringBuilder();
    Span pending = null;
    int depth = 0;
    Lexer lexer = new Lexer(text);
    for (Token token = lexer.next(); token != Token.END; token = lexer.next()) {
      if (token.isComment()) {
        Span span = new Span(lexer.start(), lexer.end());
        all.add(span);
        if (lexer.startsWith("///")) {
          markdown.append(lexer.value()).append('\n');
        } else if (lexer.startsWith("/**") && !lexer.is("/**/")) {
          references.readTags(lexer.value());
          pending = span;
        }
        continue;
      }
      if (pending != null) {
        candidates.put(lexer.start(), pending);
        pending = null;
      }
      switch (lexer.first()) {
        case '(', '{', '[' -> depth++;
        case ')', '}', ']' -> depth--;
        default -> {}
      }
      if (depth > Limits.MOST_BRACKET_DEPTH) {
        return new Comments(all, candidates, List.of(), lexer.start());
      }
    }
    references.readMarkdown(markdown.toString());
    return new Comments(all, candidates, references.names(), -1);
  }

  /** The comments that pass a test, which is asked while the lexer stands on each. */
  public static List<Span> matching(String text, Predicate<Lexer> isWanted) {
    List<Span> comments = new ArrayList<>();
    Lexer lexer = new Lexer(text);
    for (Token token = lexer.next(); token != Token.END; token = lexer.next()) {
      if (token.isComment() && isWanted.test(lexer)) {
        comments.add(new Span(lexer.start(), lexer.end()));
      }
    }
    return comments;
  }

  /** The offset after the inline tag whose brace is at {@code start}, if that is ever closed. */
  public static int inlineTagEnd(String text, int start, int ifUnclosed) {
    int end = start + 1;
    int depth = 1;
    while (end < text.length() && depth > 0) {
      depth += Lexer.depthChange(text.charAt(end++), '{', '}');
    }
    return depth == 0 ? end : ifUnclosed;
  }

  /** The comments that stand directly before one of the declarations. */
  public List<Span> documenting(BitSet declarationStarts) {
    List<Span> comments = new ArrayList<>();
    for (Map.Entry<Integer, Span> candidate : docCandidates.entrySet()) {
      if (declarationStarts.get(candidate.getKey())) {
        comments.add(candidate.getValue());
      }
    }
    return comments;
  }
}
