package dev.javaimports.source.parser;

import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.Lexer.Token;
import dev.javaimports.source.facts.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A word that follows a keyword such as {@code class}, inside {@code depth} braces. */
public record DeclaredType(String name, int depth, boolean isUnindented) {
  public static final Set<String> JAVA_KEYWORDS = Set.of("class", "interface", "enum", "record");

  /** It needs no parser, so it also serves for templates, other languages and broken Java. */
  public static List<DeclaredType> allIn(String text, Set<String> keywords) {
    List<DeclaredType> types = new ArrayList<>();
    Lexer lexer = new Lexer(text);
    int depth = 0;
    boolean afterKeyword = false;
    for (Token token = lexer.nextCode(); token != Token.END; token = lexer.nextCode()) {
      depth += Lexer.depthChange(lexer.first(), '{', '}');
      if (afterKeyword && token == Token.WORD) {
        boolean isUnindented = text.charAt(Lines.startOf(text, lexer.start())) > ' ';
        types.add(new DeclaredType(lexer.identifier(), depth, isUnindented));
      }
      afterKeyword = token == Token.WORD && keywords.contains(lexer.value());
    }
    return types;
  }
}
