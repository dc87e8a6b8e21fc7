package dev.javaimports.resolve.typecheck;

import dev.javaimports.index.SourceFile;
import dev.javaimports.source.Import;
import dev.javaimports.source.Lexer;
import dev.javaimports.source.Lexer.Token;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A file for javac to check, with imports to try.
 *
 * @param words every identifier of the text below its imports
 * @param rivals by name, the candidates for tied methods that could mend one of the {@link
 *     LooseFits}
 */
record Trial(
    SourceFile file,
    String text,
    Set<String> words,
    List<Import> imports,
    Map<String, List<Import>> rivals) {
  /** javac needs quadratic time for a class with very many members; the ranking decides there. */
  private static final int MOST_WORDS = 10_000;

  /** Empty if the file is too large to check. */
  static Optional<Trial> of(SourceFile file, String text, List<Import> imports) {
    Set<String> words = wordsOf(text.substring(file.facts().header().end()));
    return words.size() <= MOST_WORDS
        ? Optional.of(new Trial(file, text, words, imports, Map.of()))
        : Optional.empty();
  }

  Trial with(List<Import> others, Map<String, List<Import>> theirRivals) {
    return new Trial(file, text, words, others, theirRivals);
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

  /** Whether the code has the name of a type that the other file declares. */
  boolean names(Trial other) {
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
