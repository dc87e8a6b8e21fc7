package dev.javaimports.resolve.typecheck;

import dev.javaimports.index.SourceFile;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.Lexer.Token;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A file for javac to check, with imports to try.
 *
 * @param words the identifiers below its imports. Outlines keep only the members with these names
 * @param isGuessing whether other files would see a guess: a tied type in a declaration, or mended
 *     text
 */
public record Trial(
    SourceFile file, String text, Set<String> words, boolean isGuessing, List<Import> imports) {
  /** javac needs quadratic time for a class with very many members; the ranking decides there. */
  private static final int MOST_WORDS = 10_000;

  /** Empty if the file is too large to check. */
  public static Optional<Trial> of(SourceFile file, String text, boolean isGuessing) {
    Set<String> words = wordsOf(text.substring(file.facts().header().end()));
    return Optional.of(new Trial(file, text, words, isGuessing, List.of()))
        .filter(it -> words.size() <= MOST_WORDS);
  }

  Trial with(List<Import> others) {
    return new Trial(file, text, words, isGuessing, others);
  }

  /** How often the code calls a method by its simple name. */
  int callsOf(String method) {
    int calls = 0;
    Lexer lexer = new Lexer(text);
    for (String before = "", word = "";
        lexer.nextCode() != Token.END;
        before = word, word = lexer.value()) {
      calls += lexer.is("(") && word.equals(method) && !before.equals(".") ? 1 : 0;
    }
    return calls;
  }

  /** Files that share a compiler see each other whole, so a guess must keep away from its users. */
  boolean mayJoin(List<Trial> others) {
    return others.stream()
        .allMatch(
            it -> isGuessing == it.isGuessing && !(isGuessing && (names(it) || it.names(this))));
  }

  private boolean names(Trial other) {
    return !Collections.disjoint(words, other.file.facts().typePaths());
  }

  static Set<String> wordsOf(String text) {
    Set<String> words = new HashSet<>();
    Lexer lexer = new Lexer(text);
    for (Token token = lexer.nextCode(); token != Token.END; token = lexer.nextCode()) {
      if (token == Token.WORD) {
        words.add(lexer.value());
      }
    }
    return words;
  }
}
